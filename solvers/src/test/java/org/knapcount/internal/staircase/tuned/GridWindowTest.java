package org.knapcount.internal.staircase.tuned;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.knapcount.internal.staircase.BracketSink;
import org.knapcount.internal.staircase.DrawnStaircases;
import org.knapcount.internal.staircase.DrawnStaircases.Flight;
import org.knapcount.internal.staircase.Offers;
import org.knapcount.internal.staircase.Sparsifier;
import org.knapcount.internal.staircase.Staircase;
import org.knapcount.internal.staircase.tuned.Outline.Band;

/** In each test one term of a cell's bracket is far above the others, so it fails without it. */
class GridWindowTest {
  private static final double NO_REST = Double.NEGATIVE_INFINITY;

  private static void assertCellsHold(Staircase a, Staircase b, Band band, int size) {
    GridWindow grid = new GridWindow();
    grid.evaluate(new Operand(a), new Operand(b), band, size);
    Offers offers = new Offers();
    grid.offer(band.from(), grid.cellOf(band.to()) + 1, offers);
    offers.assertHold(a, b, band.to(), Double.POSITIVE_INFINITY, 1);
  }

  /** Every pair up to a position, without a tilt. */
  private static Band whole(Staircase f) {
    long end = f.position(f.size());
    return new Band(0, end, 0, 0, end, 0, end, 0, 0, NO_REST, 0);
  }

  @Test
  void theNoiseCoversValuesThatTheTransformDrowns() {
    Staircase steep = DrawnStaircases.build(List.of(new Flight(60, 0, 700, 0, 0)));
    assertCellsHold(steep, steep, whole(steep), 512);
  }

  @Test
  void theLagCoversWhereInItsCellAMassLies() {
    Staircase spread = DrawnStaircases.build(List.of(new Flight(100, 20, 100, 0, 0)));
    assertCellsHold(spread, spread, whole(spread), 128);
  }

  private record Cell(long start, double lower, double upper) {}

  private static List<Cell> cells(GridWindow grid, Band band) {
    List<Cell> cells = new ArrayList<>();
    BracketSink sink =
        (x, lower, upper, exponent) ->
            cells.add(new Cell(x, Math.scalb(lower, exponent), Math.scalb(upper, exponent)));
    int end = grid.cellOf(band.to()) + 1;
    // In two parts with a gap between, as around a patch.
    grid.offer(band.from(), end / 2, sink);
    grid.offer(grid.start(end / 2 + 2), end, sink);
    return cells;
  }

  /** The value e^(x/200) up to 4000. */
  private static Staircase exponential() {
    Sparsifier out = new Sparsifier(0);
    for (long x = 0; x <= 4000; x += 10) {
      out.offer(x, Math.exp(x / 200.0), Math.exp(x / 200.0), 0);
    }
    return out.finish();
  }

  @Test
  void wideTiltedCellsOffTheOriginHoldAndAreNarrow() {
    Staircase f = exponential();
    Band band = new Band(2000, 3900, 0.005, 0, 0, 1000, 4000, 0, 0, NO_REST, 0);
    GridWindow grid = new GridWindow();
    grid.evaluate(new Operand(Staircase.unit()), new Operand(f), band, 128);
    long width = GridWindow.cellWidth(band, 128);
    assertTrue(width > 20);
    for (Cell cell : cells(grid, band)) {
      assertTrue(cell.lower <= f.mantissa(f.query(cell.start)), cell.toString());
      assertTrue(
          cell.upper >= f.mantissa(f.query(grid.start(grid.cellOf(cell.start) + 1) - 1)),
          cell.toString());
      double ratio = cell.upper / cell.lower;
      assertEquals(2 * width / 200.0, Math.log(ratio), 0.051);
      assertTrue(grid.certifies(grid.cellOf(cell.start), 1.001 * ratio));
      assertFalse(grid.certifies(grid.cellOf(cell.start), 0.999 * ratio));
    }
  }

  @Test
  void aWindowThatIsUsedAgainKeepsNothingOfTheLast() {
    Operand f = new Operand(exponential());
    Band band = new Band(500, 1000, 0, 0, 500, 0, 1000, 0, 0, NO_REST, 0);
    GridWindow fresh = new GridWindow();
    fresh.evaluate(f, f, band, 128);
    GridWindow used = new GridWindow();
    used.evaluate(f, f, whole(f.stairs), 256);
    used.evaluate(f, f, band, 128);
    assertEquals(cells(fresh, band), cells(used, band));
  }

  @Test
  void theRestIsTakenAtEachCellsLastPosition() {
    Band band = new Band(2000, 3900, 0.005, 0, 0, 1000, 4000, 3, 5, 30, 0);
    GridWindow grid = new GridWindow();
    grid.evaluate(new Operand(Staircase.unit()), new Operand(exponential()), band, 128);
    for (Cell cell : cells(grid, band)) {
      long last = grid.start(grid.cellOf(cell.start) + 1) - 1;
      assertEquals(30 + 0.005 * last, Math.log(cell.upper), 1e-9);
    }
  }

  /** One cliff, 2^16 cells in. The tilt's ratio is rounded down for some tilts, up for others. */
  @ParameterizedTest
  @ValueSource(doubles = {0.101, 0.102, 0.103, 0.104, 0.105, 0.106})
  void theRoundingCoversATiltThatDrifts(double tilt) {
    long cliff = 1 << 16;
    Sparsifier out = new Sparsifier(0);
    out.offer(0, 1, 1, 0);
    out.offer(cliff, 1, 1, (int) (tilt * cliff / Math.log(2)) + 20);
    Band band = new Band(cliff, cliff, tilt, 0, 0, 0, cliff, 0, 0, NO_REST, 0);
    assertCellsHold(Staircase.unit(), out.finish(), band, 1 << 17);
  }

  private static Staircase concave() {
    Sparsifier out = new Sparsifier(0);
    for (long x = 0; x <= 150; x++) {
      double value = Math.exp(x * (1 - x / 300.0));
      out.offer(x, value, value, 0);
    }
    return out.finish();
  }

  private static Band trimmed(Staircase f, long from, long to) {
    Outline outline = new Outline(new Operand(f), new Operand(f));
    return outline.band(from, to, outline.logAt(from), outline.logAt(to), 0.1);
  }

  @ParameterizedTest
  @ValueSource(longs = {60, 150, 220})
  void theRestCoversThePairsOutsideTheBand(long from) {
    assertCellsHold(concave(), concave(), trimmed(concave(), from, from + 20), 512);
  }

  /** The terms of the rest are bounds too loose for an input to need all of, so each is checked. */
  @ParameterizedTest
  @ValueSource(longs = {60, 150, 220})
  void eachPartLeftOutOfABandIsAtMostAQuarterOfItsRest(long from) {
    Staircase f = concave();
    Band band = trimmed(f, from, from + 20);
    double below = 0;
    double above = 0;
    double mass = 0;
    double peak = 0;
    double peakOutside = 0;
    for (int x = 0; x <= band.to(); x++) {
      int point = f.query(x);
      double tilt = Math.exp(-band.tilt() * x);
      double tilted = f.position(point) == x ? f.mass(point, point) * tilt : 0;
      mass += tilted;
      below += x < band.aLow() && x + band.bHigh() >= band.from() ? tilted : 0;
      above += x > band.aHigh() && x + band.bLow() <= band.to() ? tilted : 0;
      peak = Math.max(peak, f.mantissa(point) * tilt);
      if (x < band.bLow() || x > band.bHigh()) {
        boolean reaches = x + band.aHigh() >= band.from() && x + band.aLow() <= band.to();
        peakOutside = Math.max(peakOutside, reaches ? f.mantissa(point) * tilt : 0);
      }
    }
    assertTrue(Math.log(mass) <= band.logA() + 1e-9 && Math.log(peak) <= band.logB() + 1e-9);
    double quarter = Math.exp(band.logRest()) / 4 * (1 + 1e-9);
    for (double part : new double[] {below * peak, above * peak, mass * peakOutside}) {
      assertTrue(part <= quarter, part / quarter + " quarters");
    }
    assertTrue(mass * peakOutside > quarter / 2, "the cut is not far looser than it says");
  }
}
