package org.knapcount.internal.measure;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.knapcount.internal.contour.Box;
import org.knapcount.internal.contour.BoxIntegral;
import org.knapcount.internal.contour.Lots;
import org.knapcount.internal.contour.Mass;
import org.knapcount.internal.contour.MassSweep;
import org.knapcount.internal.number.ErrorBudget;
import org.knapcount.internal.pool.Interval;
import org.knapcount.internal.pool.Lot;
import org.knapcount.internal.pool.Pool;
import org.knapcount.internal.pool.Query;
import org.knapcount.solver.Bracket;
import org.knapcount.solver.Settings;

/**
 * Hands queries to the contour integral. Its brackets always hold, but may be wider than ε. Each
 * method is empty if the integral may not be used, or does not take such numbers.
 */
final class Integrals {
  static final String NAME = "contour";

  private static final double LEAST_CHANCE = 1e-300;

  /** A table's units of work in one step of the integral. */
  static final double UNITS_OF_A_STEP = 3;

  private static final double STEPS_OF_A_LOT = 1000;

  private final Engines engines;
  private final double epsilon;
  private final double work;

  Integrals(Engines engines, double epsilon, double work) {
    this.engines = engines;
    this.epsilon = epsilon;
    this.work = work;
  }

  /** Returns the same with a part of the ε. */
  Integrals finer(double part) {
    return new Integrals(engines, Measurer.finer(epsilon, part), work / 2);
  }

  /** Returns the same for a bound that may be off by a factor of two. */
  Integrals rough() {
    return new Integrals(engines, 1, work / 2);
  }

  double epsilon() {
    return epsilon;
  }

  Optional<Bracket> mass(Query query) {
    return ask(query.pool(), (integral, lots) -> List.of(integral.mass(lots, box(query))))
        .map(masses -> masses.get(0));
  }

  /** Returns, for each lot, the mass of the solutions that hold one given item of it. */
  Optional<List<Bracket>> held(Query query) {
    return ask(query.pool(), (integral, lots) -> integral.held(lots, box(query)));
  }

  /** Returns, for each lot, the coalitions of the others, of a least size, that one voter turns. */
  Optional<List<Bracket>> swings(Pool voters, BigInteger quota, long fewest) {
    return ask(
        voters,
        (integral, lots) ->
            integral.swings(
                lots, quota.longValue(), fewest > 0 ? fewest : Long.MIN_VALUE, Long.MAX_VALUE));
  }

  /** Takes a margin on the greatest total of the others that counts as a swing. */
  Optional<List<Bracket>> shapleyShubik(Pool voters, BigInteger quota, long margin) {
    return ask(voters, (integral, lots) -> integral.shapleyShubik(lots, quota.longValue(), margin));
  }

  /** Begins the curve of a query that has no low edge. */
  Optional<MassSweep> sweep(Query query) {
    Pool pool = query.pool();
    if (!takes(pool)) {
      return Optional.empty();
    }
    Box open = box(query);
    Interval totals = pool.totalsOf(query.region().sizes()).meet(query.region().totals());
    Box box =
        new Box(
            totals.low().longValue(), totals.high().longValue(), open.leastSize(), open.mostSize());
    return lots(pool.lots(), pool.hasChances())
        .filter(lots -> !totals.isEmpty())
        .map(lots -> new MassSweep(lots, box, settings(), engines.inquiry().meter(), steps(pool)));
  }

  static Bracket bracket(Mass mass) {
    return new Bracket(mass.lower(), mass.upper());
  }

  private boolean takes(Pool pool) {
    return engines.mayIntegrate()
        && epsilon >= ErrorBudget.FLOOR
        && pool.isNarrow()
        && pool.reach().sizes().high().bitLength() <= 61;
  }

  private Settings settings() {
    return engines.inquiry().settings().withEpsilon(epsilon);
  }

  private long steps(Pool pool) {
    return (long) (work / UNITS_OF_A_STEP + STEPS_OF_A_LOT * pool.lots().size());
  }

  private Optional<List<Bracket>> ask(Pool pool, BiFunction<BoxIntegral, Lots, List<Mass>> task) {
    if (!takes(pool)) {
      return Optional.empty();
    }
    BoxIntegral integral = new BoxIntegral(settings(), engines.inquiry().meter(), steps(pool));
    return lots(pool.lots(), pool.hasChances())
        .map(lots -> task.apply(integral, lots))
        .map(all -> all.stream().map(Integrals::bracket).toList());
  }

  private static Optional<Lots> lots(List<Lot> lots, boolean chances) {
    long[] weights = lots.stream().mapToLong(lot -> lot.weight().longValue()).toArray();
    long[] repeats = lots.stream().mapToLong(Lot::repeats).toArray();
    if (!chances) {
      return Optional.of(
          Lots.counted(weights, lots.stream().mapToLong(Lot::bound).toArray(), repeats));
    }
    double[] present = new double[lots.size()];
    double[] absent = new double[lots.size()];
    for (int i = 0; i < lots.size(); i++) {
      present[i] = lots.get(i).taken().doubleValue();
      absent[i] = lots.get(i).left().doubleValue();
      if (Math.min(present[i], absent[i]) < LEAST_CHANCE) {
        return Optional.empty();
      }
    }
    return Optional.of(Lots.trials(weights, repeats, present, absent));
  }

  private static Box box(Query query) {
    Interval totals = query.region().totals();
    Interval sizes = query.region().sizes();
    return new Box(
        query.hasLowEdge() ? totals.low().longValue() : Long.MIN_VALUE,
        query.hasHighEdge() ? totals.high().longValue() : Long.MAX_VALUE,
        sizes.low().signum() > 0 ? sizes.low().longValue() : Long.MIN_VALUE,
        sizes.high().equals(query.pool().reach().sizes().high())
            ? Long.MAX_VALUE
            : sizes.high().longValue());
  }
}
