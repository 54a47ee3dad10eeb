package org.pickyparser.internal.beam;

import java.util.ArrayList;
import java.util.List;
import org.pickyparser.internal.grammar.Pcfg;
import org.pickyparser.tree.Alternative;
import org.pickyparser.tree.Tree;

/** One tagged sentence, to be parsed top-down with a PCFG. */
final class PcfgTask implements TopDownPhases.Task<Derivation> {
  private final Expansions expansions;
  private final Pcfg grammar;
  private final DerivedTrees trees;
  private final List<Tree> leaves;
  private final List<String> words;

  PcfgTask(Expansions expansions, DerivedTrees trees, List<Tree> leaves) {
    this.expansions = expansions;
    this.grammar = expansions.grammar();
    this.trees = trees;
    this.leaves = leaves;
    this.words = leaves.stream().map(Tree::word).toList();
  }

  @Override
  public List<Derivation> parse(TopDownSearch<Derivation> search, int phase) {
    return search.parse(Derivation.start(grammar), leaves.size(), this::scorerAt);
  }

  private PcfgScorer scorerAt(int position) {
    boolean atEnd = position == leaves.size();
    int terminal = atEnd ? grammar.end() : grammar.tags().number(leaves.get(position).label());
    return PcfgScorer.seeking(expansions, terminal);
  }

  @Override
  public Alternative tree(Derivation analysis) {
    return new Alternative(trees.of(analysis, words), analysis.score());
  }

  /** Keeps the best analysis wherever the beam dies, and starts afresh from there. */
  @Override
  public Alternative partialParse(TopDownBeam beam) {
    TopDownSearch<Derivation> search = new TopDownSearch<>(beam);
    List<Tree> fragments = new ArrayList<>();
    double score = 0;
    int start = 0;
    while (start < leaves.size()) {
      List<Derivation> analyses = List.of(Derivation.start(grammar));
      int end = start;
      while (end < leaves.size()) {
        List<Derivation> longer = search.advance(analyses, scorerAt(end));
        if (longer.isEmpty()) {
          break;
        }
        analyses = longer;
        end++;
      }
      if (end == start) {
        fragments.add(leaves.get(start++));
      } else {
        fragments.addAll(trees.of(analyses.get(0), words.subList(start, end)).children());
        score += analyses.get(0).score();
        start = end;
      }
    }
    return new Alternative(Tree.phrase(Tree.ROOT, fragments), score);
  }
}
