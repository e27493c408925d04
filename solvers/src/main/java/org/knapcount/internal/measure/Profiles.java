package org.knapcount.internal.measure;

import static org.knapcount.internal.measure.Engines.LONG;
import static org.knapcount.internal.measure.Engines.MODERATE;
import static org.knapcount.internal.measure.Engines.QUICK;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.knapcount.internal.contour.MassSweep;
import org.knapcount.internal.pool.Interval;
import org.knapcount.internal.pool.Outward;
import org.knapcount.internal.pool.Query;
import org.knapcount.internal.tally.DenseTable;
import org.knapcount.internal.tally.GaussianBinomial;
import org.knapcount.internal.tally.Tallies;
import org.knapcount.internal.tally.Tallies.Profile;
import org.knapcount.solver.Bracket;

/** The mass at, or up to, every total of a query without a low edge. */
final class Profiles {
  /** The part of ε that a thinned table gets. The rest lets its steps be joined. */
  private static final double TABLES_SHARE = 0.8;

  private static final int MANY_STEPS = 1 << 16;

  /** About so many windows of a round come near their limit of work. */
  private static final int WINDOWS_OF_A_ROUND = 3;

  private final Engines engines;
  private final boolean cumulative;

  Profiles(Engines engines, boolean cumulative) {
    this.engines = engines;
    this.cumulative = cumulative;
  }

  /** Returns brackets within ε, from the first engine that can. */
  Optional<Profile> of(Query query, double epsilon) {
    if (query.region().isEmpty()) {
      return Optional.of(new Profile(0, step -> BigInteger.ZERO, step -> Outward.ZERO));
    }
    PlainCounts plain = new PlainCounts(engines.inquiry());
    return Engines.first(
        List.of(
            () -> ranks(query, LONG / 2),
            () -> exact(Tallies.exact(query, engines.exactRation(2 * QUICK))),
            () -> cumulative ? plain.cumulative(query, epsilon) : Optional.empty(),
            () -> floating(query, epsilon, MODERATE),
            () -> cumulative ? swept(query, epsilon) : Optional.empty(),
            () -> floating(query, epsilon, 3 * LONG),
            () -> ranks(query, 8 * LONG),
            () ->
                exact(
                    Tallies.hopeful(
                        query,
                        engines.exactRation(
                            query.pool().isNarrow() || !engines.mayApproximate()
                                ? LONG
                                : QUICK)))));
  }

  private Optional<Profile> ranks(Query query, double work) {
    return engines
        .by(Measurer.GAUSSIAN, GaussianBinomial.of(query, true, engines.exactRation(work)))
        .map(ranks -> ranks.profile(cumulative));
  }

  private Optional<Profile> exact(Tallies tallies) {
    return engines.by(Measurer.EXACT, tallies.profile(cumulative));
  }

  /** All brackets of one row are equally wide, so the last stands for all. */
  private Optional<Profile> floating(Query query, double epsilon, double work) {
    Tallies tallies =
        cumulative
            ? Tallies.thinned(query, TABLES_SHARE * epsilon, engines.floatRation(work))
            : Tallies.rounded(query, engines.floatRation(work));
    return engines.by(
        Measurer.FLOAT,
        tallies
            .profile(cumulative)
            .filter(
                all -> all.length() == 0 || all.mass().apply(all.length() - 1).isWithin(epsilon))
            .map(all -> cumulative && all.length() > MANY_STEPS ? merged(all, epsilon) : all));
  }

  /**
   * Joins steps of a cumulative profile while the first's lower end and the last's upper suit ε.
   */
  static Profile merged(Profile all, double epsilon) {
    List<BigInteger> totals = new ArrayList<>();
    List<Bracket> masses = new ArrayList<>();
    int stride = 1;
    for (int first = 0; first < all.length(); ) {
      Bracket own = all.mass().apply(first);
      int length = Math.min(stride + stride / 8 + 1, all.length() - first);
      Bracket joint = Outward.span(own, all.mass().apply(first + length - 1));
      while (length > 1 && !joint.isWithin(epsilon)) {
        length = length * 3 / 4;
        joint = Outward.span(own, all.mass().apply(first + length - 1));
      }
      totals.add(all.total().apply(first));
      masses.add(joint);
      stride = length;
      first += length;
    }
    return new Profile(totals.size(), totals::get, masses::get);
  }

  /**
   * Lays the curve from the top by the integral, and its lowest part by a table. The two get equal
   * work in turn, and more each round, until they meet.
   */
  Optional<Profile> swept(Query query, double epsilon) {
    return new Integrals(engines, epsilon, 3 * LONG)
        .sweep(query)
        .flatMap(
            sweep -> {
              boolean open = true;
              for (double work = QUICK; open && work < 4 * LONG; work *= 3) {
                open =
                    sweep.descend((long) (work / Integrals.UNITS_OF_A_STEP / WINDOWS_OF_A_ROUND));
                Interval rest =
                    new Interval(query.region().totals().low(), BigInteger.valueOf(sweep.rest()));
                Optional<Profile> below =
                    lowest(query.withTotals(rest), epsilon, open ? work : LONG);
                if (below.isPresent()) {
                  return engines.by(Integrals.NAME, below.map(table -> joined(table, sweep)));
                }
              }
              return Optional.empty();
            });
  }

  /** A dense table knows its work beforehand, so it may have that of the next rounds too. */
  private Optional<Profile> lowest(Query query, double epsilon, double work) {
    return engines
        .by(
            Measurer.FLOAT,
            DenseTable.cumulative(query, engines.floatRation(Math.min(9 * work, LONG)))
                .filter(all -> all.mass().apply(0).isWithin(epsilon / 2)))
        .map(all -> merged(all, epsilon))
        .or(() -> floating(query, epsilon, work));
  }

  private static Profile joined(Profile below, MassSweep above) {
    int first = below.length();
    return new Profile(
        first + above.steps(),
        step ->
            step < first
                ? below.total().apply(step)
                : BigInteger.valueOf(above.start(step - first)),
        step ->
            step < first ? below.mass().apply(step) : Integrals.bracket(above.mass(step - first)));
  }

  /** Returns the last step at or below a total, or −1. */
  static int stepAt(Profile profile, BigInteger total) {
    int low = -1;
    int high = profile.length();
    while (low + 1 < high) {
      int middle = (low + high) >>> 1;
      if (profile.total().apply(middle).compareTo(total) <= 0) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Reads a cumulative profile. */
  static Bracket upTo(Profile profile, BigInteger total) {
    int step = stepAt(profile, total);
    return step < 0 ? Outward.ZERO : profile.mass().apply(step);
  }
}
