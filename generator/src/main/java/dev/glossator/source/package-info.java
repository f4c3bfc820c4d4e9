/** Finds a site's files, and splits pages into front matter and Markdown. */
@NullMarked
package dev.glossator.source;

import org.jspecify.annotations.NullMarked;
