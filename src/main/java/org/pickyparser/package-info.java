/**
 * Picky, an English tagger and constituency parser that gives every sentence a tree.
 *
 * <pre>{@code
 * Picky picky = Picky.load();
 * for (Parse parse : picky.parse("How do I get to MIT?"))
 *   System.out.println(parse.tree());
 * }</pre>
 *
 * <p>Public classes outside the {@code internal} packages stay compatible in later releases.
 */
@NullMarked
package org.pickyparser;

import org.jspecify.annotations.NullMarked;
