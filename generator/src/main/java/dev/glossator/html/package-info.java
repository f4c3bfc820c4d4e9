/** What several stages need to know about jsoup trees. */
@NullMarked
package dev.glossator.html;

import org.jspecify.annotations.NullMarked;
