package org.knapcount.internal.staircase.tuned;

import java.util.Optional;
import org.knapcount.internal.staircase.Staircase;
import org.knapcount.internal.staircase.StaircaseSolver;
import org.knapcount.solver.Curve;
import org.knapcount.solver.Meter;
import org.knapcount.solver.Settings;

/**
 * The recursion of Gawrychowski, Markin and Weimann (ICALP 2018) with the same guarantee, made as
 * fast as we can. Leaves are built by insertion and joined by sparsified convolutions.
 *
 * <p>It adds to the paper: a depth and δ's chosen by a cost model, which spend the whole budget;
 * convolutions by FFT where the result can be certified, and by binning pairs elsewhere; a single
 * pass at the root for the job count; equal items taken in batches; and threads. Its time is
 * polynomial on every input, but the largest gains need sums that spread out smoothly.
 */
public final class TunedSolver extends StaircaseSolver {
  /** The assumptions tried in turn, until a trial convolution keeps to its expected time. */
  private static final double[] ROUGHNESS = {1, 8, Double.POSITIVE_INFINITY};

  /** A trial on clumped weights mostly fails, so it may cost only this share of doing without. */
  private static final double CLUMPED_TRIAL_SHARE = 0.03;

  /** Once one has failed, the next must also promise this gain. */
  private static final double CLUMPED_RETRIAL_GAIN = 2;

  @Override
  public String name() {
    return "dc-tuned";
  }

  private static Tree tree(Task task, Steps steps, double roughness) {
    Tree hopeful = Tree.cheapest(task, steps, roughness);
    if (!task.growth().isClumped()) {
      return hopeful;
    }
    Tree safe = Tree.cheapest(task, steps, Double.POSITIVE_INFINITY);
    boolean worthATrial =
        hopeful.pilotNanos() * 1e-9 <= CLUMPED_TRIAL_SHARE * safe.seconds()
            && (roughness == 1 || CLUMPED_RETRIAL_GAIN * hopeful.seconds() <= safe.seconds());
    return worthATrial ? hopeful : safe;
  }

  @Override
  protected Cost cost(Task task) {
    double roughness = task.growth().isClumped() ? Double.POSITIVE_INFINITY : 1;
    Tree tree = Tree.cheapest(task, new Steps(task.core()), roughness);
    return new Cost(tree.seconds(), tree.peakPoints());
  }

  @Override
  protected Curve solve(Task task, Settings settings, Meter meter) {
    Steps steps = new Steps(task.core());
    for (int attempt = 0; ; attempt++) {
      Tree tree = tree(task, steps, ROUGHNESS[attempt]);
      Optional<Staircase> root =
          new TreeRun(task.core(), tree, settings.threads(), meter).root(task.job());
      if (root.isPresent()) {
        return task.curve(root.get(), tree.spent());
      }
    }
  }
}
