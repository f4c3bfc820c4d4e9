/** The Java API. Sub-packages are internal, and may change in any release. */
@NullMarked
package dev.glossator;

import org.jspecify.annotations.NullMarked;
