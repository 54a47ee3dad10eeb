package org.pickyparser.internal.beam;

import java.util.List;
import org.pickyparser.internal.beam.SpanAnalysis.Open;
import org.pickyparser.internal.beam.SpanSteering.Nesting;
import org.pickyparser.internal.grammar.ChainGrammar;
import org.pickyparser.internal.grammar.SearchLimits;
import org.pickyparser.internal.grammar.SearchResult;
import org.pickyparser.internal.grammar.SpanScores;
import org.pickyparser.internal.grammar.Symbols;
import org.pickyparser.tree.Tree;

/**
 * The top-down beam search, steered by the network. A tree scores the sum of its spans' scores, as
 * in Picky's chart. Phases 1 and 2 keep to the grammar; phase 3 asks only that the spans nest.
 */
public final class SpanBeam {
  /** Merit foresees the whole sentence here, so the beam can be narrower than a PCFG's. */
  public static final double DEFAULT_ALPHA = 1e-2;

  private SpanBeam() {}

  /** Parses tagged leaves, at least one. */
  public static SearchResult parse(
      ChainGrammar grammar, SpanScores scores, List<Tree> words, SearchLimits limits) {
    Nesting grammatical =
        (parent, child, end) -> oneUnderRoot(parent, end) && links(grammar, parent, child, end);
    SpanTask strict =
        new SpanTask(grammar.symbols(), scores, new SpanBounds(scores), words, grammatical);
    SpanTask backOff = strict.with((parent, child, end) -> oneUnderRoot(parent, end));
    return TopDownPhases.parse(strict, backOff, limits, DEFAULT_ALPHA);
  }

  private static boolean oneUnderRoot(Open parent, int end) {
    return parent.parent() != null || end == parent.span().end();
  }

  private static boolean links(ChainGrammar grammar, Open parent, int child, int end) {
    int edge = grammar.symbols().size();
    int label = parent.span().label();
    int before = parent.lastChild() == Open.NO_CHILD ? edge : parent.lastChild();
    return child != Symbols.NONE
        && grammar.links(label, before, child)
        && (end < parent.span().end() || grammar.links(label, child, edge));
  }
}
