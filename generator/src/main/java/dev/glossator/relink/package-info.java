/** The {@code link} command, which writes the linker's decisions into the Markdown itself. */
@NullMarked
package dev.glossator.relink;

import org.jspecify.annotations.NullMarked;
