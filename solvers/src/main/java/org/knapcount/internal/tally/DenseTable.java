package org.knapcount.internal.tally;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Optional;
import org.knapcount.internal.number.ErrorBudget;
import org.knapcount.internal.pool.Lot;
import org.knapcount.internal.pool.Outward;
import org.knapcount.internal.pool.Query;
import org.knapcount.internal.tally.Tallies.Profile;
import org.knapcount.solver.Bracket;

/**
 * The lowest end of a curve of single items, as one double for each total. A cell is the mass up to
 * its total over the mass of the lightest choice, so it is at least 1 and nothing underflows.
 */
public final class DenseTable {
  private static final int MOST_BITS = 24;
  private static final int CELLS_PER_UNIT = 3;
  private static final double LEAST_ODDS = 1e-200;

  /** Two for an item's odds, one for the product, one for the sum. */
  private static final int ROUNDINGS_OF_AN_ITEM = 4;

  private DenseTable() {}

  /** Returns the mass up to each total of a query without a low edge, if the table suits it. */
  public static Optional<Profile> cumulative(Query query, Ration ration) {
    if (query.isSized()
        || query.region().isEmpty()
        || query.region().totals().width().bitLength() > MOST_BITS
        || query.pool().lots().stream()
            .anyMatch(lot -> lot.bound() > 1 || odds(lot) < LEAST_ODDS)) {
      return Optional.empty();
    }
    int cells = query.region().totals().width().intValueExact() + 1;
    return Ration.attempt(() -> filled(query, cells, ration))
        .filter(upTo -> Double.isFinite(upTo[cells - 1]))
        .map(upTo -> profile(query, upTo));
  }

  /** The lightest choice holds the items of negative weight, so for them a step up is to leave. */
  private static BigDecimal low(Lot lot) {
    return lot.weight().signum() < 0 ? lot.taken() : lot.left();
  }

  private static double odds(Lot lot) {
    BigDecimal high = lot.weight().signum() < 0 ? lot.left() : lot.taken();
    return high.divide(low(lot), MathContext.DECIMAL128).doubleValue();
  }

  private static int shift(Lot lot, int cells) {
    return lot.weight().abs().min(BigInteger.valueOf(cells)).intValue();
  }

  private static double[] filled(Query query, int cells, Ration ration) {
    ration.expect(
        query.pool().lots().stream()
            .mapToDouble(
                lot ->
                    (double) lot.repeats()
                        * (1 + (double) (cells - shift(lot, cells)) / CELLS_PER_UNIT))
            .sum());
    ration.hold((long) Double.BYTES * cells, cells, false);
    double[] upTo = new double[cells];
    Arrays.fill(upTo, 1);
    for (Lot lot : query.pool().lots()) {
      double odds = odds(lot);
      int shift = shift(lot, cells);
      for (long item = 0; item < lot.repeats(); item++) {
        ration.spend((cells - shift) / CELLS_PER_UNIT);
        for (int total = cells - 1; total >= shift; total--) {
          upTo[total] += odds * upTo[total - shift];
        }
      }
    }
    return upTo;
  }

  private static Profile profile(Query query, double[] upTo) {
    double error = ErrorBudget.roundingLog(ROUNDINGS_OF_AN_ITEM * query.pool().items() + 2);
    Bracket scale =
        query.pool().lots().stream()
            .map(lot -> Outward.power(low(lot), lot.repeats()))
            .reduce(
                new Bracket(new BigDecimal(1 - error), new BigDecimal(1 + error)),
                Outward::roughlyTimes);
    BigInteger least = query.region().totals().low();
    return new Profile(
        upTo.length,
        step -> least.add(BigInteger.valueOf(step)),
        step -> Outward.times(scale, new BigDecimal(upTo[step])));
  }
}
