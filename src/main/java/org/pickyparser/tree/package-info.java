/**
 * The values that Picky reads and returns: a {@link org.pickyparser.tree.Sentence} of {@link
 * org.pickyparser.tree.Token}s goes in, and a {@link org.pickyparser.tree.Parse} with its {@link
 * org.pickyparser.tree.Tree} comes out. All are immutable. {@code Parse} is for callers to use, not
 * to implement: it may gain methods.
 */
@NullMarked
package org.pickyparser.tree;

import org.jspecify.annotations.NullMarked;
