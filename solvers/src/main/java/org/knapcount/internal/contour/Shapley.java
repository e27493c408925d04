package org.knapcount.internal.contour;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.knapcount.solver.Settings;

/**
 * Shapley–Shubik indices: a voter's chance of a swing when each other joins with chance p, averaged
 * over p by a {@link BetaRule} (section 9).
 */
final class Shapley {
  /** The check of the rule takes time n<sup>1.5</sup>. */
  private static final long MOST_VOTERS = 100_000;

  /** Covers the sums over the nodes, and each node's own factors. */
  private static final double ROUNDING = 1e-11;

  private static final int MOST_ROUNDS = 4;

  private final Lots voters;
  private final long quota;
  private final long margin;
  private final double relative;
  private final Settings settings;
  private final WorkAllowance effort;
  private final BetaRule rule;
  private final double[] lower;
  private final double[] upper;

  /** Takes the margin of {@link Swings}. */
  Shapley(
      Lots voters,
      long quota,
      long margin,
      Tolerance tolerance,
      Settings settings,
      WorkAllowance effort) {
    if (voters.mostSize() > MOST_VOTERS) {
      throw new ArithmeticException("too many voters");
    }
    this.voters = voters;
    this.quota = quota;
    this.margin = margin;
    this.relative = Math.min(1, tolerance.relative());
    this.settings = settings;
    this.effort = effort;
    this.rule = BetaRule.of((int) voters.mostSize(), relative / 100, effort);
    this.lower = new double[voters.size()];
    this.upper = new double[voters.size()];
  }

  List<Mass> indices() {
    // An index is usually near the voter's share of the weight; if not, a round shows its size.
    double total = 0;
    for (int lot = 0; lot < voters.size(); lot++) {
      total += (double) voters.weights[lot] * (double) voters.repeats[lot];
    }
    double guessed = 0.7 / total;
    double[] sizes = Arrays.stream(voters.weights).mapToDouble(w -> guessed * (double) w).toArray();
    addNodes(sizes);
    for (int i = 1; i < MOST_ROUNDS && !isWithin() && effort.remaining() > 0; i++) {
      Arrays.setAll(sizes, lot -> Math.min(sizes[lot], Math.max(lower[lot], upper[lot] / 1e3)));
      addNodes(sizes);
    }
    return IntStream.range(0, voters.size()).mapToObj(this::mass).toList();
  }

  private void addNodes(double[] sizes) {
    Arrays.fill(lower, 0);
    Arrays.fill(upper, 0);
    for (int node = 0; node < rule.nodes(); node++) {
      List<Shares> parts = parts(rule.point(node), rule.weight(node), sizes);
      for (int lot = 0; lot < voters.size(); lot++) {
        lower[lot] += parts.get(lot).lower();
        upper[lot] += parts.get(lot).upper();
      }
    }
  }

  /** With few voters in play the integral skips nothing, so it gets only the work of a table. */
  private List<Shares> parts(double chance, double weight, double[] sizes) {
    Optional<SwingTable> table =
        SwingTable.of(voters, quota, chance, settings)
            .filter(one -> margin == 0 && one.steps() < effort.remaining() / 4);
    if (table.isEmpty()) {
      return integrated(chance, weight, sizes, effort);
    }
    return effort
        .attempt(table.get().steps(), part -> integrated(chance, weight, sizes, part))
        .orElseGet(
            () ->
                table.get().chances(effort).stream()
                    .map(own -> new Shares(weight * own.lower(), weight * own.upper()))
                    .toList());
  }

  /** A node may err by a part of its own value, and by a part of the whole. */
  private List<Shares> integrated(
      double chance, double weight, double[] sizes, WorkAllowance work) {
    double[] present = new double[voters.size()];
    double[] absent = new double[voters.size()];
    Arrays.fill(present, chance);
    Arrays.fill(absent, 1 - chance);
    Lots trials = Lots.trials(voters.weights, voters.repeats, present, absent);
    Swings swings = Swings.of(trials, quota, margin, 0, voters.mostSize() - 1, work);
    // The mass includes the voter's own chance, which the index does not.
    double logFactor = StrictMath.log(weight / (swings.joined() ? chance : 1 - chance));
    double each = 0.4 * relative / rule.nodes();
    return swings
        .shares(
            lot ->
                new Tolerance(
                    0.55 * relative, StrictMath.log(each * sizes[lot]) - logFactor, false))
        .stream()
        .map(
            share ->
                new Shares(
                    StrictMath.exp(swings.saddle().lowerLog(share.lower()) + logFactor),
                    StrictMath.exp(swings.saddle().upperLog(share.upper()) + logFactor)))
        .toList();
  }

  private boolean isWithin() {
    return IntStream.range(0, voters.size()).allMatch(lot -> mass(lot).isWithin(relative));
  }

  /** The tiny terms cover sums that underflow. */
  private Mass mass(int lot) {
    double error = rule.error() + ROUNDING;
    return Mass.ofLogs(
        StrictMath.log(Math.max(0, lower[lot] - 1e-300)) - error,
        Math.min(0, StrictMath.log(upper[lot] + 1e-300) + error));
  }
}
