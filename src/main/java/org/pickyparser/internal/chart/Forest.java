package org.pickyparser.internal.chart;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pickyparser.internal.chart.Edge.Derivation;
import org.pickyparser.internal.grammar.Symbols;
import org.pickyparser.internal.grammar.UnaryChains;
import org.pickyparser.tree.Alternative;
import org.pickyparser.tree.Tree;

/**
 * Reads the best trees off a packed chart. Scores can be positive, and an edge can be bettered
 * after it was used, so the agenda's order proves nothing; this pass is exact.
 */
final class Forest {
  /**
   * One subtree under an edge. {@code shape} is a sum over its brackets, so that a tree which was
   * also parsed outward from another child is known for the same tree.
   */
  private record Analysis(
      Edge edge,
      double score,
      long shape,
      @Nullable Analysis incomplete,
      @Nullable Analysis child) {}

  /** A derivation, with the rank of the analysis taken for each part. */
  private record Choice(Derivation way, int incompleteRank, int childRank, Analysis analysis) {}

  private static final Comparator<Choice> BEST_FIRST =
      (first, second) -> Double.compare(second.analysis.score, first.analysis.score);

  private final Symbols labels;
  private final Scorer scorer;
  private final List<Tree> words;
  private final int wanted;
  private final IdentityHashMap<Edge, List<Analysis>> best = new IdentityHashMap<>();

  Forest(Symbols labels, Scorer scorer, List<Tree> words, int wanted) {
    this.labels = labels;
    this.scorer = scorer;
    this.words = words;
    this.wanted = wanted;
  }

  /** Returns the best distinct trees under any of the edges that span the sentence. */
  List<Alternative> bestTrees(List<Edge> spanning) {
    List<Analysis> analyses = new ArrayList<>();
    for (Edge edge : spanning) {
      analyses.addAll(best(edge));
    }
    return analyses.stream()
        .sorted(Comparator.comparingDouble(analysis -> -asRoot(analysis)))
        .limit(wanted)
        .map(top -> new Alternative(Tree.phrase(Tree.ROOT, List.of(tree(top))), asRoot(top)))
        .toList();
  }

  private double asRoot(Analysis analysis) {
    return analysis.score + scorer.root(analysis.edge);
  }

  /** Returns the best sequence of constituents and words that has each word in exactly one. */
  Alternative bestFragments(Chart chart) {
    List<Edge> constituents = new ArrayList<>(chart.edges());
    constituents.removeIf(edge -> !edge.complete);
    constituents.sort(Comparator.comparingInt(edge -> edge.end));
    double[] scores = new double[chart.length() + 1];
    @Nullable Edge[] lastFragment = new Edge[chart.length() + 1];
    int next = 0;
    for (int end = 1; end <= chart.length(); end++) {
      // Stands if the grammar lacks the word's tag, so that the word has no edge.
      scores[end] = scores[end - 1];
      for (; next < constituents.size() && constituents.get(next).end == end; next++) {
        Edge edge = constituents.get(next);
        double score = scores[edge.start] + edge.inside + scorer.fragment(edge);
        if (lastFragment[end] == null || score > scores[end]) {
          scores[end] = score;
          lastFragment[end] = edge;
        }
      }
    }
    List<Tree> fragments = new ArrayList<>();
    for (int end = chart.length(); end > 0; end -= fragments.get(fragments.size() - 1).length()) {
      Edge edge = lastFragment[end];
      fragments.add(edge == null ? words.get(end - 1) : tree(best(edge).get(0)));
    }
    Collections.reverse(fragments);
    return new Alternative(Tree.phrase(Tree.ROOT, fragments), scores[chart.length()]);
  }

  private List<Analysis> best(Edge edge) {
    List<Analysis> analyses = best.get(edge);
    if (analyses == null) {
      analyses = edge.isWord() ? List.of(new Analysis(edge, 0, 0, null, null)) : rank(edge);
      best.put(edge, analyses);
    }
    return analyses;
  }

  /** Merges the derivations' sorted lists, looking only as deep into each as it must. */
  private List<Analysis> rank(Edge edge) {
    PriorityQueue<Choice> frontier = new PriorityQueue<>(BEST_FIRST);
    for (Derivation way = edge.derivations; way != null; way = way.next()) {
      offer(edge, way, 0, 0, frontier);
    }
    List<Analysis> analyses = new ArrayList<>();
    Set<Long> shapes = new HashSet<>();
    while (!frontier.isEmpty()) {
      Choice choice = frontier.remove();
      if (shapes.add(choice.analysis.shape)) {
        analyses.add(choice.analysis);
      }
      if (analyses.size() == wanted) {
        break;
      }
      offer(edge, choice.way, choice.incompleteRank, choice.childRank + 1, frontier);
      if (choice.childRank == 0) {
        offer(edge, choice.way, choice.incompleteRank + 1, 0, frontier);
      }
    }
    return analyses;
  }

  private void offer(
      Edge edge,
      Derivation way,
      int incompleteRank,
      int childRank,
      PriorityQueue<Choice> frontier) {
    if (incompleteRank >= count(way.incomplete()) || childRank >= count(way.child())) {
      return;
    }
    Analysis incomplete =
        way.incomplete() == null ? null : best(way.incomplete()).get(incompleteRank);
    Analysis child = way.child() == null ? null : best(way.child()).get(childRank);
    double score = way.weight();
    long shape = edge.complete ? bracketHash(edge) : 0;
    for (Analysis part : new Analysis[] {incomplete, child}) {
      if (part != null) {
        score += part.score;
        shape += part.shape;
      }
    }
    Analysis analysis = new Analysis(edge, score, shape, incomplete, child);
    frontier.add(new Choice(way, incompleteRank, childRank, analysis));
  }

  /** An absent part has the one, empty, analysis. */
  private int count(@Nullable Edge part) {
    return part == null ? 1 : best(part).size();
  }

  private static long bracketHash(Edge edge) {
    long bits =
        (((long) edge.symbol << 40) + ((long) edge.start << 20) + edge.end) * 0x9e3779b97f4a7c15L;
    bits = (bits ^ (bits >>> 32)) * 0xd6e8feb86659fd93L;
    return bits ^ (bits >>> 32);
  }

  private Tree tree(Analysis constituent) {
    if (constituent.edge.isWord()) {
      return words.get(constituent.edge.start);
    }
    List<Analysis> found = new ArrayList<>();
    for (Analysis step = constituent; step != null; step = step.incomplete) {
      if (step.child != null) {
        found.add(step.child);
      }
    }
    found.sort(Comparator.comparingInt(child -> child.edge.start));
    List<Tree> children = new ArrayList<>(found.size());
    for (Analysis child : found) {
      children.add(tree(child));
    }
    return UnaryChains.expand(labels.name(constituent.edge.symbol), children);
  }
}
