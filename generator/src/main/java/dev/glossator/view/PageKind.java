package dev.glossator.view;

import java.util.Locale;

/** The kinds of page. Each has a template of its name, and may have a variable of its own for its details. */
public enum PageKind {
    PAGE(""),
    TERM("term"),
    GLOSSARY("glossary"),
    USES("uses"),
    TERM_INDEX("termIndex"),
    LIST("list"),
    REFERENCES("references"),
    FOLDER("folder"),
    POSTS("posts"),
    TAGS("tags"),
    NOT_FOUND("");

    private final String variable;

    PageKind(String variable) {
        this.variable = variable;
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Empty for a kind without details. */
    public String variable() {
        return variable;
    }
}
