package org.knapcount.internal.contour;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.knapcount.internal.contour.Framing.Frame;
import org.knapcount.internal.number.ErrorBudget;
import org.knapcount.solver.Meter;
import org.knapcount.solver.Settings;

/**
 * The integral of docs/contour.md for ranges of totals and sizes, for trials, and for each item.
 * Every bracket that it returns is true, but is wider than 1+ε if the work or the precision runs
 * out. All calls on one object share its limit of work.
 */
public final class BoxIntegral {
  private final double epsilon;
  private final Settings settings;
  private final Tolerance tolerance;
  private final WorkAllowance effort;

  /** A box's totals as a range that ends at a capacity, once they are multiplied by the sign. */
  private record Edges(int sign, long capacity, long width) {}

  /** Declines an ε below the floor. A step of work takes {@link ContourSolver#SECONDS_PER_STEP}. */
  public BoxIntegral(Settings settings, Meter meter, long workLimit) {
    this.settings = settings;
    this.epsilon = settings.epsilon();
    this.tolerance = Tolerance.of(ErrorBudget.of(epsilon));
    this.effort = new WorkAllowance(meter, settings.threads(), workLimit);
  }

  /** Returns the count, or the probability, of the choices in the box. */
  public Mass mass(Lots lots, Box box) {
    if (isEmpty(lots, box)) {
      return Mass.ZERO;
    }
    return orAny(lots, 1, () -> List.of(whole(lots, box))).get(0);
  }

  /** Returns, for each lot, the mass of the box's choices that hold one given item of it. */
  public List<Mass> held(Lots lots, Box box) {
    if (isEmpty(lots, box)) {
      return Collections.nCopies(lots.size(), Mass.ZERO);
    }
    List<Mass> masses = new ArrayList<>(orAny(lots, lots.size(), () -> heldTogether(lots, box)));
    // An item that the common tilt all but excludes needs a tilt of its own.
    for (int lot = 0; lot < lots.size() && effort.remaining() > 0; lot++) {
      if (!masses.get(lot).isWithin(epsilon)) {
        masses.set(lot, both(masses.get(lot), heldAlone(lots, box, lot)));
      }
    }
    return List.copyOf(masses);
  }

  /**
   * Returns, for one voter of each lot, the coalitions of the others that it turns from losing to
   * winning, among those of a size in the range. Takes counted lots with weights of at least 1.
   */
  public List<Mass> swings(Lots voters, long quota, long leastSize, long mostSize) {
    long most = Math.min(mostSize, voters.mostSize() - 1);
    long least = Math.max(0, leastSize);
    if (least > most) {
      return Collections.nCopies(voters.size(), Mass.ZERO);
    }
    Supplier<List<Mass>> together =
        () -> {
          Swings swings = Swings.of(voters, quota, 0, least, most, effort);
          return swings.shares(lot -> tolerance).stream().map(swings.saddle()::mass).toList();
        };
    List<Mass> masses = new ArrayList<>(orAny(voters, voters.size(), together));
    for (int lot = 0; lot < voters.size() && effort.remaining() > 0; lot++) {
      if (!masses.get(lot).isWithin(epsilon)) {
        Box box = new Box(quota - voters.weights[lot], quota - 1, least, most);
        masses.set(lot, both(masses.get(lot), mass(voters.afterTaking(lot), box)));
      }
    }
    return List.copyOf(masses);
  }

  /** Returns the Shapley–Shubik index of one voter of each lot, for a quota from 1 to the total. */
  public List<Mass> shapleyShubik(Lots voters, long quota) {
    return shapleyShubik(voters, quota, 0);
  }

  /**
   * Returns the same if a voter of weight w swings the others' totals from quota − w to quota − 1 +
   * margin. Every weight plus the margin is at least 1.
   */
  public List<Mass> shapleyShubik(Lots voters, long quota, long margin) {
    return orAny(
        voters,
        voters.size(),
        () -> new Shapley(voters, quota, margin, tolerance, settings, effort).indices());
  }

  private Mass whole(Lots lots, Box box) {
    Framing framing = new Framing(lots, box.leastSize(), box.mostSize(), effort);
    Edges edges = edges(lots, box, framing);
    Saddle saddle = framing.frame(edges.sign(), edges.capacity()).saddle();
    return saddle.mass(Refinement.run(saddle, new WholeMass(edges.width()), i -> tolerance).get(0));
  }

  private List<Mass> heldTogether(Lots lots, Box box) {
    Framing framing = new Framing(lots, box.leastSize(), box.mostSize(), effort);
    Edges edges = edges(lots, box, framing);
    Frame frame = framing.frame(edges.sign(), edges.capacity());
    Integrand items = new ItemMasses(frame.saddle(), true, kind -> edges.width());
    List<Shares> shares = Refinement.run(frame.saddle(), items, frame.only(lots, lot -> tolerance));
    List<Mass> masses = new ArrayList<>(Collections.nCopies(lots.size() + 1, Mass.ZERO));
    for (int kind = 0; kind < shares.size(); kind++) {
      masses.set(frame.lots()[kind], frame.saddle().mass(shares.get(kind)));
    }
    return masses.subList(0, lots.size());
  }

  private Mass heldAlone(Lots lots, Box box, int lot) {
    Mass rest = mass(lots.afterTaking(lot), box.afterTaking(lots.weights[lot]));
    if (!lots.areTrials()) {
      return rest;
    }
    double chance = lots.present[lot];
    return new Mass(
        rest.lower()
            .multiply(
                new BigDecimal(chance * (1 - 1e-15)), new MathContext(18, RoundingMode.FLOOR)),
        rest.upper()
            .multiply(
                new BigDecimal(chance * (1 + 1e-15)), new MathContext(18, RoundingMode.CEILING)));
  }

  /**
   * Turns the box so that its likelier edge is the capacity, and drops an edge that holds no one.
   */
  private static Edges edges(Lots lots, Box box, Framing framing) {
    BigInteger lightest = extreme(lots, -1);
    BigInteger heaviest = extreme(lots, 1);
    boolean noLeast = isOpen(box.leastTotal(), lightest, -1);
    boolean noMost = isOpen(box.mostTotal(), heaviest, 1);
    if (noLeast) {
      return new Edges(1, noMost ? heaviest.longValueExact() : box.mostTotal(), Integrand.OPEN);
    }
    if (noMost) {
      return new Edges(-1, -box.leastTotal(), Integrand.OPEN);
    }
    long width = Math.addExact(Math.subtractExact(box.mostTotal(), box.leastTotal()), 2) - 1;
    return (double) box.leastTotal() / 2 + (double) box.mostTotal() / 2 <= framing.mean()
        ? new Edges(1, box.mostTotal(), width)
        : new Edges(-1, -box.leastTotal(), width);
  }

  private static boolean isOpen(long end, BigInteger extreme, int side) {
    return end == (side < 0 ? Long.MIN_VALUE : Long.MAX_VALUE)
        || BigInteger.valueOf(end).compareTo(extreme) * side >= 0;
  }

  /** Returns the least total for side −1, and the greatest for side 1. */
  private static BigInteger extreme(Lots lots, int side) {
    BigInteger total = BigInteger.ZERO;
    long small = 0;
    for (int i = 0; i < lots.size(); i++) {
      if (Long.signum(lots.weights[i]) != side) {
        continue;
      }
      double rough = (double) lots.copies[i] * (double) lots.repeats[i] * (double) lots.weights[i];
      if (Math.abs(rough + (double) small) < 0x1p62) {
        small += lots.copies[i] * lots.repeats[i] * lots.weights[i];
      } else {
        BigInteger taken =
            BigInteger.valueOf(lots.copies[i]).multiply(BigInteger.valueOf(lots.repeats[i]));
        total = total.add(taken.multiply(BigInteger.valueOf(lots.weights[i])));
      }
    }
    return total.add(BigInteger.valueOf(small));
  }

  private static boolean isEmpty(Lots lots, Box box) {
    return box.leastTotal() > box.mostTotal()
        || Math.max(0, box.leastSize()) > box.mostSize()
        || (box.leastSize() > lots.mostSize() && lots.mostSize() < 1L << 62)
        || (box.mostTotal() != Long.MAX_VALUE
            && BigInteger.valueOf(box.mostTotal()).compareTo(extreme(lots, -1)) < 0)
        || (box.leastTotal() != Long.MIN_VALUE
            && BigInteger.valueOf(box.leastTotal()).compareTo(extreme(lots, 1)) > 0);
  }

  /** Numbers beyond the integral's integers leave only the bracket that holds for any box. */
  private static List<Mass> orAny(Lots lots, int count, Supplier<List<Mass>> masses) {
    try {
      return masses.get();
    } catch (ArithmeticException e) {
      Mass any = Mass.ofLogs(Double.NEGATIVE_INFINITY, Framing.logOfAll(lots));
      return Collections.nCopies(count, any);
    }
  }

  private static Mass both(Mass a, Mass b) {
    return new Mass(a.lower().max(b.lower()), a.upper().min(b.upper()));
  }
}
