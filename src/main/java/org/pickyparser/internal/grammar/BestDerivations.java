package org.pickyparser.internal.grammar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pickyparser.tree.Tree;

/** The most probable tree under each symbol of a grammar, whatever the sentence. Immutable. */
public final class BestDerivations {
  private final Pcfg grammar;
  private final double[] scores;
  private final int[] bestRules;

  private BestDerivations(Pcfg grammar, double terminalScore) {
    this.grammar = grammar;
    scores = new double[grammar.size()];
    bestRules = new int[grammar.size()];
    Arrays.fill(scores, Double.NEGATIVE_INFINITY);
    Arrays.fill(scores, 0, grammar.root(), terminalScore);
    boolean improved = true;
    while (improved) {
      improved = false;
      // Children tend to be numbered after their parents, so few rounds are needed this way.
      for (int symbol = grammar.size() - 1; symbol >= grammar.root(); symbol--) {
        improved |= improve(symbol);
      }
    }
  }

  public static BestDerivations ofAnyTags(Pcfg grammar) {
    return new BestDerivations(grammar, 0);
  }

  public static BestDerivations ofNoWords(Pcfg grammar) {
    return new BestDerivations(grammar, Double.NEGATIVE_INFINITY);
  }

  private boolean improve(int symbol) {
    double before = scores[symbol];
    List<Rule> rules = grammar.rules(symbol);
    for (int index = 0; index < rules.size(); index++) {
      Rule rule = rules.get(index);
      double score = rule.score();
      for (int i = 0; i < rule.arity(); i++) {
        score += scores[rule.child(i)];
      }
      if (score > scores[symbol]) {
        scores[symbol] = score;
        bestRules[symbol] = index;
      }
    }
    return scores[symbol] > before;
  }

  /** Returns the tree's log probability, which is negative infinity if there is no such tree. */
  public double score(int symbol) {
    return scores[symbol];
  }

  /** Builds the tree of a symbol that has one. Its words are placeholders. */
  public Tree tree(int symbol) {
    if (grammar.isTerminal(symbol)) {
      return Tree.leaf(grammar.name(symbol), Lexicon.PLACEHOLDER);
    }
    Rule rule = grammar.rules(symbol).get(bestRules[symbol]);
    List<Tree> children = new ArrayList<>();
    for (int i = 0; i < rule.arity(); i++) {
      children.add(tree(rule.child(i)));
    }
    return Tree.phrase(grammar.name(symbol), children);
  }
}
