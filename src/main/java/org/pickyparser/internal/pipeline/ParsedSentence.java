package org.pickyparser.internal.pipeline;

import java.util.List;
import org.pickyparser.tree.Constituent;
import org.pickyparser.tree.Parse;
import org.pickyparser.tree.SearchEffort;
import org.pickyparser.tree.Sentence;
import org.pickyparser.tree.Tree;

/** The parse that callers get. */
record ParsedSentence(
    Sentence sentence,
    Tree tree,
    List<Constituent> constituents,
    Status status,
    double confidence,
    List<SearchEffort> effort)
    implements Parse {

  static ParsedSentence of(Sentence sentence, Analysis analysis) {
    Tree tree = analysis.root().tree();
    return new ParsedSentence(
        sentence.withTags(tree.tags()),
        tree,
        List.copyOf(analysis.root().constituents()),
        analysis.complete() ? Status.COMPLETE : Status.PARTIAL,
        analysis.confidence(),
        List.copyOf(analysis.effort()));
  }

  @Override
  public int phase() {
    return effort.get(effort.size() - 1).phase();
  }

  @Override
  public String toString() {
    return tree.toString();
  }
}
