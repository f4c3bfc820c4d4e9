/** The command line: one class for each command. */
@NullMarked
package dev.glossator.cli;

import org.jspecify.annotations.NullMarked;
