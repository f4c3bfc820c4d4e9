/** The glossary model, and a reader for each way of writing one. */
@NullMarked
package dev.glossator.glossary;

import org.jspecify.annotations.NullMarked;
