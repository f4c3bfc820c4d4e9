/** The goals of the Maven plugin. They use only the Java API. */
@NullMarked
package dev.glossator.maven;

import org.jspecify.annotations.NullMarked;
