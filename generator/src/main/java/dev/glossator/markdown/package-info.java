/** Markdown into a jsoup tree. Nothing else imports flexmark. */
@NullMarked
package dev.glossator.markdown;

import org.jspecify.annotations.NullMarked;
