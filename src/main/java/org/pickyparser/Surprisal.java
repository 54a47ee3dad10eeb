package org.pickyparser;

/**
 * How unexpected a word was after the words before it, in bits. Both parts are finite, and neither
 * is negative.
 *
 * @param syntactic the part that is due to the word's part of speech
 * @param lexical the part that is due to the word itself, given its part of speech
 * @param restarted whether the parser began a new fragment at this word, because no analysis could
 *     take it or the last fragment had 300 words; the syntactic part is then only an estimate
 */
public record Surprisal(double syntactic, double lexical, boolean restarted) {
  /** Returns −log₂ P(word | earlier words), which is the sum of the two parts. */
  public double total() {
    return syntactic + lexical;
  }
}
