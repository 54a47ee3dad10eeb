package org.pickyparser.internal.pipeline;

import java.util.ArrayList;
import java.util.List;
import org.pickyparser.internal.chart.PickyChart;
import org.pickyparser.internal.grammar.SearchResult;
import org.pickyparser.internal.grammar.SpanScores;
import org.pickyparser.internal.grammar.Symbols;
import org.pickyparser.internal.model.NetworkModel;
import org.pickyparser.internal.network.Input;
import org.pickyparser.internal.network.Reading;
import org.pickyparser.tree.Tree;

/** Parses a run of words by the network's reading of it. */
final class NetworkAnalyser {
  private final NetworkModel model;

  NetworkAnalyser(NetworkModel model) {
    this.model = model;
  }

  Analysis analyse(Input input, Reading reading) {
    SpanScores scores = reading.spanScores(SpanScores.LEAST_PROBABILITY);
    Symbols known = model.network().vocabulary().tags();
    List<Tree> leaves = input.orTags(reading.tags()).leaves();
    // A tag from another tag set stays in the result, but the search needs one that it knows.
    List<Tree> searched = new ArrayList<>(leaves);
    for (int word = 0; word < leaves.size(); word++) {
      if (known.number(leaves.get(word).label()) == Symbols.NONE) {
        searched.set(word, Tree.leaf(reading.tags().get(word), leaves.get(word).word()));
      }
    }
    SearchResult found = PickyChart.parse(model.grammar(), scores, searched, 3, 1);
    RatedTree root = RatedTree.of(found.best(), leaves, scores::probability);
    double expectedF1 = 2 * root.expectedRight() / (root.brackets() + scores.expectedBrackets());
    return new Analysis(root, found.complete(), Math.min(1, expectedF1), found.effort());
  }
}
