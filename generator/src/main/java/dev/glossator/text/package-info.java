/** Turns a file's bytes into text. Nothing else knows about encodings or line ends. */
@NullMarked
package dev.glossator.text;

import org.jspecify.annotations.NullMarked;
