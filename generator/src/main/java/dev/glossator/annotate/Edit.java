package dev.glossator.annotate;

/** Replaces a stretch of a page's source text. */
record Edit(int start, int end, String markup) {
    static Edit insert(int at, String markup) {
        return new Edit(at, at, markup);
    }

    static Edit remove(int start, int end) {
        return new Edit(start, end, "");
    }
}
