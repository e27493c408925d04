package org.knapcount.internal.measure;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.knapcount.internal.core.Binomials;
import org.knapcount.internal.pool.Interval;
import org.knapcount.internal.pool.Lot;
import org.knapcount.internal.pool.Outward;
import org.knapcount.internal.pool.Pool;
import org.knapcount.internal.pool.Query;
import org.knapcount.internal.pool.Region;
import org.knapcount.solver.Bracket;

/**
 * A vote that a coalition wins with the quota and a least number of members.
 *
 * @param voters the voters, whose weights are not negative
 * @param quota the least weight that wins
 * @param fewest the least number of members that wins, or 0
 */
record Game(Pool voters, BigInteger quota, long fewest) {
  private BigInteger weight(int lot) {
    return voters.lots().get(lot).weight();
  }

  /** Returns the coalitions of the others whose weight one voter of a lot brings to the quota. */
  Region turnedByWeight(int lot) {
    return new Region(
        new Interval(quota.subtract(weight(lot)), quota.subtract(BigInteger.ONE)),
        new Interval(BigInteger.valueOf(fewest - 1), voters.reach().sizes().high()));
  }

  /** Returns the coalitions that have the weight but lack one member; none of them is the above. */
  private Region turnedByNumber() {
    return new Region(
        new Interval(quota, voters.reach().totals().high()), Interval.of(fewest - 1, fewest - 1));
  }

  private List<Region> swings(int lot) {
    return fewest == 0
        ? List.of(turnedByWeight(lot))
        : List.of(turnedByWeight(lot), turnedByNumber());
  }

  private Query envelope() {
    Region winning =
        new Region(
            fewest == 0 ? Interval.at(quota) : turnedByNumber().totals(),
            new Interval(BigInteger.valueOf(fewest), voters.reach().sizes().high()));
    return new Query(voters, winning);
  }

  private boolean suitsIntegral() {
    return !voters.hasChances() && weights().allMatch(weight -> weight.signum() > 0);
  }

  /** Asks for each voter's swings: their number, or their probability. */
  EachLot.Recipe banzhaf() {
    return new Banzhaf();
  }

  /** Returns n!, or 1 for so many voters that only the integral can answer. */
  BigDecimal allOrders() {
    return voters.items() > EachLot.MOST_ITEMS_BY_SIZE
        ? BigDecimal.ONE
        : new BigDecimal(
            Binomials.product(LongStream.rangeClosed(1, (long) voters.items()).toArray()));
  }

  /** Asks for each voter's Shapley–Shubik index, times {@link #allOrders}. */
  EachLot.Recipe shapleyShubik() {
    return new ShapleyShubik();
  }

  private final class Banzhaf implements EachLot.Recipe {
    @Override
    public Query envelope() {
      return Game.this.envelope();
    }

    @Override
    public boolean needsSizes() {
      return false;
    }

    @Override
    public List<EachLot.Part> parts(int lot) {
      return swings(lot).stream().map(region -> new EachLot.Part(region, BigDecimal.ONE)).toList();
    }

    @Override
    public Optional<List<Bracket>> integrate(Integrals integrals) {
      if (!suitsIntegral()) {
        return Optional.empty();
      }
      if (!voters.isNarrow()) {
        return narrowed().banzhaf(integrals);
      }
      Optional<List<Bracket>> byWeight = integrals.swings(voters, quota, fewest - 1);
      Query byNumber = new Query(voters, turnedByNumber()).reduced();
      if (byNumber.region().isEmpty() || byWeight.isEmpty()) {
        return byWeight;
      }
      // The coalitions that lack one member, less those that the voter is in.
      Integrals finer = integrals.finer(0.05);
      return finer
          .mass(byNumber)
          .flatMap(all -> finer.held(byNumber).map(held -> add(byWeight.orElseThrow(), all, held)));
    }

    private List<Bracket> add(List<Bracket> byWeight, Bracket all, List<Bracket> held) {
      return IntStream.range(0, held.size())
          .mapToObj(lot -> Outward.plus(byWeight.get(lot), Outward.minus(all, held.get(lot))))
          .toList();
    }
  }

  /** The number of orders of all n voters in which one is pivotal: s!·(n−1−s)! for each swing. */
  private final class ShapleyShubik implements EachLot.Recipe {
    private final List<BigDecimal> orders = new ArrayList<>();

    @Override
    public Query envelope() {
      return Game.this.envelope();
    }

    @Override
    public boolean needsSizes() {
      return true;
    }

    @Override
    public List<EachLot.Part> parts(int lot) {
      List<EachLot.Part> parts = new ArrayList<>();
      for (int size = 0; size < orders().size(); size++) {
        for (Region swing : swings(lot)) {
          Region part = swing.withSizes(swing.sizes().meet(Interval.of(size, size)));
          if (!part.isEmpty()) {
            parts.add(new EachLot.Part(part, orders.get(size)));
          }
        }
      }
      return parts;
    }

    private List<BigDecimal> orders() {
      int n = voters.reach().sizes().high().intValueExact();
      if (orders.isEmpty()) {
        BigInteger ways = Binomials.product(LongStream.range(1, n).toArray());
        for (int size = 0; size < n; size++) {
          orders.add(new BigDecimal(ways));
          ways =
              ways.multiply(BigInteger.valueOf(size + 1L))
                  .divide(BigInteger.valueOf(Math.max(1, n - 1L - size)));
        }
      }
      return orders;
    }

    @Override
    public Optional<List<Bracket>> integrate(Integrals integrals) {
      if (!suitsIntegral() || fewest > 0) {
        return Optional.empty();
      }
      BigDecimal all = allOrders();
      Optional<List<Bracket>> indices =
          voters.isNarrow()
              ? integrals.shapleyShubik(voters, quota, 0)
              : narrowed().shapleyShubik(integrals);
      return indices.map(found -> found.stream().map(index -> Outward.times(index, all)).toList());
    }
  }

  /** Asks for the coalitions that have the weight, whatever their size. */
  Query heavyEnough() {
    return new Query(voters, voters.reach()).withTotals(turnedByNumber().totals());
  }

  private RoundedGame narrowed() {
    return RoundedGame.of(this, heavyEnough().narrowingDivisor());
  }

  Stream<BigInteger> weights() {
    return voters.lots().stream().map(Lot::weight);
  }
}
