package org.pickyparser.internal.beam;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.pickyparser.internal.grammar.SpanScores.Candidate;

/**
 * An analysis under span scores: the spans that were opened, and the stack of those still open.
 *
 * @param wordIsNext whether it has opened all that it will before the look-ahead
 * @param score the sum of the opened spans' scores
 * @param merit the score plus the most that the rest of the sentence can add
 */
record SpanAnalysis(
    Open stack, @Nullable History history, boolean wordIsNext, double score, double merit)
    implements TopDownScorer.Ranked {

  /**
   * A constituent that is open.
   *
   * @param lastChild the symbol of its latest child
   * @param beyond the most that the words after its end can add
   * @param parent null for the root
   */
  record Open(Candidate span, int lastChild, double beyond, @Nullable Open parent) {
    static final int NO_CHILD = -2;

    Open withChild(int symbol) {
      return new Open(span, symbol, beyond, parent);
    }
  }

  record History(Candidate last, @Nullable History before) {}

  /** Returns the spans, parents before children and left before right. */
  Deque<Candidate> spans() {
    Deque<Candidate> spans = new ArrayDeque<>();
    for (History step = history; step != null; step = step.before()) {
      spans.addFirst(step.last());
    }
    return spans;
  }
}
