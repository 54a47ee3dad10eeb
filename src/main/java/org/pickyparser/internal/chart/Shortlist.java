package org.pickyparser.internal.chart;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pickyparser.internal.grammar.Trees;
import org.pickyparser.tree.Alternative;
import org.pickyparser.tree.Tree;

/**
 * Picks a few trees out of many, so that whichever is right, a picked one is close to it. The
 * highest-scoring few would mostly be the best tree again, with a comma moved or one bracket less.
 */
final class Shortlist {
  /** How many of the best trees are compared with each other. */
  static final int COMPARED = 150;

  /** Scores are too sure of the best tree, so their differences are divided by this. */
  private static final double TEMPERATURE = 3;

  private record Bracket(String category, int start, int end) {}

  private final double[] weights;
  private final double[][] likeness;

  /** For each tree, its likeness to the closest one that has been picked. */
  private final double[] covered;

  private Shortlist(List<Alternative> ranked) {
    Map<Bracket, Integer> numbers = new HashMap<>();
    List<BitSet> brackets = ranked.stream().map(each -> brackets(each.tree(), numbers)).toList();
    double best = ranked.get(0).score();
    weights =
        ranked.stream()
            .mapToDouble(each -> Math.exp((each.score() - best) / TEMPERATURE))
            .toArray();
    likeness =
        brackets.stream()
            .map(one -> brackets.stream().mapToDouble(other -> f1(one, other)).toArray())
            .toArray(double[][]::new);
    covered = likeness[0].clone();
  }

  /** Returns the first tree and up to {@code size} - 1 others, in the order given: best first. */
  static List<Alternative> of(List<Alternative> ranked, int size) {
    if (ranked.size() <= size) {
      return ranked;
    }
    Shortlist shortlist = new Shortlist(ranked.subList(0, Math.min(ranked.size(), COMPARED)));
    BitSet picked = new BitSet();
    picked.set(0);
    while (picked.cardinality() < size) {
      picked.set(shortlist.pickNext(picked));
    }
    return picked.stream().mapToObj(ranked::get).toList();
  }

  /** Takes the tree that adds most to the expected F1 of the closest; failing that, the best. */
  private int pickNext(BitSet picked) {
    int next = picked.nextClearBit(0);
    double most = 0;
    for (int tree = 0; tree < covered.length; tree++) {
      double gain = 0;
      for (int right = 0; right < covered.length; right++) {
        gain += weights[right] * Math.max(0, likeness[tree][right] - covered[right]);
      }
      if (gain > most) {
        most = gain;
        next = tree;
      }
    }
    for (int right = 0; most > 0 && right < covered.length; right++) {
      covered[right] = Math.max(covered[right], likeness[next][right]);
    }
    return next;
  }

  /** Punctuation takes no room, since where it hangs changes no meaning. */
  private static BitSet brackets(Tree tree, Map<Bracket, Integer> numbers) {
    List<Integer> positions = new ArrayList<>(List.of(0));
    for (String tag : tree.tags()) {
      boolean word = tag.chars().anyMatch(Character::isLetterOrDigit);
      positions.add(positions.get(positions.size() - 1) + (word ? 1 : 0));
    }
    BitSet brackets = new BitSet();
    for (Trees.Span span : Trees.spans(tree)) {
      Bracket bracket =
          new Bracket(
              span.phrase().category(), positions.get(span.start()), positions.get(span.end()));
      numbers.putIfAbsent(bracket, numbers.size());
      brackets.set(numbers.getOrDefault(bracket, 0));
    }
    return brackets;
  }

  private static double f1(BitSet one, BitSet other) {
    BitSet shared = (BitSet) one.clone();
    shared.and(other);
    return one.equals(other)
        ? 1
        : 2.0 * shared.cardinality() / (one.cardinality() + other.cardinality());
  }
}
