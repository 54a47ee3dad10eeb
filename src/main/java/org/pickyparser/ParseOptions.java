package org.pickyparser;

import org.pickyparser.internal.pipeline.Settings;

/** How to parse. Immutable: each {@code with} method returns a changed copy. */
public final class ParseOptions {
  private static final ParseOptions DEFAULTS = new ParseOptions(Settings.DEFAULTS);

  private final Settings settings;

  private ParseOptions(Settings settings) {
    this.settings = settings;
  }

  /** Returns the options that the command uses when it is given none. */
  public static ParseOptions defaults() {
    return DEFAULTS;
  }

  /**
   * Sets the most tokens that are parsed whole; the default is 300. A longer sentence is cut at its
   * likeliest boundaries, parsed in pieces, and comes back partial.
   */
  public ParseOptions withMaxSentenceLength(int tokens) {
    if (tokens < 1) {
      throw new IllegalArgumentException("maxSentenceLength must be at least 1, not " + tokens);
    }
    return new ParseOptions(new Settings(tokens));
  }

  Settings settings() {
    return settings;
  }
}
