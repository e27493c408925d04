package org.knapcount.internal.measure;

import static org.knapcount.internal.measure.Engines.LONG;
import static org.knapcount.internal.measure.Engines.MODERATE;
import static org.knapcount.internal.measure.Engines.QUICK;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.knapcount.internal.core.Binomials;
import org.knapcount.internal.pool.Interval;
import org.knapcount.internal.pool.Lot;
import org.knapcount.internal.pool.Outward;
import org.knapcount.internal.pool.Query;
import org.knapcount.internal.tally.GaussianBinomial;
import org.knapcount.internal.tally.Tallies;
import org.knapcount.solver.Bracket;

/**
 * Finds the mass of a query within ε: exactly where that is quick, else by the first engine whose
 * bracket is narrow enough, the cheap attempts first. docs/questions.md gives the order.
 */
final class Measurer {
  static final String EXACT = "exact-tally";
  static final String FLOAT = "float-tally";
  static final String GAUSSIAN = "gaussian-binomial";
  static final String ADVICE = "round the weights to fewer digits, or raise epsilon";

  /** Up to here, writing the repeats out costs less than trying the integral first. */
  private static final int FEW_ITEMS = 200_000;

  private final Engines engines;
  private final PlainCounts plain;
  private final boolean patient;

  Measurer(Engines engines) {
    this(engines, true);
  }

  private Measurer(Engines engines, boolean patient) {
    this.engines = engines;
    this.plain = new PlainCounts(engines.inquiry());
    this.patient = patient;
  }

  /** Returns one that leaves out the attempts that take seconds. */
  Measurer hasty() {
    return new Measurer(engines, false);
  }

  Bracket mass(Query query, double epsilon) {
    return attempt(query, epsilon).orElseThrow(() -> engines.refusal(what(query), advice(query)));
  }

  private static String what(Query query) {
    return (query.pool().hasChances() ? "this probability" : "this count")
        + (query.isSized() ? " with a size" : "")
        + (query.hasLowEdge() && query.hasHighEdge() ? " between two totals" : "");
  }

  private static String advice(Query query) {
    return query.hasLowEdge() && query.hasHighEdge()
        ? "widen the range of totals, or round the weights to fewer digits"
        : ADVICE;
  }

  Optional<Bracket> attempt(Query given, double epsilon) {
    Query query = given.reduced();
    if (query.region().isEmpty()) {
      return Optional.of(Outward.ZERO);
    }
    if (!query.hasLowEdge() && !query.hasHighEdge()) {
      return query.isSized()
          ? attempt(query.sizeAsTotal(), epsilon)
          : Optional.of(query.pool().mass()).filter(mass -> mass.isWithin(epsilon));
    }
    boolean few = query.pool().items() <= FEW_ITEMS;
    List<Supplier<Optional<Bracket>>> attempts = new ArrayList<>();
    attempts.add(() -> few ? binomial(query) : Optional.empty());
    attempts.add(() -> exact(query, QUICK));
    attempts.add(() -> few ? plain.oneSided(query, epsilon) : Optional.empty());
    attempts.add(() -> few ? plain.exactDifference(query, 0.15) : Optional.empty());
    attempts.add(() -> integral(query, epsilon, QUICK));
    attempts.add(
        () -> query.pool().isNarrow() ? Optional.empty() : hasty().rounded(query, epsilon));
    if (patient) {
      attempts.add(() -> exact(query, MODERATE));
      attempts.add(() -> table(Tallies.hopeful(query, engines.exactRation(QUICK)), query, EXACT));
      attempts.add(() -> floating(query, epsilon, QUICK));
      attempts.add(() -> engines.by(FLOAT, new CoarseTables(engines, query, epsilon).mass()));
      attempts.add(() -> integral(query, epsilon, LONG / 2));
      attempts.add(() -> few ? Optional.empty() : plain.oneSided(query, epsilon));
      attempts.add(() -> plain.exactDifference(query, engines.mayApproximate() ? 5 : 500));
      attempts.add(() -> exact(query, LONG));
      attempts.add(() -> floating(query, epsilon, LONG));
      attempts.add(
          () -> query.pool().isNarrow() ? difference(query, epsilon) : rounded(query, epsilon));
      attempts.add(
          () ->
              engines.mayApproximate()
                  ? Optional.empty()
                  : table(Tallies.hopeful(query, engines.exactRation(LONG)), query, EXACT));
    }
    attempts.replaceAll(attempt -> () -> attempt.get().filter(mass -> mass.isWithin(epsilon)));
    return Engines.first(attempts);
  }

  /** Items that are all alike, with one total allowed, need no table. */
  private static Optional<Bracket> binomial(Query query) {
    Lot lot = query.pool().lots().get(0);
    Interval totals = query.region().totals();
    if (query.pool().lots().size() > 1
        || lot.bound() > 1
        || lot.chance() != null
        || query.isSized()
        || totals.width().signum() > 0) {
      return Optional.empty();
    }
    // The reduction has made the weight ±1.
    long taken = totals.low().abs().longValue();
    return Optional.of(
        Bracket.exactly(new BigDecimal(Binomials.choose((int) lot.repeats(), taken))));
  }

  private Optional<Bracket> exact(Query query, double work) {
    return engines
        .by(GAUSSIAN, GaussianBinomial.of(query, false, engines.exactRation(work)))
        .map(ranks -> ranks.count(query.region().totals()))
        .or(() -> table(Tallies.exact(query, engines.exactRation(work)), query, EXACT));
  }

  private Optional<Bracket> table(Tallies tallies, Query query, String name) {
    return engines.by(name, tallies.masses()).map(masses -> masses.in(query.region()));
  }

  private Optional<Bracket> integral(Query query, double epsilon, double work) {
    return engines.by(
        Integrals.NAME,
        new Integrals(engines, epsilon, work).mass(query).filter(mass -> mass.isWithin(epsilon)));
  }

  private Optional<Bracket> floating(Query query, double epsilon, double work) {
    if (query.hasLowEdge() && query.hasHighEdge()) {
      return table(Tallies.rounded(query, engines.floatRation(work)), query, FLOAT);
    }
    Query below = query.hasLowEdge() ? query.negated() : query;
    return table(Tallies.thinned(below, epsilon, engines.floatRation(work)), below, FLOAT);
  }

  /** Encloses a query on wide weights by two on rounded ones. */
  private Optional<Bracket> rounded(Query query, double epsilon) {
    Query.Enclosure both = query.rounded(query.narrowingDivisor());
    double part = finer(epsilon, 0.3);
    if (!both.outer().pool().isNarrow()) {
      return Optional.empty();
    }
    return attempt(both.outer(), part)
        .flatMap(outer -> attempt(both.inner(), part).map(in -> Outward.span(in, outer)));
  }

  /**
   * Subtracts two masses with one edge each, in the nearer tail. A first pair shows how much
   * cancels, and so how fine the second must be.
   */
  Optional<Bracket> difference(Query query, double epsilon) {
    if (!query.hasLowEdge() || !query.hasHighEdge()) {
      return Optional.empty();
    }
    Interval possible = query.pool().totalsOf(query.region().sizes());
    Interval totals = query.region().totals();
    boolean high =
        totals.low().add(totals.high()).compareTo(possible.low().add(possible.high())) > 0;
    Query near = high ? query.negated() : query;
    BigInteger least = near.pool().reach().totals().low();
    Query whole = near.withTotals(new Interval(least, near.region().totals().high()));
    Query part =
        near.withTotals(new Interval(least, near.region().totals().low().subtract(BigInteger.ONE)));
    double fine = finer(epsilon, 0.25);
    for (int round = 0; round < 2; round++) {
      Optional<Bracket> all = attempt(whole, fine);
      Optional<Bracket> less = all.isEmpty() ? all : attempt(part, fine);
      if (less.isEmpty()) {
        break;
      }
      Bracket rest = Outward.minus(all.orElseThrow(), less.orElseThrow());
      if (rest.isWithin(epsilon) || rest.lower().signum() == 0) {
        return Optional.of(rest);
      }
      double left =
          rest.lower().divide(all.orElseThrow().upper(), MathContext.DECIMAL64).doubleValue();
      fine = finer(epsilon, left / 2);
    }
    return Optional.empty();
  }

  static double finer(double epsilon, double part) {
    return Math.max(Double.MIN_VALUE, epsilon * part);
  }
}
