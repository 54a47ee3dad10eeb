package org.pickyparser.internal.chart;

import java.util.List;
import org.pickyparser.internal.grammar.ChainGrammar;
import org.pickyparser.internal.grammar.SearchLimits;
import org.pickyparser.internal.grammar.SearchResult;
import org.pickyparser.internal.grammar.SpanScores;
import org.pickyparser.tree.Alternative;
import org.pickyparser.tree.Tree;

/** Picky, steered by the network. {@link TrigramModel} runs the same search on counts. */
public final class PickyChart {
  /** How many trees are drawn to make a shortlist from. */
  private static final int DRAWS = 200;

  private PickyChart() {}

  /** Parses tagged leaves, at least one, by their span scores. Rivals are the next best trees. */
  public static SearchResult parse(
      ChainGrammar grammar, SpanScores scores, List<Tree> words, SearchLimits limits) {
    return parse(grammar, scores, words, limits, 0);
  }

  /** As {@link #parse}, but the trees after the first are a {@link Shortlist} of many. */
  public static SearchResult parseWithVariedRivals(
      ChainGrammar grammar, SpanScores scores, List<Tree> words, SearchLimits limits) {
    return parse(grammar, scores, words, limits, DRAWS);
  }

  private static SearchResult parse(
      ChainGrammar grammar, SpanScores scores, List<Tree> words, SearchLimits limits, int draws) {
    SpanModels models = new SpanModels(grammar, scores);
    PickySearch search = new PickySearch(grammar, models, models, words);
    SearchResult result = search.parse(limits.lastPhase(), 1);
    if (limits.trees() == 1 || !result.complete()) {
      return result;
    }
    // The first phase is so picky that it holds few rivals; the later ones supply them.
    List<Alternative> highest = search.widen(limits.lastPhase(), limits.trees());
    List<Sampler.Draw> drawn = draws == 0 ? List.of() : search.draw(draws, models::probability);
    Shortlist shortlist = new Shortlist(result.trees().get(0), highest, drawn);
    return new SearchResult(shortlist.pick(limits.trees()), true, result.effort());
  }
}
