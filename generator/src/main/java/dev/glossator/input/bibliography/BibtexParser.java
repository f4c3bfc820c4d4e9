package dev.glossator.input.bibliography;

import dev.glossator.base.diagnostic.Code;
import dev.glossator.base.diagnostic.Location;
import dev.glossator.base.diagnostic.Problems;
import dev.glossator.base.diagnostic.SyntaxFault;
import dev.glossator.base.text.LineIndex;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Parses BibTeX and BibLaTeX. An entry ends, at the latest, where a line starts another, so that a fault costs only its
 * own entry. As in BibTeX, a macro holds for the files that are parsed after it too.
 */
public final class BibtexParser {
    private static final Pattern OPENING = Pattern.compile("@[ \\t]*+([A-Za-z][\\w-]{0,40}+)\\s{0,40}+([{(])");
    private static final Pattern NEXT_ENTRY = Pattern.compile("(?m)^[ \\t]*+(?=" + OPENING.pattern() + ")");
    private static final Pattern FALSE_START = Pattern.compile("@[A-Za-z]{3,20}+[^\\n,@]{0,100}+,");

    /** Macros that are made of macros can double a text with every line. */
    private static final int MOST_EXPANDED = 20_000_000;

    private final Map<String, String> macros = new HashMap<>();
    private final List<String> preambles = new ArrayList<>();
    private final Problems problems;
    private long expanded;
    private boolean hasOpenComment;

    /** An entry and the line on which it starts. */
    public record Found(BibtexEntry entry, Location location) {}

    public BibtexParser(Problems problems) {
        this.problems = problems;
        Months.MACROS.forEach(month -> macros.put(month, month));
    }

    List<String> preambles() {
        return List.copyOf(preambles);
    }

    /** @param start where the text's first line stands in its file */
    public List<Found> parse(String text, Location start) {
        List<Found> entries = new ArrayList<>();
        LineIndex index = new LineIndex(text, start.line());
        IntFunction<Location> lines = offset -> start.atLine(index.lineAt(offset));
        Matcher opening = OPENING.matcher(text);
        Matcher next = NEXT_ENTRY.matcher(text);
        int limit = 0;
        hasOpenComment = false;
        for (int at = 0; at < text.length(); ) {
            char c = text.charAt(at);
            if (c == '%' && startsLine(text, at)) {
                int end = text.indexOf('\n', at);
                at = end < 0 ? text.length() : end;
            } else if (c == '@' && opening.region(at, text.length()).lookingAt()) {
                if (limit < opening.end()) {
                    limit = next.find(opening.end()) ? next.start() : text.length();
                }
                at = read(text, opening.toMatchResult(), limit, lines, entries);
            } else {
                if (c == '@'
                        && startsLine(text, at)
                        && FALSE_START.matcher(text).region(at, text.length()).lookingAt()) {
                    reportSkipped(lines.apply(at), "no brace follows its type");
                }
                at++;
            }
        }
        return entries;
    }

    private static boolean startsLine(String text, int at) {
        int before = at - 1;
        while (before >= 0 && (text.charAt(before) == ' ' || text.charAt(before) == '\t')) {
            before--;
        }
        return before < 0 || text.charAt(before) == '\n';
    }

    /** Gives the offset at which to go on. */
    private int read(String text, MatchResult opening, int limit, IntFunction<Location> lines, List<Found> entries) {
        String type = opening.group(1).toLowerCase(Locale.ROOT);
        Location location = lines.apply(opening.start());
        if (type.equals("comment")) {
            return endOfComment(text, opening.end(), location);
        }
        char closer = opening.group(2).equals("{") ? '}' : ')';
        String fault = "";
        int reached = opening.end();
        for (boolean honoursEscapes : List.of(false, true)) {
            BibtexCursor cursor = new BibtexCursor(text, opening.end(), limit, honoursEscapes);
            Problems own = new Problems();
            try {
                body(type, cursor, closer, new Context(location, own)).ifPresent(entries::add);
                problems.addAll(own.inFileOrder());
                return cursor.position();
            } catch (SyntaxFault e) {
                fault = String.valueOf(e.getMessage());
                reached = Math.max(reached, cursor.position());
            }
        }
        reportSkipped(
                location,
                fault + (reached < limit ? " on line " + lines.apply(reached).line() : ""));
        return reached;
    }

    /** People wrap whole entries in a comment to put them aside. After one that is never closed, none hides anything. */
    private int endOfComment(String text, int from, Location location) {
        if (text.charAt(from - 1) != '{' || hasOpenComment) {
            return from;
        }
        int end = Latex.endOfGroup(text, from);
        if (end == text.length()) {
            hasOpenComment = true;
            problems.report(
                    location,
                    Code.BIBLIOGRAPHY_SYNTAX,
                    "this comment is never closed, so the entries after it were read",
                    "close its brace");
        }
        return hasOpenComment ? from : end + 1;
    }

    private void reportSkipped(Location location, String fault) {
        problems.report(
                location,
                Code.BIBLIOGRAPHY_SYNTAX,
                "this entry was skipped, as " + fault,
                "write it as @type{key, field = {value}, ...}");
    }

    private record Context(Location location, Problems problems) {
        void warn(String fault, String remedy) {
            problems.report(location, Code.BIBLIOGRAPHY_SYNTAX, fault, remedy);
        }
    }

    private Optional<Found> body(String type, BibtexCursor cursor, char closer, Context context) throws SyntaxFault {
        if (type.equals("preamble")) {
            preambles.add(value(cursor, context));
            return Optional.empty();
        }
        String key = cursor.key(closer);
        Map<String, String> fields = readFields(cursor, closer, key.isEmpty(), context);
        if (type.equals("string")) {
            macros.putAll(fields);
            return Optional.empty();
        }
        return Optional.of(new Found(new BibtexEntry(type, key, fields), context.location()));
    }

    private Map<String, String> readFields(BibtexCursor cursor, char closer, boolean isKeyless, Context context)
            throws SyntaxFault {
        Map<String, String> fields = new LinkedHashMap<>();
        while (true) {
            boolean separated = isKeyless && fields.isEmpty();
            cursor.skipDoubt();
            while (cursor.take(',')) {
                separated = true;
                cursor.skipDoubt();
            }
            if (cursor.take(closer)) {
                return fields;
            }
            if (cursor.peek() == 0 || !separated) {
                throw new SyntaxFault(cursor.peek() == 0 ? "it is never closed" : "a comma is missing");
            }
            String name = cursor.name().toLowerCase(Locale.ROOT);
            if (name.isEmpty() || !cursor.take('=')) {
                throw new SyntaxFault("a field's name or its \"=\" is missing");
            }
            add(fields, name, value(cursor, context), context);
        }
    }

    private static void add(Map<String, String> fields, String name, String value, Context context) {
        String first = fields.putIfAbsent(name, value);
        if (first != null && !first.equals(value)) {
            context.warn("this entry has \"" + name + "\" twice, and the first was kept", "merge the two");
        }
    }

    private String value(BibtexCursor cursor, Context context) throws SyntaxFault {
        StringBuilder value = new StringBuilder();
        do {
            value.append(
                    cursor.peek() == '{' || cursor.peek() == '"' ? cursor.delimited() : bare(cursor.name(), context));
        } while (cursor.take('#'));
        return value.toString();
    }

    private String bare(String name, Context context) throws SyntaxFault {
        if (name.isEmpty()) {
            throw new SyntaxFault("a value is missing");
        }
        String known = macros.get(name.toLowerCase(Locale.ROOT));
        if (known == null) {
            if (!Character.isDigit(name.charAt(0)) && Months.number(name).isEmpty()) {
                context.warn(
                        "no @string defines \"" + name + "\", so it was taken as text",
                        "define it, or put it in braces");
            }
            return name;
        }
        expanded += known.length();
        if (expanded > MOST_EXPANDED) {
            throw new SyntaxFault("its macros expand to too much text");
        }
        return known;
    }
}
