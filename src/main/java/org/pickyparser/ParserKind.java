package org.pickyparser;

import java.util.Locale;

/** The algorithms that search for a tree. */
public enum ParserKind {
  /** Magerman and Weir's three-phase chart parser. */
  PICKY,
  /** Roark and Johnson's top-down beam parser. */
  TOP_DOWN,
  /** Manning and Carpenter's left-corner beam parser, which is scored by counts alone. */
  LEFT_CORNER;

  /** Returns the name that the command line uses, such as {@code top-down}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
