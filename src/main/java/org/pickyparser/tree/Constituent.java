package org.pickyparser.tree;

import org.jspecify.annotations.Nullable;

/**
 * A phrase of a parse, located by token indices that count from 0.
 *
 * @param label the category, never with a function tag
 * @param function the function tag, such as {@code SBJ}, or null if the phrase has none
 * @param first the index of its first token
 * @param last the index of its last token
 * @param head the index of its head token
 * @param confidence the probability that a phrase with this label covers just these tokens
 */
public record Constituent(
    String label, @Nullable String function, int first, int last, int head, double confidence) {}
