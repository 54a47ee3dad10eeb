package org.pickyparser.internal.pipeline;

import java.util.ArrayList;
import java.util.List;
import org.pickyparser.internal.grammar.HeadRules;
import org.pickyparser.tree.Constituent;
import org.pickyparser.tree.Tree;

/** A tree whose every phrase has a confidence, which stays with it when trees are rearranged. */
record RatedTree(Tree tree, double confidence, List<RatedTree> children) {
  /** Gives the probability that a phrase of some category covers just these words. */
  interface Rating {
    double of(String category, int start, int end);
  }

  static RatedTree leaf(Tree word) {
    return new RatedTree(word, 1, List.of());
  }

  static RatedTree phrase(String label, double confidence, List<RatedTree> children) {
    List<Tree> trees = children.stream().map(RatedTree::tree).toList();
    return new RatedTree(Tree.phrase(label, trees), confidence, children);
  }

  static RatedTree root(List<RatedTree> children) {
    return phrase(Tree.ROOT, 1, children);
  }

  /** Rates the phrases of a tree that the search found, and puts {@code leaves} under them. */
  static RatedTree of(Tree root, List<Tree> leaves, Rating rating) {
    return root(rateChildren(root, 0, leaves, rating));
  }

  private static List<RatedTree> rateChildren(
      Tree parent, int first, List<Tree> leaves, Rating rating) {
    List<RatedTree> rated = new ArrayList<>(parent.children().size());
    int start = first;
    for (Tree child : parent.children()) {
      if (child.isLeaf()) {
        rated.add(leaf(leaves.get(start)));
      } else {
        double confidence = rating.of(child.category(), start, start + child.length());
        rated.add(phrase(child.label(), confidence, rateChildren(child, start, leaves, rating)));
      }
      start += child.length();
    }
    return rated;
  }

  /** Lists the phrases below this one, parents before children and left before right. */
  List<Constituent> constituents() {
    List<Constituent> constituents = new ArrayList<>();
    addConstituents(0, constituents);
    return constituents;
  }

  private void addConstituents(int first, List<Constituent> constituents) {
    int start = first;
    for (RatedTree child : children) {
      Tree phrase = child.tree;
      if (!phrase.isLeaf()) {
        constituents.add(
            new Constituent(
                phrase.category(),
                phrase.function().orElse(null),
                start,
                start + phrase.length() - 1,
                start + HeadRules.headWord(phrase),
                child.confidence));
        child.addConstituents(start, constituents);
      }
      start += phrase.length();
    }
  }

  /** Counts the phrases below this one. */
  int brackets() {
    int count = 0;
    for (RatedTree child : children) {
      count += child.tree.isLeaf() ? 0 : 1 + child.brackets();
    }
    return count;
  }

  /** Returns how many of the phrases below this one can be expected to be right. */
  double expectedRight() {
    double sum = 0;
    for (RatedTree child : children) {
      sum += child.tree.isLeaf() ? 0 : child.confidence + child.expectedRight();
    }
    return sum;
  }
}
