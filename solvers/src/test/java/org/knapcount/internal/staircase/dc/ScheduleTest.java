package org.knapcount.internal.staircase.dc;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.knapcount.internal.number.ErrorBudget;
import org.knapcount.internal.staircase.baseline.BaselineSolver;
import org.knapcount.internal.staircase.baseline.BaselineWorkModel;
import org.knapcount.solver.Instance;
import org.knapcount.solver.Meter;
import org.knapcount.solver.Settings;

class ScheduleTest {
  /** Walks the tree as the solver does, and adds up what each of its sparsifications is given. */
  private static double walk(Schedule schedule, long size, int depth) {
    if (!schedule.splits(size)) {
      return size * Math.log1p(schedule.insertionDelta(depth, size))
          + Math.log1p(schedule.closingDelta(depth));
    }
    return Math.log1p(schedule.delta(depth))
        + walk(schedule, size / 2, depth + 1)
        + walk(schedule, size - size / 2, depth + 1);
  }

  @Property(tries = 300, seed = "1")
  void theRealTreeStaysWithinTheBudget(
      @ForAll @IntRange(min = 101, max = 20000) int n,
      @ForAll @IntRange(min = 1, max = 100) int percent) {
    double epsilon = percent / 100.0;
    Schedule schedule = Schedule.of(n, epsilon, ErrorBudget.of(epsilon));
    assertTrue(walk(schedule, n, 0) <= Math.log1p(epsilon));
    assertEquals(walk(schedule, n, 0), schedule.spent(), 1e-12);
  }

  @Test
  void theLiteralScheduleOverspendsAndIsScaledDownOnlyThen() {
    int n = (1 << 20) - 1;
    assertTrue(walk(new Schedule(n, 1, 1), n, 0) > Math.log(2));
    assertTrue(walk(Schedule.of(n, 1, ErrorBudget.of(1)), n, 0) <= Math.log(2));
    assertEquals(1, Schedule.of(1024, 1, ErrorBudget.of(1)).scale());
  }

  @Test
  void unequalHalvesAreEachChargedTheirOwnDepth() {
    Schedule schedule = new Schedule(2001, 0.52, 1);
    assertTrue(schedule.splits(63));
    assertFalse(schedule.splits(62));
    assertEquals(walk(schedule, 2001, 0), schedule.spent(), 1e-12);
  }

  @Test
  void thresholdAndDeltaAreThePapers() {
    Schedule schedule = Schedule.of(256, 1, ErrorBudget.of(1));
    assertTrue(schedule.splits(17));
    assertFalse(schedule.splits(16));
    // 1 / (2c · 2 · 4) with c = 2 + √2
    assertEquals(0.01830583, schedule.delta(2), 1e-8);
  }

  @Test
  void bothSolversDoTheWorkOfTheirModels() {
    int n = 128;
    Instance items = Instance.of(new Random(1).longs(n, 1, 1L << 40).toArray(), 0);
    Instance instance = items.withCapacity(items.totalWeight().longValue() / 4);
    Settings settings = Settings.defaults().withEpsilon(1);
    Meter dc = new Meter();
    Meter baseline = new Meter();
    new DivideAndConquerSolver().curve(instance, settings, dc);
    new BaselineSolver().curve(instance, settings, baseline);
    assertEquals(1, DcWorkModel.work(n, 1, 1, 0.25) / dc.work(), 0.2);
    assertEquals(1, BaselineWorkModel.work(n, 1, 1, 0.25) / baseline.work(), 0.2);
    assertTrue(dc.work() > 3 * baseline.work(), "dc convolves");
  }
}
