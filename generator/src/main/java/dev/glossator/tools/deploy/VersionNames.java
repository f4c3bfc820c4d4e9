package dev.glossator.tools.deploy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** What a version or an alias may be called, and how names are ordered. */
final class VersionNames {
    /** As in mike, names such as {@code dev} come before all numbered ones. */
    static final Comparator<String> NEWEST_FIRST = Comparator.<String, Boolean>comparing(
                    name -> !name.matches("v?\\d.*"))
            .thenComparing(VersionNames::parts, (one, other) -> Arrays.compare(one, other, VersionNames::compare))
            .thenComparing(Comparator.naturalOrder())
            .reversed();

    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}](?:[\\p{L}\\p{N}._+-]{0,98}[\\p{L}\\p{N}])?");
    private static final Pattern NEEDED_AT_ROOT = Pattern.compile("(?i)assets|CNAME|.*\\.(?:html|json|txt|xml)");
    private static final Pattern PART = Pattern.compile("\\d+|\\p{L}+");
    /** This ends every name. It sorts after "dev" and before "post", as a release does. */
    private static final String RELEASE = "final";

    private VersionNames() {}

    /** @param option where the names were given */
    static void check(String option, List<String> names) throws Refusal {
        for (String name : names) {
            if (!NAME.matcher(name).matches()) {
                throw new Refusal(
                        option,
                        "\"" + name + "\" is no name for a version's folder",
                        "use letters and digits, with . _ + or - between them, as in 2.1 or latest");
            }
            if (NEEDED_AT_ROOT.matcher(name).matches()) {
                throw new Refusal(option, "the site's root needs the name \"" + name + "\"", "choose another");
            }
        }
    }

    /** Tells 2.1 and v3 from 2.2rc1 and dev. The theme's versions.js has the same rule. */
    static boolean isRelease(String name) {
        return name.matches("v?\\d+(?:\\.(?:\\d+|x))*");
    }

    private static String[] parts(String name) {
        List<String> parts = new ArrayList<>();
        PART.matcher(name.toLowerCase(Locale.ROOT).replaceFirst("^v(?=\\d)", "") + " " + RELEASE)
                .results()
                .map(MatchResult::group)
                .forEach(part -> {
                    // 2.0rc1 is a candidate for 2.0.0 too.
                    while (!isNumber(part)
                            && !parts.isEmpty()
                            && parts.get(parts.size() - 1).matches("0+")) {
                        parts.remove(parts.size() - 1);
                    }
                    parts.add(part.matches("rc|pre|preview") ? "c" : part.equals("dev") ? "" : part);
                });
        return parts.toArray(String[]::new);
    }

    private static int compare(String part, String other) {
        if (isNumber(part) != isNumber(other)) {
            return isNumber(part) ? 1 : -1;
        }
        return isNumber(part) ? new BigInteger(part).compareTo(new BigInteger(other)) : part.compareTo(other);
    }

    private static boolean isNumber(String part) {
        return part.matches("\\d+");
    }
}
