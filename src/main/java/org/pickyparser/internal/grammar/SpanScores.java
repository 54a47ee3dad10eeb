package org.pickyparser.internal.grammar;

import java.util.ArrayList;
import java.util.List;

/** The labelled spans of a sentence that are worth a parser's attention. */
public final class SpanScores {
  /**
   * A label over the words from {@code start} up to {@code end}.
   *
   * @param probability P(label | span, sentence)
   * @param score log P(label) − log P(no constituent); a tree scores the sum over its spans
   */
  public record Candidate(int start, int end, int label, float probability, float score) {}

  private final Symbols labels;
  private final List<List<Candidate>> byStart = new ArrayList<>();

  public SpanScores(Symbols labels, int length, List<Candidate> candidates) {
    this.labels = labels;
    for (int start = 0; start < length; start++) {
      byStart.add(new ArrayList<>());
    }
    for (Candidate candidate : candidates) {
      byStart.get(candidate.start()).add(candidate);
    }
  }

  /** Returns the names of the labels, which are {@link UnaryChains}. */
  public Symbols labels() {
    return labels;
  }

  public int length() {
    return byStart.size();
  }

  public List<Candidate> startingAt(int start) {
    return byStart.get(start);
  }

  /** Returns the probability that a phrase of this category covers just these words. */
  public double probability(String category, int start, int end) {
    double sum = 0;
    for (Candidate candidate : byStart.get(start)) {
      if (candidate.end() == end && UnaryChains.has(labels.name(candidate.label()), category)) {
        sum += candidate.probability();
      }
    }
    return Math.min(1, sum);
  }
}
