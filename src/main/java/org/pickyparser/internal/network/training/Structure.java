package org.pickyparser.internal.network.training;

import java.util.ArrayList;
import java.util.List;
import org.pickyparser.internal.grammar.Trees;
import org.pickyparser.internal.grammar.UnaryChains;
import org.pickyparser.internal.network.Vocabulary;
import org.pickyparser.tree.Tree;

/**
 * The tags and the labelled spans that a network should give a sentence. Opinions of the same words
 * stand together, and what has none has probability 0.
 */
record Structure(List<Opinion> tags, List<Opinion> spans) {
  /** A tag or a label that the vocabulary lacks gets a negative number. */
  static Structure of(Tree tree, Vocabulary vocabulary) {
    List<Opinion> tags = new ArrayList<>();
    for (String tag : tree.tags()) {
      tags.add(new Opinion(tags.size(), tags.size() + 1, vocabulary.tags().number(tag), 1));
    }
    List<Opinion> spans = new ArrayList<>();
    for (Trees.Span span : Trees.spans(UnaryChains.collapse(tree))) {
      String label = UnaryChains.knownPart(span.phrase().label(), vocabulary.labels());
      spans.add(new Opinion(span.start(), span.end(), vocabulary.labels().number(label), 1));
    }
    return new Structure(tags, spans);
  }
}
