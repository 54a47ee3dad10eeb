/**
 * Measures of a parser: its trees against a treebank's, and the work that its search did.
 *
 * <p>Internal: anything here may change in any release.
 */
@NullMarked
package org.pickyparser.internal.evaluation;

import org.jspecify.annotations.NullMarked;
