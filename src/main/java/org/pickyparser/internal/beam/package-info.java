/**
 * Parsers that read from left to right and keep a beam of analyses: Roark and Johnson's top-down
 * parser, and Manning and Carpenter's left-corner parser.
 *
 * <p>Internal: anything here may change in any release.
 */
@NullMarked
package org.pickyparser.internal.beam;

import org.jspecify.annotations.NullMarked;
