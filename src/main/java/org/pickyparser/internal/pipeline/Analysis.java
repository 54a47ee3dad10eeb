package org.pickyparser.internal.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.pickyparser.tree.SearchEffort;

/** What became of a run of words: its tree under {@code ROOT}, and how it was found. */
record Analysis(RatedTree root, boolean complete, double confidence, List<SearchEffort> effort) {
  private static final Analysis EMPTY =
      new Analysis(RatedTree.root(List.of()), true, 1, List.of(new SearchEffort(1, 0, 0, 0)));

  /** Sets the analyses of a sentence's pieces side by side. */
  static Analysis join(List<Analysis> pieces) {
    if (pieces.size() <= 1) {
      return pieces.isEmpty() ? EMPTY : pieces.get(0);
    }
    List<RatedTree> fragments = new ArrayList<>();
    Map<Integer, SearchEffort> effort = new TreeMap<>();
    double weighted = 0;
    for (Analysis piece : pieces) {
      fragments.addAll(piece.root.children());
      piece.effort.forEach(phase -> effort.merge(phase.phase(), phase, Analysis::sum));
      weighted += piece.confidence * piece.root.tree().length();
    }
    RatedTree root = RatedTree.root(fragments);
    return new Analysis(root, false, weighted / root.tree().length(), List.copyOf(effort.values()));
  }

  private static SearchEffort sum(SearchEffort first, SearchEffort second) {
    return new SearchEffort(
        first.phase(),
        first.predicted() + second.predicted(),
        first.advanced() + second.advanced(),
        first.completed() + second.completed());
  }
}
