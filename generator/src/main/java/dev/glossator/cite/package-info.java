/** What a page says about its sources: citations in its text, and the options of a {@code bibliography} block. */
@NullMarked
package dev.glossator.cite;

import org.jspecify.annotations.NullMarked;
