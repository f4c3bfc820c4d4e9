package dev.glossator.base.html;

/** The names by which later stages know what the Markdown stage made. */
public final class Markup {
    /** This is the element that {@code [[toc]]} leaves. */
    public static final String TOC = "glossator-toc";
    /** This is the element that {@code [[glossary]]} leaves; its {@code path} attribute may name one glossary. */
    public static final String GLOSSARY = "glossator-glossary";
    /** This is an element for interface text; its {@code key} attribute names the message. */
    public static final String MESSAGE = "glossator-message";

    public static final String FOOTNOTES = "footnotes";
    public static final String FOOTNOTE_REFERENCE = "footnote-reference";
    public static final String FOOTNOTE_RETURN = "footnote-return";
    public static final String ALERT_TITLE = "alert-title";
    /** This is the attribute of a {@code pre} that holds a fenced block's title. */
    public static final String CODE_TITLE = "data-title";

    /** A {@code code} element of this class holds TeX. */
    public static final String MATH = "glossator-math";

    /** An element of this class holds a diagram's source in a {@code pre}. */
    public static final String DIAGRAM = "glossator-diagram";

    /** A definition list of this class was declared to be a glossary. */
    public static final String TERM_LIST = "glossary-terms";

    public static final String TABS = "glossator-tabs";

    /** An element of this class lies behind a code block, and numbers or highlights its lines. */
    public static final String CODE_LINES = "glossator-lines";

    /** An element of this class needs the styles that plain Markdown does without. */
    public static final String STYLED = "glossator-styled";

    /** An empty element of this class stands where another tool would have put something; its title names that. */
    public static final String PLACEHOLDER = "placeholder";

    /** A link or an image with this scheme names a file or an entry wherever it lies, as a wiki link does. */
    public static final String BY_NAME = "by-name:";

    /** A link with this scheme names an entry. */
    public static final String TERM = "term:";

    /** This attribute holds what to show if nothing has that name. Without it, the name is taken for a path. */
    public static final String UNLESS_FOUND = "data-unless-found";

    /** This attribute of a heading holds other ids that are to lead there, if they are free. */
    public static final String OTHER_IDS = "data-other-ids";

    private Markup() {}
}
