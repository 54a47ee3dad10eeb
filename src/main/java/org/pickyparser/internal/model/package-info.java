/**
 * The model file, and what it holds.
 *
 * <p>Internal: anything here may change in any release.
 */
@NullMarked
package org.pickyparser.internal.model;

import org.jspecify.annotations.NullMarked;
