/** Moves Picky's values into and out of a CAS. Not API: anything here may change. */
@NullMarked
package org.pickyparser.uima.internal;

import org.jspecify.annotations.NullMarked;
