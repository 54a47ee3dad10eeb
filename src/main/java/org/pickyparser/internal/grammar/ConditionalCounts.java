package org.pickyparser.internal.grammar;

/** How often each outcome was seen in each context. Threads may share it once it is filled. */
public final class ConditionalCounts {
  /** Outcomes are below 2 to this power, and contexts fill the rest of a positive long. */
  public static final int OUTCOME_BITS = 17;

  // Two outcomes are set aside, to hold a context's total and its number of distinct outcomes.
  private static final int TOTAL = (1 << OUTCOME_BITS) - 1;
  private static final int DISTINCT = TOTAL - 1;

  /** Outcomes are below this. */
  public static final int OUTCOMES = DISTINCT;

  private final float caution;
  private long[] keys = new long[1024];
  private int[] counts = new int[1024];
  private int size;

  /** The larger {@code caution}, the more evidence a context needs before it is believed. */
  public ConditionalCounts(float caution) {
    this.caution = caution;
  }

  public void add(long context, int outcome, int count) {
    if (increase(context, outcome, count) == count) {
      increase(context, DISTINCT, 1);
    }
    increase(context, TOTAL, count);
  }

  public int count(long context, int outcome) {
    return counts[slot(key(context, outcome))];
  }

  /** Returns P(outcome | context), drawn towards {@code backOff} by Witten-Bell smoothing. */
  public float smoothed(long context, int outcome, float backOff) {
    int total = count(context, TOTAL);
    if (total == 0) {
      return backOff;
    }
    float unseen = caution * count(context, DISTINCT);
    return (count(context, outcome) + unseen * backOff) / (total + unseen);
  }

  private static long key(long context, int outcome) {
    return (context << OUTCOME_BITS) | outcome;
  }

  /** Open addressing, in which a count of 0 marks a free slot. */
  private int slot(long key) {
    int mask = keys.length - 1;
    int slot = (int) ((key * 0x9e3779b97f4a7c15L) >>> 33) & mask;
    while (counts[slot] != 0 && keys[slot] != key) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private int increase(long context, int outcome, int count) {
    if (size * 4L > keys.length * 3L) {
      grow();
    }
    long key = key(context, outcome);
    int slot = slot(key);
    size += counts[slot] == 0 ? 1 : 0;
    keys[slot] = key;
    counts[slot] += count;
    return counts[slot];
  }

  private void grow() {
    long[] oldKeys = keys;
    int[] oldCounts = counts;
    keys = new long[2 * oldKeys.length];
    counts = new int[keys.length];
    for (int old = 0; old < oldKeys.length; old++) {
      if (oldCounts[old] != 0) {
        int slot = slot(oldKeys[old]);
        keys[slot] = oldKeys[old];
        counts[slot] = oldCounts[old];
      }
    }
  }
}
