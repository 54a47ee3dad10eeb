package org.pickyparser.internal.chart;

import java.util.ArrayList;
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

  private PickyChart() {}

  /** As {@link #parse}, but the trees after the first are a {@link Shortlist} of many. */
  public static SearchResult parseWithVariedRivals(
      ChainGrammar grammar, SpanScores scores, List<Tree> words, SearchLimits limits) {
    int trees = limits.trees();
    SearchLimits wide = trees == 1 ? limits : limits.withTrees(Math.max(trees, Shortlist.COMPARED));
    SearchResult found = parse(grammar, scores, words, wide);
    return new SearchResult(Shortlist.of(found.trees(), trees), found.complete(), found.effort());
  }

  /** Parses tagged leaves, at least one, by their span scores. */
  public static SearchResult parse(
      ChainGrammar grammar, SpanScores scores, List<Tree> words, SearchLimits limits) {
    int lastPhase = limits.lastPhase();
    int trees = limits.trees();
    SpanModels models = new SpanModels(grammar, scores);
    PickySearch search = new PickySearch(grammar, models, models, words);
    SearchResult result = search.parse(lastPhase, 1);
    if (trees == 1 || !result.complete()) {
      return result;
    }
    // The first phase is so picky that it holds few rivals; the later ones supply them. Asking for
    // rivals must not change the parse, so the rare one that outscores it is left out.
    Alternative best = result.trees().get(0);
    List<Alternative> ranked = new ArrayList<>(List.of(best));
    search.widen(lastPhase, trees + SPARE_RIVALS).stream()
        .filter(rival -> rival.score() <= best.score() && !rival.tree().equals(best.tree()))
        .limit(trees - 1)
        .forEach(ranked::add);
    return new SearchResult(ranked, true, result.effort());
  }
}
