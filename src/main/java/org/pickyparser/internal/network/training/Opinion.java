package org.pickyparser.internal.network.training;

/**
 * How probable one answer is for the words from {@code start} up to {@code end}. A treebank is
 * certain; a teacher also says how near it came to other answers, which is more to learn from.
 *
 * @param choice the number of a tag or a label, if the question has such answers
 */
record Opinion(int start, int end, int choice, float probability) {}
