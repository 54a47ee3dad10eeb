/**
 * Trains the network: examples in several styles, the losses, the optimiser and checkpoints. The
 * same seed gives the same weights on any number of threads.
 *
 * <p>Internal: anything here may change in any release.
 */
@NullMarked
package org.pickyparser.internal.network.training;

import org.jspecify.annotations.NullMarked;
