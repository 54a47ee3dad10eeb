package org.pickyparser.tree;

/**
 * The work that a parser did in one phase of its search.
 *
 * @param phase 1, 2 or 3
 * @param predicted the edges that were proposed
 * @param advanced the edges that came of joining an edge with a neighbouring constituent
 * @param completed the edges that were completed as constituents
 */
public record SearchEffort(int phase, long predicted, long advanced, long completed) {}
