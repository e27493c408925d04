package org.knapcount.internal.pool;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Gathers lots into a pool, and joins those whose items are alike. */
public final class Merger {
  private final List<Lot> lots = new ArrayList<>();

  /**
   * An open hash table: a slot holds a lot's hash above its place plus 1. With a million lots, a
   * map's entries keep the garbage collector busier than the integral.
   */
  private long[] slots = new long[16];

  /** Returns the place in the pool of the lot that now holds these items. */
  public int add(Lot lot) {
    long key = 31 * (31L * lot.weight().hashCode() + lot.bound()) + Objects.hashCode(lot.chance());
    long hash = (key * 0x9E3779B97F4A7C15L) & (-1L << Integer.SIZE);
    int slot = firstSlot(hash);
    for (; slots[slot] != 0; slot = (slot + 1) % slots.length) {
      int place = (int) slots[slot] - 1;
      if (slots[slot] == hash + place + 1
          && lots.get(place).withRepeats(lot.repeats()).equals(lot)) {
        lots.set(place, lot.withRepeats(Math.addExact(lots.get(place).repeats(), lot.repeats())));
        return place;
      }
    }
    lots.add(lot);
    slots[slot] = hash + lots.size();
    if (2 * lots.size() > slots.length) {
      grow();
    }
    return lots.size() - 1;
  }

  private int firstSlot(long entry) {
    return (int) (entry >>> (Long.SIZE - Integer.numberOfTrailingZeros(slots.length)));
  }

  private void grow() {
    long[] old = slots;
    slots = new long[2 * old.length];
    for (long entry : old) {
      int slot = firstSlot(entry);
      while (entry != 0 && slots[slot] != 0) {
        slot = (slot + 1) % slots.length;
      }
      slots[slot] |= entry;
    }
  }

  public Pool pool() {
    return new Pool(lots);
  }
}
