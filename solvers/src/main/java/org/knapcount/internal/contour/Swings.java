package org.knapcount.internal.contour;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import org.knapcount.internal.contour.Framing.Frame;

/**
 * Every voter's swings under one tilt (section 9). For a quota below the mean they are counted as
 * the losing coalitions without the voter, and otherwise as the winning ones with it, so that all
 * voters share the likelier edge.
 *
 * @param joined whether the voter is in the coalitions that are counted
 * @param margin what is added to the greatest total of the others that counts as a swing
 */
record Swings(Lots voters, Frame frame, boolean joined, long margin) {
  /** Takes the range of the others' sizes, within 0 to n − 1. */
  static Swings of(
      Lots voters, long quota, long margin, long least, long most, WorkAllowance effort) {
    // With the voter out no coalition has size n, and with it in none has size 0.
    boolean anySize = least == 0 && most == voters.mostSize() - 1;
    Framing without = new Framing(voters, least, anySize ? most + 1 : most, effort);
    if ((double) quota - 0.5 <= without.mean()) {
      return new Swings(voters, without.frame(1, quota - 1 + margin), false, margin);
    }
    Framing with = anySize ? without : new Framing(voters, least + 1, most + 1, effort);
    return new Swings(voters, with.frame(-1, -quota), true, margin);
  }

  Saddle saddle() {
    return frame.saddle();
  }

  /** Returns the share of each lot, given each lot's tolerance. */
  List<Shares> shares(IntFunction<Tolerance> tolerance) {
    int[] lots = frame.lots();
    Integrand items =
        new ItemMasses(
            saddle(),
            joined,
            kind -> lots[kind] < voters.size() ? voters.weights[lots[kind]] + margin : 1);
    List<Shares> ofKinds = Refinement.run(saddle(), items, frame.only(voters, tolerance));
    List<Shares> ofLots = new ArrayList<>(Collections.nCopies(voters.size() + 1, Shares.ANY));
    for (int kind = 0; kind < lots.length; kind++) {
      ofLots.set(lots[kind], ofKinds.get(kind));
    }
    return ofLots.subList(0, voters.size());
  }
}
