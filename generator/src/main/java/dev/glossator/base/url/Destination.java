package dev.glossator.base.url;

import java.util.Locale;
import java.util.regex.Pattern;

/**
 * A URL that an author wrote, taken apart.
 *
 * @param scheme in lower case; empty for a path within the site
 * @param path decoded
 * @param query with its question mark, or empty
 * @param fragment decoded, without its hash
 */
public record Destination(String scheme, String path, String query, String fragment) {
    /** Two colons make no scheme: {@code std::mem} is a name for some other tool to resolve. */
    private static final Pattern SCHEME = Pattern.compile("[a-zA-Z][a-zA-Z0-9+.-]*+:(?!:)");

    public static Destination parse(String url) {
        String text = url.strip();
        int hash = text.indexOf('#');
        int end = hash < 0 ? text.length() : hash;
        int question = text.indexOf('?');
        int pathEnd = question < 0 ? end : Math.min(question, end);
        int colon = text.indexOf(':');
        boolean hasScheme = colon > 0 && SCHEME.matcher(text).lookingAt();
        return new Destination(
                hasScheme ? text.substring(0, colon).toLowerCase(Locale.ROOT) : "",
                PercentCoding.decode(text.substring(hasScheme ? colon + 1 : 0, pathEnd)),
                text.substring(pathEnd, end),
                hash < 0 ? "" : PercentCoding.decode(text.substring(hash + 1)));
    }

    /** Tells whether this is {@code term:NAME}, a link to a glossary entry. */
    public boolean isTerm() {
        return scheme.equals("term");
    }

    /** Gives the name in a term link, where {@code #} and {@code ?} are only characters. */
    public static String termName(String url) {
        return PercentCoding.decode(url.substring(url.indexOf(':') + 1)).strip();
    }

    public boolean isExternal() {
        return scheme.isEmpty() ? path.startsWith("//") : !isTerm();
    }
}
