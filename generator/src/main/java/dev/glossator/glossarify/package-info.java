/** Translates the configuration of glossarify-md into Glossator's settings. */
@NullMarked
package dev.glossator.glossarify;

import org.jspecify.annotations.NullMarked;
