package org.knapcount.internal.measure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.knapcount.internal.staircase.DrawnInstances.evenly;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.knapcount.Solvers;
import org.knapcount.internal.pool.Interval;
import org.knapcount.internal.pool.Lot;
import org.knapcount.internal.pool.Pool;
import org.knapcount.internal.pool.Query;
import org.knapcount.internal.pool.Region;
import org.knapcount.internal.question.Inquiry;
import org.knapcount.internal.tally.Ration;
import org.knapcount.internal.tally.Tallies;
import org.knapcount.internal.tally.Tallies.Profile;
import org.knapcount.solver.Bracket;
import org.knapcount.solver.Meter;
import org.knapcount.solver.Settings;
import org.knapcount.solver.Solver;

/**
 * The engines that enclose one question by others, on inputs so coarse that each term is needed.
 */
@PropertyDefaults(tries = 60, edgeCases = EdgeCasesMode.NONE)
class EnclosuresTest {
  private static Engines engines(String name) {
    Solver solver = Solvers.named(name);
    return new Engines(
        new Inquiry(solver, Settings.defaults().withThreads(1), new Meter()), solver, false);
  }

  private static Pool pool(List<Long> weights) {
    return new Pool(weights.stream().map(w -> new Lot(BigInteger.valueOf(w), 1, 1, null)).toList());
  }

  private static BigInteger part(Pool pool, long percent) {
    return BigInteger.valueOf(pool.reach().totals().high().longValue() * percent / 100);
  }

  /** Adds a value by size over the subsets whose total lies in a range. */
  private static BigDecimal listed(Pool pool, Interval totals, IntFunction<BigDecimal> bySize) {
    long[] weights = pool.lots().stream().mapToLong(lot -> lot.weight().longValue()).toArray();
    long[] sums = new long[1 << weights.length];
    BigDecimal found = BigDecimal.ZERO;
    for (int set = 0; set < sums.length; set++) {
      sums[set] =
          set == 0 ? 0 : sums[set & (set - 1)] + weights[Integer.numberOfTrailingZeros(set)];
      if (totals.low().longValue() <= sums[set] && sums[set] <= totals.high().longValue()) {
        found = found.add(bySize.apply(Integer.bitCount(set)));
      }
    }
    return found;
  }

  private static void assertHolds(Pool pool, Interval totals, Bracket found) {
    BigDecimal truth = listed(pool, totals, size -> BigDecimal.ONE);
    assertTrue(found.contains(truth), found + " for " + truth);
  }

  @Provide
  Arbitrary<Game> games() {
    return Combinators.combine(evenly(60, 400).list().ofMinSize(6).ofMaxSize(11), evenly(25, 75))
        .as((weights, percent) -> new Game(pool(weights), part(pool(weights), percent), 0));
  }

  @Provide
  Arbitrary<Query> ranges() {
    return Combinators.combine(evenly(1000, 1_000_000).list().ofSize(15), evenly(25, 60))
        .as(
            (weights, percent) -> {
              Pool pool = pool(weights);
              return new Query(pool, pool.reach())
                  .withTotals(new Interval(part(pool, percent), part(pool, percent + 12)));
            });
  }

  @Property(seed = "1")
  void aRoundedGameBracketsTheTrueSwings(
      @ForAll("games") Game game, @ForAll @IntRange(min = 2, max = 12) int divisor) {
    List<Bracket> found =
        RoundedGame.of(game, BigInteger.valueOf(divisor))
            .banzhaf(new Integrals(engines("auto"), 1e-4, 1e8))
            .orElseThrow();
    for (int lot = 0; lot < found.size(); lot++) {
      assertHolds(
          game.voters().lessOneCopy(lot), game.turnedByWeight(lot).totals(), found.get(lot));
    }
  }

  @Property(seed = "2")
  void aRoundedGameBracketsTheTrueOrders(
      @ForAll("games") Game game, @ForAll @IntRange(min = 2, max = 12) int divisor) {
    Optional<List<Bracket>> found =
        RoundedGame.of(game, BigInteger.valueOf(divisor))
            .shapleyShubik(new Integrals(engines("auto"), 1e-4, 1e8));
    Assume.that(found.isPresent());
    int n = game.voters().lots().size();
    for (int lot = 0; lot < n; lot++) {
      BigDecimal truth =
          listed(
                  game.voters().lessOneCopy(lot),
                  game.turnedByWeight(lot).totals(),
                  size -> factorial(size).multiply(factorial(n - 1 - size)))
              .divide(factorial(n), MathContext.DECIMAL128);
      assertTrue(found.get().get(lot).contains(truth), found.get().get(lot) + " for " + truth);
    }
  }

  private static BigDecimal factorial(int n) {
    return BigDecimal.valueOf(
        IntStream.rangeClosed(1, n).asLongStream().reduce(1, (a, b) -> a * b));
  }

  @Property(seed = "3", tries = 30)
  void aCoarseTableHoldsTheMass(@ForAll("ranges") Query query) {
    Bracket found = new CoarseTables(engines("auto"), query, 0.25).mass().orElseThrow();
    assertHolds(query.pool(), query.region().totals(), found);
  }

  @Property(seed = "4", tries = 30)
  void aCoarseTableHoldsEachItemsMass(@ForAll("ranges") Query query) {
    IntFunction<Region> rest =
        lot -> query.region().minus(Region.at(query.pool().lots().get(lot).weight(), 1));
    List<Bracket> found =
        new CoarseTables(engines("auto"), query, 0.25)
            .eachLot(false, lot -> masses -> masses.in(rest.apply(lot)))
            .orElseThrow();
    for (int lot = 0; lot < found.size(); lot++) {
      assertHolds(query.pool().lessOneCopy(lot), rest.apply(lot).totals(), found.get(lot));
    }
  }

  @Property(seed = "5", tries = 20)
  void aDifferenceOfTwoBracketsHoldsTheRange(@ForAll("ranges") Query query) {
    Bracket found = new Measurer(engines("baseline")).difference(query, 0.25).orElseThrow();
    assertHolds(query.pool(), query.region().totals(), found);
    assertTrue(found.isWithin(0.25));
  }

  private static void assertCurveHolds(Query query, Profile found, double epsilon) {
    Profile truth =
        Tallies.rounded(query, new Ration(1e11, 1e9, new Meter())).profile(true).orElseThrow();
    assertEquals(truth.total().apply(0), found.total().apply(0));
    for (int step = 0; step < found.length(); step++) {
      Bracket mass = found.mass().apply(step);
      BigInteger last =
          step + 1 < found.length()
              ? found.total().apply(step + 1).subtract(BigInteger.ONE)
              : query.region().totals().high();
      assertTrue(found.total().apply(step).compareTo(last) <= 0, "step " + step);
      assertTrue(
          mass.lower().compareTo(Profiles.upTo(truth, found.total().apply(step)).upper()) <= 0,
          "step " + step);
      assertTrue(mass.upper().compareTo(Profiles.upTo(truth, last).lower()) >= 0, "step " + step);
      assertTrue(mass.isWithin(epsilon), "step " + step);
    }
  }

  private static Pool trials(int n, long lightest, long heaviest) {
    Random random = new Random(n);
    return new Pool(
        random.longs(n, lightest, heaviest).boxed().toList().stream()
            .map(
                w ->
                    new Lot(
                        BigInteger.valueOf(w), 1, 1, BigDecimal.valueOf(random.nextInt(5, 95), 2)))
            .toList());
  }

  @Example
  void aSweptCurveAndItsTableMeetWithoutAGap() {
    Pool pool = trials(150, -2000, 6000);
    Query query = new Query(pool, pool.reach());
    assertCurveHolds(
        query, new Profiles(engines("auto"), true).swept(query, 0.1).orElseThrow(), 0.1);
  }

  @Example
  void joinedStepsHoldAllThatTheyReplace() {
    Pool pool = trials(30, 1, 3000);
    Query query = new Query(pool, pool.reach());
    Profile fine =
        Tallies.thinned(query, 0.05, new Ration(1e11, 1e9, new Meter()))
            .profile(true)
            .orElseThrow();
    Profile joined = Profiles.merged(fine, 0.2);
    assertCurveHolds(query, joined, 0.2);
    assertTrue(joined.length() < fine.length() / 5);
  }
}
