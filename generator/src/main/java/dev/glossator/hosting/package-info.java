/** The files that hosts, crawlers and old links look for. */
@NullMarked
package dev.glossator.hosting;

import org.jspecify.annotations.NullMarked;
