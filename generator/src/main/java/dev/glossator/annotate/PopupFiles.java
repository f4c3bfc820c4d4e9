package dev.glossator.annotate;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import dev.glossator.glossary.Entry;
import dev.glossator.output.Output;
import dev.glossator.site.SiteModel;
import dev.glossator.theme.Theme;
import dev.glossator.url.PercentCoding;
import dev.glossator.view.Views;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The script and the stylesheet that a host's pages load. Their names hold no hash, so that a changed definition does
 * not change every page.
 */
final class PopupFiles {
    static final String SCRIPT = "annotate.js";
    static final String STYLES = "annotate.css";

    /** Otherwise a browser reads them in the encoding of the page that loads them. */
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    private static final Pattern RULE = Pattern.compile("([^{}]*+)\\{([^{}]*+)}");
    private static final Pattern END_OF_DECLARATION = Pattern.compile("(?m)(?:\\s*!important)?;$");

    /** A rem is whatever the host makes it, and some make it ten pixels. */
    private static final Pattern REMS = Pattern.compile("(?<=[ (])([\\d.]+)rem\\b");

    private PopupFiles() {}

    /** What a term's markup calls an entry by. It holds no space. */
    static String nameOf(Entry entry) {
        return PercentCoding.encodePath(entry.key());
    }

    static void write(SiteModel site, Output output) {
        output.write(SCRIPT, BYTE_ORDER_MARK + script(site));
        output.write(STYLES, BYTE_ORDER_MARK + shielded(site.theme().bundle("annotate/host.css")));
    }

    /** A site that swaps pages may run it once for each. */
    private static String script(SiteModel site) {
        Theme theme = site.theme();
        String definitions = theme.definitions(
                new Views(site.index(), theme, theme).definitions(entry -> "glossator-definition-" + nameOf(entry)));
        return "if (!window.glossatorDefinitions) {\nwindow.glossatorDefinitions = \""
                + String.valueOf(JsonStringEncoder.getInstance().quoteAsString(definitions)) + "\";\n"
                + theme.bundle("annotate/host.js") + "}\n";
    }

    /** An important declaration in a layer beats any of the host's outside one, however specific or important. */
    private static String shielded(String styles) {
        return RULE.matcher(REMS.matcher(styles).replaceAll("calc($1 * 16px)"))
                .replaceAll(rule -> Matcher.quoteReplacement(
                        rule.group(1).contains(".glossator-popup")
                                ? "\n@layer glossator {" + rule.group(1) + "{"
                                        + END_OF_DECLARATION
                                                .matcher(rule.group(2))
                                                .replaceAll(" !important;") + "}}"
                                : rule.group()));
    }
}
