package org.pickyparser.tree;

/**
 * One of a sentence's best trees.
 *
 * @param tree the tree, under {@code ROOT}
 * @param score the natural logarithm of its weight; it compares only with the scores of the same
 *     sentence's other trees
 */
public record Alternative(Tree tree, double score) {}
