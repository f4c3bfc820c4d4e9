package dev.glossator.glossary;

import java.util.Locale;

/**
 * A phrase that stands for an entry.
 *
 * @param qualified whether it is a title that lost a qualifier, as "Kernel" from "Kernel (statistics)"
 */
public record Name(String text, Kind kind, boolean qualified) {
    /** The kinds of name, from the strongest claim on a phrase to the weakest. */
    public enum Kind {
        TITLE,
        ABBREVIATION,
        SYNONYM,
        ALIAS,
        VARIATION;

        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public Name(String text, Kind kind) {
        this(text, kind, false);
    }
}
