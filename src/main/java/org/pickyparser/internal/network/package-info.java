/**
 * The neural model. {@link org.pickyparser.internal.network.Network} reads a batch of sentences and
 * gives each word's tag and each span's label probabilities. One forward pass serves both parsing
 * and training: a {@link org.pickyparser.internal.network.Graph} that is learning also records how
 * to go back.
 *
 * <p>Internal: anything here may change in any release.
 */
@NullMarked
package org.pickyparser.internal.network;

import org.jspecify.annotations.NullMarked;
