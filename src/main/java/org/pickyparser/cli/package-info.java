/**
 * The {@code picky} command. Each subcommand is a thin shell: it checks its options and calls the
 * library. The command line is a contract, and these classes are not.
 *
 * <p>Internal: anything here may change in any release.
 */
@NullMarked
package org.pickyparser.cli;

import org.jspecify.annotations.NullMarked;
