package org.pickyparser.internal.grammar;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** An immutable numbering of names, from 0. */
public final class Symbols {
  /** The number of a name that is not here. */
  public static final int NONE = -1;

  private final List<String> names;

  /**
   * An open hash table, at most half full. A slot has a name's hash above its number plus one, so
   * that a look-up among a model's many words reads little memory, and a free slot is 0.
   */
  private final long[] slots;

  public Symbols(List<String> names) {
    this.names = List.copyOf(names);
    this.slots = new long[4 * Integer.highestOneBit(names.size() + 1)];
    for (int i = 0; i < names.size(); i++) {
      int slot = slot(names.get(i));
      if (slots[slot] == 0) {
        slots[slot] = ((long) names.get(i).hashCode() << Integer.SIZE) | (i + 1);
      }
    }
  }

  /** Returns the place of a name in the table, or else the free place where it belongs. */
  private int slot(String name) {
    int hash = name.hashCode();
    int slot = (hash * 0x9e3779b9) >>> Integer.numberOfLeadingZeros(slots.length - 1);
    while (slots[slot] != 0
        && ((int) (slots[slot] >> Integer.SIZE) != hash
            || !names.get((int) slots[slot] - 1).equals(name))) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  /** Numbers at most {@code most} names seen at least {@code leastCount} times, commonest first. */
  public static Symbols commonest(Map<String, Integer> counts, int leastCount, int most) {
    List<Map.Entry<String, Integer>> entries = new ArrayList<>(counts.entrySet());
    entries.sort(
        Map.Entry.<String, Integer>comparingByValue(Comparator.reverseOrder())
            .thenComparing(Map.Entry.comparingByKey()));
    return new Symbols(
        entries.stream()
            .filter(entry -> entry.getValue() >= leastCount)
            .limit(most)
            .map(Map.Entry::getKey)
            .toList());
  }

  /**
   * As {@link #commonest}, less what is rarer than 1 in 100,000: mostly annotation errors in a
   * treebank.
   */
  public static Symbols withoutRareEvents(Map<String, Integer> counts, int most) {
    int total = counts.values().stream().mapToInt(Integer::intValue).sum();
    return commonest(counts, 1 + total / 100_000, most);
  }

  /** Returns a name's number, or {@link #NONE}. */
  public int number(String name) {
    return (int) slots[slot(name)] + NONE;
  }

  public String name(int number) {
    return names.get(number);
  }

  public List<String> names() {
    return names;
  }

  public int size() {
    return names.size();
  }
}
