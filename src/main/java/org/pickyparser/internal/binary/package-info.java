/**
 * The primitives that model files and checkpoints are written in.
 *
 * <p>Internal: anything here may change in any release.
 */
@NullMarked
package org.pickyparser.internal.binary;

import org.jspecify.annotations.NullMarked;
