package dev.glossator.csl;

/**
 * One use of a style. citeproc tests none of the conditions that depend on these, so each gets a style of its own.
 *
 * @param section {@code citation} or {@code bibliography}
 * @param locator the kind of the cite's locator, or empty
 * @param names how many names to show at least, before "et al."
 */
record Variant(String section, boolean isForSorting, String locator, boolean isAmbiguous, int names) {
    static final Variant CITE = new Variant("citation", false, "", false, 0);
    static final Variant ENTRY = new Variant("bibliography", false, "", false, 0);

    /** An entry shows as much as was needed to tell its cite from others. */
    Variant forEntry() {
        return new Variant(ENTRY.section, false, "", isAmbiguous, names);
    }

    Variant forSorting() {
        return new Variant(section, true, locator, isAmbiguous, names);
    }

    Variant withLocator(String kind) {
        return new Variant(section, isForSorting, kind, isAmbiguous, names);
    }

    Variant ambiguous() {
        return new Variant(section, isForSorting, locator, true, names);
    }

    Variant withNames(int count) {
        return new Variant(section, isForSorting, locator, isAmbiguous, count);
    }
}
