package org.knapcount.internal.contour;

import org.knapcount.internal.number.ErrorBudget;
import org.knapcount.solver.Meter;
import org.knapcount.solver.Settings;

/**
 * The upper part of a curve with trials, sizes or weights of either sign, laid by windows from the
 * top down (section 10). Each step's bracket holds for the mass up to every total of the step, and
 * is within 1+ε. What lies below the lowest step is the caller's.
 */
public final class MassSweep {
  private final Lots lots;
  private final Box box;
  private final WorkAllowance effort;
  private final Descent descent;
  private final Sharpening sharpening;

  /** Takes a box from the least total that its sizes have, up to the curve's end. */
  public MassSweep(Lots lots, Box box, Settings settings, Meter meter, long workLimit) {
    double budget = ErrorBudget.of(settings.epsilon()).log();
    this.lots = lots;
    this.box = box;
    this.effort = new WorkAllowance(meter, settings.threads(), workLimit);
    this.descent = new Descent(box.mostTotal() - box.leastTotal(), budget, settings);
    this.sharpening = new Sharpening(descent, budget, effort);
  }

  /** Lays steps while a window takes at most so much work; returns whether any work remains. */
  public boolean descend(long workOfAWindow) {
    try {
      Framing framing = new Framing(lots, box.leastSize(), box.mostSize(), effort);
      boolean moving = true;
      while (moving && descent.top() >= 0) {
        long top = descent.top();
        Saddle atTop = framing.frame(1, rest()).saddle();
        Saddle saddle = Window.saddle(atTop.kinds(), atTop.theta());
        moving =
            sharpening.advance(
                saddle.theta(),
                workOfAWindow,
                (reach, errors, work) -> Window.of(saddle, reach, errors, top, work));
      }
      return effort.remaining() > 0;
    } catch (ArithmeticException beyondTheIntegers) {
      return false;
    }
  }

  /** Returns the largest total that has no step; it is below the box if none is left. */
  public long rest() {
    return box.leastTotal() + descent.top();
  }

  public int steps() {
    return descent.steps();
  }

  /** Returns the first total of a step; step 0 is the lowest. */
  public long start(int step) {
    return box.leastTotal() + descent.start(step);
  }

  public Mass mass(int step) {
    return descent.mass(step);
  }
}
