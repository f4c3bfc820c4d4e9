/** Where a built site is written. */
@NullMarked
package dev.glossator.output;

import org.jspecify.annotations.NullMarked;
