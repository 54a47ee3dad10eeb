package org.pickyparser.internal.grammar;

import java.util.BitSet;
import java.util.List;

/**
 * A treebank's rules just as they were seen. A state is a rule's number and the range of its
 * children that has been found.
 */
public final class WholeRules implements DottedRules {
  private static final int POSITION_BITS = 7;

  /** The most children that a state has room for. */
  public static final int LONGEST = (1 << POSITION_BITS) - 1;

  private final ChartSymbols symbols;
  private final List<int[]> rules;
  private final BitSet roots;
  private final LeftCorners leftCorners;

  /** Each rule is its parent and then its children. */
  public WholeRules(ChartSymbols symbols, List<int[]> rules, BitSet roots) {
    this.symbols = symbols;
    this.rules = rules;
    this.roots = roots;
    BitSet[] firstChildren = LeftCorners.emptySets(symbols.size());
    for (int[] rule : rules) {
      firstChildren[rule[0]].set(rule[1]);
    }
    leftCorners = new LeftCorners(firstChildren);
  }

  public int size() {
    return rules.size();
  }

  int[] parentAndChildren(int rule) {
    return rules.get(rule);
  }

  public int parentOf(int rule) {
    return rules.get(rule)[0];
  }

  public int childCount(int rule) {
    return rules.get(rule).length - 1;
  }

  public int child(int rule, int position) {
    return rules.get(rule)[position + 1];
  }

  /** Returns the state of a rule with just one child found. */
  public static int startAt(int rule, int position) {
    return (((rule << POSITION_BITS) + position) << POSITION_BITS) + position + 1;
  }

  private static int firstFound(int state) {
    return (state >> POSITION_BITS) & LONGEST;
  }

  private static int firstMissing(int state) {
    return state & LONGEST;
  }

  /** Tells whether the tags from {@code position} on could hold a state's missing children. */
  public boolean couldFinish(int state, int[] tags, int position) {
    int rule = rule(state);
    int next = position;
    boolean adjacent = true;
    for (int missing = firstMissing(state); missing < childCount(rule); missing++, next++) {
      int child = child(rule, missing);
      while (next < tags.length && !canBegin(child, tags[next]) && !adjacent) {
        next++;
      }
      if (next == tags.length || !canBegin(child, tags[next])) {
        return false;
      }
      adjacent &= !symbols.isPhrase(child);
    }
    return true;
  }

  private boolean canBegin(int symbol, int tag) {
    return tag != Symbols.NONE && leftCorners.of(symbol).get(tag);
  }

  @Override
  public ChartSymbols symbols() {
    return symbols;
  }

  @Override
  public int parent(int state) {
    return parentOf(rule(state));
  }

  @Override
  public int rule(int state) {
    return state >> (2 * POSITION_BITS);
  }

  @Override
  public boolean hasFirstChild(int state) {
    return firstFound(state) == 0;
  }

  private boolean hasLastChild(int state) {
    return firstMissing(state) == childCount(rule(state));
  }

  @Override
  public boolean isComplete(int state) {
    return hasFirstChild(state) && hasLastChild(state);
  }

  @Override
  public int extendRight(int state, int child) {
    return !hasLastChild(state) && child(rule(state), firstMissing(state)) == child
        ? state + 1
        : NO_STATE;
  }

  @Override
  public int extendLeft(int state, int child, boolean asFirst) {
    int position = firstFound(state) - 1;
    boolean fits = asFirst == (position == 0) && child(rule(state), position) == child;
    return fits ? state - (1 << POSITION_BITS) : NO_STATE;
  }

  @Override
  public BitSet soughtAfter(int state) {
    return hasLastChild(state)
        ? new BitSet()
        : leftCorners.of(child(rule(state), firstMissing(state)));
  }

  @Override
  public BitSet soughtFirst() {
    return leftCorners.ofAny(roots);
  }

  @Override
  public boolean isRoot(int label) {
    return roots.get(label);
  }
}
