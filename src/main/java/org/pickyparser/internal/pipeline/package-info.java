/**
 * Takes sentences through the tagger and a parser: cuts long ones, batches them for the network,
 * and rates the trees that the search finds.
 *
 * <p>Internal: anything here may change in any release.
 */
@NullMarked
package org.pickyparser.internal.pipeline;

import org.jspecify.annotations.NullMarked;
