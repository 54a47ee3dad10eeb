package org.pickyparser.internal.grammar;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.pickyparser.tree.Tree;

/** Trees of any shape over few labels, so that unary chains and left recursion are common. */
public final class RandomTrees {
  private static final List<String> LABELS = List.of("S", "NP", "VP");
  private static final List<String> TAGS = List.of("DT", "NN", "VB", "-LRB-");

  private RandomTrees() {}

  /** Returns a tree with one phrase under its root. */
  public static Tree tree(Random random, int depth) {
    return Tree.phrase(Tree.ROOT, List.of(phrase(random, depth)));
  }

  public static List<Tree> treebank(long seed, int size, int depth) {
    Random random = new Random(seed);
    return Stream.generate(() -> tree(random, depth)).limit(size).toList();
  }

  private static Tree phrase(Random random, int depth) {
    List<Tree> children = new ArrayList<>();
    for (int left = 1 + random.nextInt(4); left > 0; left--) {
      boolean nests = depth > 1 && random.nextInt(3) == 0;
      children.add(nests ? phrase(random, depth - 1) : Tree.leaf(any(TAGS, random), "word"));
    }
    return Tree.phrase(any(LABELS, random), children);
  }

  private static String any(List<String> names, Random random) {
    return names.get(random.nextInt(names.size()));
  }
}
