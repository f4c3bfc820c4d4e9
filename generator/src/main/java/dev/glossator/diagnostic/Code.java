package dev.glossator.diagnostic;

import java.util.Locale;

/** The kinds of problem. Scripts match on {@link #id()}, so a released constant is never renamed. */
public enum Code {
    CONFIG(Level.USAGE),
    OUTPUT_FOLDER(Level.USAGE),
    DEPLOY_TARGET(Level.USAGE),
    SERVE(Level.USAGE),
    SELECTOR(Level.USAGE),

    UNREADABLE_FILE(Level.ERROR),
    UNWRITABLE_FILE(Level.ERROR),
    OUTPUT_CONFLICT(Level.ERROR),
    OUTPUT_PATH(Level.ERROR),
    DEPLOY(Level.ERROR),
    NO_PAGES(Level.ERROR),
    GLOSSARY_SYNTAX(Level.ERROR),
    TEMPLATE(Level.ERROR),
    INTERNAL(Level.ERROR),

    IGNORED_SETTING(Level.WARNING),
    ENCODING(Level.WARNING),
    SKIPPED_FILE(Level.WARNING),
    UNPORTABLE_PATH(Level.WARNING),
    REDIRECT(Level.WARNING),
    FRONT_MATTER(Level.WARNING),
    BROKEN_LINK(Level.WARNING),
    BROKEN_ANCHOR(Level.WARNING),
    BROKEN_IMAGE(Level.WARNING),
    NAVIGATION(Level.WARNING),
    EMPTY_GLOSSARY(Level.WARNING),
    IGNORED_GLOSSARY(Level.WARNING),
    SKIPPED_ENTRY(Level.WARNING),
    UNSAFE_HTML(Level.WARNING),
    ENTRY_ATTRIBUTE(Level.WARNING),
    DUPLICATE_ENTRY(Level.WARNING),
    CONTESTED_PHRASE(Level.WARNING),
    UNUSED_TERM(Level.WARNING),
    UNKNOWN_TERM(Level.WARNING);

    /** How grave a problem is. {@code USAGE} is an error in the command or its configuration, not in the site. */
    public enum Level {
        WARNING,
        ERROR,
        USAGE
    }

    private final Level level;

    Code(Level level) {
        this.level = level;
    }

    public Level level() {
        return level;
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
