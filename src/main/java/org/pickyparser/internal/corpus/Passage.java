package org.pickyparser.internal.corpus;

import java.util.List;
import java.util.Optional;
import org.pickyparser.tree.Sentence;

/**
 * A stretch of a document. A document's passages, joined in order, give the text that the offsets
 * of its sentences point into.
 */
record Passage(String text, List<Sentence> sentences, Optional<Markup> markup) {
  Passage(String text, List<Sentence> sentences) {
    this(text, sentences, Optional.empty());
  }
}
