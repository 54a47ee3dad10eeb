package org.pickyparser.internal.grammar.transform;

import org.pickyparser.tree.Tree;

/** A change of trees that can be undone. An empty phrase stands for a rule that rewrites as ε. */
public interface Transform {
  Tree apply(Tree root);

  /** Undoes {@link #apply}, for any tree that a grammar of transformed trees derives. */
  Tree invert(Tree root);

  /**
   * Reads names such as {@code PA,LC,RB1}, to be applied from left to right. An empty text, or
   * {@code none}, changes nothing.
   *
   * @throws IllegalArgumentException naming a transform that is unknown or cannot stand there
   */
  static Transform parse(String names) {
    return Composition.of(names);
  }
}
