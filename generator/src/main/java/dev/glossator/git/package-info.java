/** Runs git. */
@NullMarked
package dev.glossator.git;

import org.jspecify.annotations.NullMarked;
