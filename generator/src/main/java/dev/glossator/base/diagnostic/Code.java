package dev.glossator.base.diagnostic;

import java.util.Locale;

/** The kinds of problem. Scripts match on {@link #id()}, so a released constant is never renamed. */
public enum Code {
    CONFIG(Level.USAGE, "The configuration or `--set` has a wrong key, value or path."),
    OUTPUT_FOLDER(Level.USAGE, "The output folder holds the sources, or files that Glossator did not write."),
    DEPLOY_TARGET(Level.USAGE, "The remote or the branch cannot be used."),
    SERVE(Level.USAGE, "The port is not available, or the folders cannot be watched."),
    SELECTOR(Level.USAGE, "The `--selector` of `annotate` is not valid CSS, or matches in no page."),
    ARGUMENT(Level.USAGE, "A page, term or revision does not exist, or the options do not fit the site."),

    UNREADABLE_FILE(Level.ERROR, "A file cannot be read."),
    UNWRITABLE_FILE(Level.ERROR, "A file cannot be written."),
    LIMIT(Level.ERROR, "A file is past one of the limits, or memory ran out."),
    OUTPUT_CONFLICT(Level.ERROR, "Two sources want one output path."),
    OUTPUT_PATH(Level.ERROR, "A file cannot be published under its name."),
    DEPLOY(Level.ERROR, "Git failed."),
    LOOKUP(Level.ERROR, "A web service gave no usable answer."),
    NO_PAGES(Level.ERROR, "There is no page to publish."),
    GLOSSARY_SYNTAX(Level.ERROR, "A glossary in a data format cannot be parsed."),
    TEMPLATE(Level.ERROR, "The site's theme has a mistake."),
    INTERNAL(Level.ERROR, "Glossator itself has a fault."),

    IGNORED_SETTING(Level.WARNING, "A setting, usually another tool's, has no effect."),
    ENCODING(Level.WARNING, "A file is not Unicode, and its encoding was guessed."),
    SKIPPED_FILE(Level.WARNING, "A file was passed over, such as a symbolic link that leads out of the site."),
    UNPORTABLE_PATH(Level.WARNING, "Windows or macOS cannot hold a path."),
    REDIRECT(Level.WARNING, "A redirect leads nowhere, or in a circle."),
    FRONT_MATTER(Level.WARNING, "Front matter has a faulty key, or is never closed."),
    DUPLICATE_FOOTNOTE(Level.WARNING, "A footnote has two different texts. The first is shown."),
    BROKEN_INCLUDE(Level.WARNING, "An include's file or part is missing, lies outside the site, or includes itself."),
    BROKEN_LINK(Level.WARNING, "A link leads to no page or file."),
    BROKEN_ANCHOR(Level.WARNING, "A link's page lacks the id after `#`."),
    BROKEN_IMAGE(Level.WARNING, "An image's file does not exist."),
    NAVIGATION(Level.WARNING, "An item of the navigation leads nowhere."),
    EMPTY_GLOSSARY(Level.WARNING, "No entry was found in a glossary."),
    IGNORED_GLOSSARY(
            Level.WARNING,
            "A glossary is not read: another comes first, it lies outside the content folder, or its format is unknown."),
    SKIPPED_ENTRY(Level.WARNING, "A row, item, line or heading gave no entry."),
    UNSAFE_HTML(Level.WARNING, "Scripts or the like were removed from a definition or a page."),
    ENTRY_ATTRIBUTE(Level.WARNING, "An entry has an unknown or faulty attribute."),
    DUPLICATE_ENTRY(Level.WARNING, "Two entries have one id."),
    CONTESTED_PHRASE(Level.WARNING, "Several entries claim one phrase."),
    UNKNOWN_TERM(Level.WARNING, "A `term:` link or a relation names no entry."),
    BIBLIOGRAPHY_SYNTAX(Level.WARNING, "A record cannot be read in full."),
    BIBLIOGRAPHY_BLOCK(Level.WARNING, "A `bibliography` block has a faulty option."),
    DUPLICATE_REFERENCE(Level.WARNING, "Two records have one key."),
    UNKNOWN_CITATION(Level.WARNING, "No record has a citation's key."),
    CITATION_STYLE(Level.WARNING, "The style cannot format a record."),
    VISUAL_META(Level.WARNING, "A page with Visual-Meta has no author or date, or a file has no block to read."),
    INCOMPLETE_REFERENCE(Level.ADVICE, "A record has no title, and needs review."),
    PLAIN_CITATION(Level.ADVICE, "Plain text such as \"Smith (2020)\" fits exactly one record."),
    UNUSED_TERM(Level.ADVICE, "No page mentions an entry, or a page never shows a term of its own."),
    EMPTY_DEFINITION(Level.ADVICE, "An entry has no text, or only \"TODO\" or the like."),
    CIRCULAR_DEFINITION(Level.ADVICE, "Definitions only point at each other, or one at itself."),
    DUPLICATE_DEFINITION(Level.ADVICE, "Two entries of a glossary have the same text, of 30 characters or more."),
    LONG_BRIEF(Level.ADVICE, "A brief has more than 140 characters."),
    VAGUE_BRIEF(Level.ADVICE, "A brief is only a remark, or a reference that leads to no entry."),
    DOUBTFUL_SENSE(Level.ADVICE, "An entry is one of the five whose mentions are most often in doubt."),
    NOT_AN_ENTRY(Level.ADVICE, "A sub-heading or a bold bullet was read as part of a definition."),
    UNUSED_FOOTNOTE(Level.ADVICE, "Nothing refers to a footnote, so it is not shown."),
    UNSUPPORTED_SYNTAX(Level.ADVICE, "A component, a shortcode or a plugin runs only in another tool."),
    DUPLICATE_LINK_LABEL(Level.ADVICE, "A link's label has two different addresses. The first is used."),
    AVOIDED_NAME(Level.ADVICE, "A page uses a name that an entry lists under `avoid`."),
    HOST_LIMIT(Level.ADVICE, "Netlify or Cloudflare Pages would refuse the output."),
    SEARCH_HINT(Level.ADVICE, "A page's `keywords` or `search` has a value that search cannot use."),
    MISSING_TRANSLATION(
            Level.ADVICE,
            "A page or an entry has no translation in one of the site's `languages`, or a translated entry has an id that the original lacks."),
    UNTRANSLATED_TERM(
            Level.ADVICE,
            "A translated page uses the original's name for a term that its own glossary calls otherwise."),
    MISSING_READING(
            Level.ADVICE, "A Japanese name starts with a kanji and has no `reading`, so the index has it under \"…\"."),
    MISSING_ALT_TEXT(Level.ADVICE, "An image has no alt text. HTML's `alt=\"\"` marks a decoration, and passes.");

    /** How grave a problem is, unless {@code checks} says otherwise. */
    public enum Level {
        /** The output is right, and could be better. Only {@code check} warns of it. */
        ADVICE,
        /** The output may be wrong. */
        WARNING,
        ERROR,
        /** This is an error in the command or its configuration, not in the site. */
        USAGE
    }

    private final Level level;
    private final String cause;

    Code(Level level, String cause) {
        this.level = level;
        this.cause = cause;
    }

    /** Says in Markdown when the problem is reported. The manual's list of codes is generated from this. */
    public String cause() {
        return cause;
    }

    public Level level() {
        return level;
    }

    /** Tells whether {@code checks} may set its severity. An error leaves no site to publish, so it stays one. */
    public boolean isAdjustable() {
        return level == Level.ADVICE || level == Level.WARNING;
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
