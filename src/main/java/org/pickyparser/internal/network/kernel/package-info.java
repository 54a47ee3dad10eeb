/**
 * The arithmetic that the network spends its time in: one {@link
 * org.pickyparser.internal.network.kernel.Kernel} interface, with a Vector API and a plain
 * implementation chosen at start-up.
 *
 * <p>Internal: anything here may change in any release.
 */
@NullMarked
package org.pickyparser.internal.network.kernel;

import org.jspecify.annotations.NullMarked;
