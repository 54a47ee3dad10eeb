package org.pickyparser.internal.chart;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.pickyparser.internal.chart.Edge.Derivation;
import org.pickyparser.internal.grammar.Symbols;
import org.pickyparser.tree.Alternative;
import org.pickyparser.tree.Tree;

/**
 * Draws trees from a packed chart, each about as often as it is likely to be the right one. The
 * highest-scoring trees differ from the best in one place each; these differ in as many as the
 * right tree would.
 */
final class Sampler {
  /** A drawn tree, and how often it was drawn. */
  record Draw(Alternative tree, int times) {}

  private final TreeWeights weights;
  private final Symbols labels;
  private final List<Tree> words;

  /** The same seed each time, so that a sentence always gets the same trees. */
  private final Random random = new Random(1);

  Sampler(TreeWeights weights, Symbols labels, List<Tree> words) {
    this.weights = weights;
    this.labels = labels;
    this.words = words;
  }

  /** Draws so many times, and returns the distinct trees. */
  List<Draw> draw(int times) {
    Urn<Edge> tops = weights.tops();
    Map<Long, Draw> byShape = new LinkedHashMap<>();
    for (int i = 0; i < times && !tops.isEmpty(); i++) {
      Analysis top = drawUnder(tops.draw(random));
      Draw earlier = byShape.get(top.shape());
      byShape.put(
          top.shape(),
          earlier == null ? new Draw(treeOf(top), 1) : new Draw(earlier.tree, earlier.times + 1));
    }
    return List.copyOf(byShape.values());
  }

  private Alternative treeOf(Analysis top) {
    Tree tree = top.tree(labels, words);
    return new Alternative(Tree.phrase(Tree.ROOT, List.of(tree)), top.score());
  }

  private Analysis drawUnder(Edge edge) {
    if (edge.isWord()) {
      return Analysis.ofWord(edge);
    }
    Derivation way = weights.waysOf(edge).draw(random);
    Analysis incomplete = way.incomplete() == null ? null : drawUnder(way.incomplete());
    return Analysis.of(edge, way, incomplete, way.child() == null ? null : drawUnder(way.child()));
  }
}
