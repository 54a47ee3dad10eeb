/**
 * A whole run of {@code picky train}: reads the files, trains with checkpoints and a score each
 * epoch, and writes the model.
 *
 * <p>Internal: anything here may change in any release.
 */
@NullMarked
package org.pickyparser.internal.training;

import org.jspecify.annotations.NullMarked;
