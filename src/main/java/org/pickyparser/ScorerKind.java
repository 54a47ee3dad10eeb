package org.pickyparser;

import java.util.Locale;

/** The models that steer a search. */
public enum ScorerKind {
  /** A neural network that reads the words. It also finds repairs and function tags. */
  NETWORK,
  /** The parser's own paper's model, which reads only the tags. */
  COUNTS;

  /** Returns the name that the command line uses. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
