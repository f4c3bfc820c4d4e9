package dev.glossator.input.bibliography;

import static dev.glossator.base.text.TextTables.pairs;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Converts between text and the LaTeX of BibTeX's fields. */
public final class Latex {
    private static final Pattern ESCAPE_IN_ADDRESS = Pattern.compile("\\{\\\\([_%&#~$])}|\\\\([_%&#~$])(?:\\{})?");
    private static final Pattern LATER_CAPITALS = Pattern.compile("(?<=[\\s(/-])\\p{Lu}[\\p{L}\\p{M}\\p{N}]*+");
    private static final Pattern LIGATURE = Pattern.compile("(?<=-)(?=-)|(?<=')(?=')");

    private static final Pattern SPECIAL = Pattern.compile("[\\\\{}~^`&%$#_]");
    private static final Map<String, String> SPELLED = pairs(
            "\\ textbackslash  { textbraceleft  } textbraceright  ~ textasciitilde  ^ textasciicircum  ` textasciigrave");

    private Latex() {}

    public static String plain(String latex) {
        return new LatexDecoder(latex, false).decode();
    }

    static String rich(String latex) {
        return new LatexDecoder(latex, true).decode();
    }

    /** Reads a URL or a DOI, which some programs escape and printing may break across lines. */
    static String address(String latex) {
        String bare =
                latex.strip().replaceFirst("(?s)^(?:\\\\url)?\\{(.*)}$", "$1").replaceAll("\\s", "");
        return ESCAPE_IN_ADDRESS.matcher(bare).replaceAll("$1$2");
    }

    /** Braces are the only characters that a verbatim field cannot hold. */
    public static String ofAddress(String address) {
        return address.replace("{", "%7B").replace("}", "%7D").replace("\\", "%5C");
    }

    /** Gives LaTeX that reads as this text, and whose braces are balanced. */
    public static String escape(String text) {
        String latex = SPECIAL.matcher(text)
                .replaceAll(found ->
                        SPELLED.containsKey(found.group()) ? "\\\\" + SPELLED.get(found.group()) + "{}" : "\\\\$0");
        return LIGATURE.matcher(latex).replaceAll("{}");
    }

    /** Gives the end of the command's name that starts after a backslash: some letters, or one other character. */
    static int endOfCommand(String latex, int start) {
        int end = start;
        while (end < latex.length() && latex.charAt(end) < 128 && Character.isLetter(latex.charAt(end))) {
            end++;
        }
        return end > start ? end : Math.min(latex.length(), start + 1);
    }

    /** Gives the offset of the brace that closes the group which an offset is in, or else the text's length. */
    static int endOfGroup(String latex, int from) {
        int depth = 1;
        for (int at = from; at < latex.length(); at++) {
            depth += latex.charAt(at) == '{' ? 1 : 0;
            if (latex.charAt(at) == '}' && --depth == 0) {
                return at;
            }
        }
        return latex.length();
    }

    /** @param isTitle whether to protect its capitals, which BibTeX's styles would otherwise lower */
    static String ofRich(String rich, boolean isTitle) {
        StringBuilder latex = new StringBuilder();
        for (RichText.Run run : RichText.runs(rich)) {
            String text = escape(run.text());
            if (isTitle && !run.tags().contains(RichText.NO_CASE)) {
                text = LATER_CAPITALS.matcher(text).replaceAll("{$0}");
            }
            for (RichText tag : run.tags()) {
                text = (tag == RichText.NO_CASE ? "" : "\\" + tag.command()) + "{" + text + "}";
            }
            latex.append(text);
        }
        return latex.toString();
    }

    /** Parts a field at a separator that stands outside all braces. */
    static List<String> split(String latex, Pattern separator) {
        List<String> parts = new ArrayList<>();
        Matcher found = separator.matcher(latex).useTransparentBounds(true);
        int depth = 0;
        int start = 0;
        for (int at = 0; at < latex.length(); ) {
            if (depth == 0 && found.region(at, latex.length()).lookingAt()) {
                parts.add(latex.substring(start, at));
                at = found.end();
                start = at;
            } else {
                char c = latex.charAt(at++);
                depth += c == '{' ? 1 : 0;
                depth -= c == '}' && depth > 0 ? 1 : 0;
            }
        }
        parts.add(latex.substring(start));
        return parts.stream().map(String::strip).toList();
    }
}
