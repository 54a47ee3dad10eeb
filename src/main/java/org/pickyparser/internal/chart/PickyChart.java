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
  /** Makes up for the rivals that are left out. */
  private static final int SPARE_RIVALS = 10;

  // A shortlist is picked from so many of the highest-scoring trees, and so many drawn at random.
  private static final int HIGHEST = 150;
  private static final int DRAWS = 300;

  private PickyChart() {}

  /** Parses tagged leaves, at least one, by their span scores. Rivals are the next best trees. */
  public static SearchResult parse(
      ChainGrammar grammar, SpanScores scores, List<Tree> words, SearchLimits limits) {
    return parse(grammar, scores, words, limits, 0, 0);
  }

  /** As {@link #parse}, but the trees after the first are a {@link Shortlist} of many. */
  public static SearchResult parseWithVariedRivals(
      ChainGrammar grammar, SpanScores scores, List<Tree> words, SearchLimits limits) {
    return parse(grammar, scores, words, limits, HIGHEST, DRAWS);
  }

  private static SearchResult parse(
      ChainGrammar grammar,
      SpanScores scores,
      List<Tree> words,
      SearchLimits limits,
      int leastRanked,
      int draws) {
    SpanModels models = new SpanModels(grammar, scores);
    PickySearch search = new PickySearch(grammar, models, models, words);
    SearchResult result = search.parse(limits.lastPhase(), 1);
    if (limits.trees() == 1 || !result.complete()) {
      return result;
    }
    // The first phase is so picky that it holds few rivals; the later ones supply them.
    int ranked = Math.max(leastRanked, limits.trees() + SPARE_RIVALS);
    List<Alternative> highest = search.widen(limits.lastPhase(), ranked);
    Shortlist shortlist = new Shortlist(result.trees().get(0), highest, search.draw(draws));
    return new SearchResult(shortlist.pick(limits.trees()), true, result.effort());
  }
}
