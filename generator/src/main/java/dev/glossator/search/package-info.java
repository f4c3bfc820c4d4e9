/** Lucene's index of a site, and its export for browsers. */
@NullMarked
package dev.glossator.search;

import org.jspecify.annotations.NullMarked;
