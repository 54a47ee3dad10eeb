package org.pickyparser.internal.grammar;

import java.util.BitSet;

/** Which symbols can begin which, at any depth. Every symbol begins itself. */
final class LeftCorners {
  private final BitSet[] corners;

  /** Takes each symbol's possible first children, and closes that relation. */
  LeftCorners(BitSet[] firstChildren) {
    corners = new BitSet[firstChildren.length];
    for (int symbol = 0; symbol < corners.length; symbol++) {
      corners[symbol] = (BitSet) firstChildren[symbol].clone();
      corners[symbol].set(symbol);
    }
    for (int middle = 0; middle < corners.length; middle++) {
      for (BitSet above : corners) {
        if (above.get(middle)) {
          above.or(corners[middle]);
        }
      }
    }
  }

  static BitSet[] emptySets(int count) {
    BitSet[] sets = new BitSet[count];
    for (int i = 0; i < count; i++) {
      sets[i] = new BitSet();
    }
    return sets;
  }

  BitSet of(int symbol) {
    return corners[symbol];
  }

  BitSet ofAny(BitSet symbols) {
    BitSet all = new BitSet();
    symbols.stream().forEach(symbol -> all.or(corners[symbol]));
    return all;
  }
}
