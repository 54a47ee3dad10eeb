/**
 * Symbols, rules, tree transforms, count models and head rules: what is read from a treebank by
 * counting.
 *
 * <p>Internal: anything here may change in any release.
 */
@NullMarked
package org.pickyparser.internal.grammar;

import org.jspecify.annotations.NullMarked;
