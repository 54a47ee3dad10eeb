/**
 * What sets speech apart from writing: finds fillers, editing phrases and a transcriber's notes,
 * takes them and the repairs out of a sentence, and puts them back into the tree of the rest.
 *
 * <p>Internal: anything here may change in any release.
 */
@NullMarked
package org.pickyparser.internal.speech;

import org.jspecify.annotations.NullMarked;
