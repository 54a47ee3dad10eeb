package org.pickyparser.internal.pipeline;

/** The values behind the public options, already checked. */
public record Settings(int maxSentenceLength) {
  public static final Settings DEFAULTS = new Settings(300);
}
