package dev.glossator.glossary;

import java.util.List;
import java.util.regex.Pattern;

/** Tells a slash between two names from one within a name. Without spaces, as in TCP/IP, it is always within. */
final class SlashedNames {
    private static final Pattern SLASH = Pattern.compile("\\h/\\h(?![^(]*\\))");
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[\\h-]+");
    private static final Pattern CAPITALISED = Pattern.compile("\\p{Lu}.*\\p{Ll}.*|\\p{Lo}{2}.*");

    private SlashedNames() {}

    /** Keeps a pair whole, such as "CI / CD" or "push / pop", and names that share words, such as "Read / write lock". */
    static List<String> in(String title) {
        List<String> parts = SLASH.splitAsStream(title)
                .map(part -> TitleNames.unquoted(part.strip()))
                .toList();
        if (parts.size() < 2) {
            return List.of(title);
        }
        String first = parts.get(0);
        return parts.stream().skip(1).allMatch(other -> areNames(first, other)) ? parts : List.of(title);
    }

    private static boolean areNames(String first, String other) {
        return (hasSeveralWords(first) && hasSeveralWords(other))
                || TitleNames.eitherAbbreviates(first, other)
                || (!hasSeveralWords(other)
                        && CAPITALISED.matcher(first).matches()
                        && CAPITALISED.matcher(other).matches());
    }

    private static boolean hasSeveralWords(String name) {
        return BETWEEN_WORDS.matcher(name).find();
    }
}
