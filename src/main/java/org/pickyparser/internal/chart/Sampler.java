package org.pickyparser.internal.chart;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.pickyparser.internal.chart.Edge.Derivation;
import org.pickyparser.internal.grammar.DottedRules;
import org.pickyparser.tree.Alternative;
import org.pickyparser.tree.Tree;

/**
 * Draws trees from a packed chart, each about as often as it is likely to be the right one. The
 * highest-scoring trees differ from the best in one place each; these differ in as many as the
 * right tree would.
 */
final class Sampler {
  /** One choice moves several brackets, whose scores all count it, so they are divided by this. */
  static final double TEMPERATURE = 1.3;

  /** Makes up for the brackets of the right tree that are too improbable to be in the chart. */
  static final double BRACKET_BONUS = 0.3;

  /** A drawn tree, and how often it was drawn. */
  record Draw(Alternative tree, int times) {}

  private final DottedRules rules;
  private final List<Tree> words;
  private final IdentityHashMap<Edge, Urn<Derivation>> urns = new IdentityHashMap<>();

  /** The same seed each time, so that a sentence always gets the same trees. */
  private final Random random = new Random(1);

  Sampler(DottedRules rules, List<Tree> words) {
    this.rules = rules;
    this.words = words;
  }

  /** Draws so many times from under the edges that span the sentence. */
  List<Draw> draw(List<Edge> spanning, int times) {
    Urn<Edge> tops = new Urn<>(spanning, this::logWeight);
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
    Tree tree = top.tree(rules.symbols().labels(), words);
    return new Alternative(Tree.phrase(Tree.ROOT, List.of(tree)), top.score());
  }

  private Analysis drawUnder(Edge edge) {
    if (edge.isWord()) {
      return Analysis.ofWord(edge);
    }
    Derivation way = urn(edge).draw(random);
    Analysis incomplete = way.incomplete() == null ? null : drawUnder(way.incomplete());
    return Analysis.of(edge, way, incomplete, way.child() == null ? null : drawUnder(way.child()));
  }

  private Urn<Derivation> urn(Edge edge) {
    Urn<Derivation> urn = urns.get(edge);
    if (urn == null) {
      List<Derivation> leftToRight = new ArrayList<>();
      for (Derivation way = edge.derivations; way != null; way = way.next()) {
        // A tree that was also parsed outward from another child must not count twice.
        if (way.incomplete() == null || rules.hasFirstChild(way.incomplete().state)) {
          leftToRight.add(way);
        }
      }
      urn = new Urn<>(leftToRight, this::logWeight);
      urns.put(edge, urn);
    }
    return urn;
  }

  private double logWeight(Derivation way) {
    double own = way.weight() / TEMPERATURE + (way.child() == null ? BRACKET_BONUS : 0);
    return own + logWeight(way.incomplete()) + logWeight(way.child());
  }

  private double logWeight(@Nullable Edge edge) {
    return edge == null || edge.isWord() ? 0 : urn(edge).logWeight();
  }
}
