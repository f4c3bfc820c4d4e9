package dev.glossator.glossary;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The names that a title holds. */
final class TitleNames {
    /** A bracket counts after a space or a script that needs none, or if it holds words; the one in O(n) does not. */
    private static final Pattern BRACKET = Pattern.compile(
            "(?:\\s+|(?<=[^\\p{ASCII}])|(?=（)|(?<=\\p{L})(?=\\(\\p{L}{2,}+ \\p{L}{2}))[(（]([^()（）]+)[)）]");

    private static final Pattern OPTIONAL_START = Pattern.compile("\\((\\p{L}{2}[\\p{L}\\d /-]*+)\\)\\s+(\\p{L}.*)");
    private static final Pattern OTHER_NAMES_AT_END = Pattern.compile(
            "(?i)(.*\\S)\\s+\\((?:or(?: just| simply)?|aka|a\\.k\\.a\\.|also (?:known as|called)|formerly(?: known as| called)?):? ([^()]+)\\)");
    private static final Pattern BETWEEN_NAMES = Pattern.compile(",? or |, ");
    private static final Pattern BETWEEN_CHOICES = Pattern.compile("(?<=\\p{Ll}{2}) ?/ ?");
    private static final Pattern QUOTED = Pattern.compile("[\"“„«](\\p{L}[^\"“”«»]*+)[\"”“»]");

    private static final Pattern BAR = Pattern.compile("(?<!\\|)[|｜](?!\\|)(?![^(]*\\))");
    /** Beside such text a bar is itself the subject, as in "a | b" and "Bitwise | operator". */
    private static final Pattern NO_NAME =
            Pattern.compile("(?i)\\P{L}*|[a-z]|the|(?:.* )?(?:operator|symbol|character|sign)s?|.*[<>{}\\[\\]=].*");

    private TitleNames() {}

    static List<Name> of(String title, List<String> separators) {
        Stream<String> parts = Stream.of(title);
        for (String separator : separators) {
            // A separator within brackets parts nothing.
            Pattern outsideBrackets = Pattern.compile(Pattern.quote(separator) + "(?![^(]*\\))");
            parts = parts.flatMap(outsideBrackets::splitAsStream);
        }
        return parts.flatMap(TitleNames::besideBars)
                .flatMap(TitleNames::besideOr)
                .flatMap(part -> SlashedNames.in(part).stream())
                .map(part -> unquoted(part.strip()))
                .filter(part -> !part.isEmpty())
                .flatMap(part -> ofPart(part).stream())
                .toList();
    }

    private static Stream<String> besideBars(String title) {
        List<String> parts = List.of(BAR.split(title, -1));
        boolean areNames =
                parts.stream().noneMatch(part -> NO_NAME.matcher(part.strip()).matches());
        return areNames ? parts.stream() : Stream.of(title);
    }

    /** "Or" parts names only in a closing bracket, or between a name and its abbreviation. */
    private static Stream<String> besideOr(String title) {
        Matcher others = OTHER_NAMES_AT_END.matcher(title.strip());
        if (others.matches()) {
            return Stream.concat(Stream.of(others.group(1)), BETWEEN_NAMES.splitAsStream(others.group(2)));
        }
        String[] sides = title.strip().split(" or ", -1);
        boolean areNames = sides.length == 2 && eitherAbbreviates(sides[0], sides[1]);
        return areNames ? Stream.of(sides) : Stream.of(title);
    }

    /** Quotation marks around a whole name are no part of it. */
    static String unquoted(String name) {
        Matcher quoted = QUOTED.matcher(name);
        return quoted.matches() ? quoted.group(1).strip() : name;
    }

    /** "(end) user" is "end user", and also "user" where no other entry has that name. */
    private static List<Name> ofPart(String part) {
        Matcher start = OPTIONAL_START.matcher(part);
        if (!start.matches()) {
            return withoutBrackets(part);
        }
        List<Name> names = new ArrayList<>(withoutBrackets(start.group(2) + " (" + start.group(1) + ")"));
        String bare = names.get(0).text();
        if (!abbreviates(start.group(1), bare)) {
            names.addAll(
                    0,
                    BETWEEN_CHOICES
                            .splitAsStream(start.group(1))
                            .map(words -> new Name(words.strip() + " " + bare, Name.Kind.TITLE))
                            .toList());
        }
        return names;
    }

    private static List<Name> withoutBrackets(String part) {
        String bare = BRACKET.matcher(part).replaceAll("").strip();
        List<Name> others = new ArrayList<>();
        boolean qualified = false;
        for (String inside : BRACKET.matcher(part)
                .results()
                .flatMap(found -> Stream.of(found.group(1).split(",\\s*")))
                .map(TitleNames::unquoted)
                .toList()) {
            if (abbreviates(inside, bare)) {
                others.add(new Name(inside, Name.Kind.ABBREVIATION));
            } else if (abbreviates(bare, inside)) {
                others.add(new Name(inside, Name.Kind.SYNONYM));
            } else {
                qualified = true;
            }
        }
        others.add(0, new Name(bare.isEmpty() ? part : bare, Name.Kind.TITLE, qualified));
        return others;
    }

    static boolean eitherAbbreviates(String one, String other) {
        return abbreviates(one, other) || abbreviates(other, one);
    }

    /** The letters must come from the name, so that "Bucket (AWS)" does not claim AWS. */
    private static boolean abbreviates(String candidate, String name) {
        if (candidate.length() >= name.length() && isLatin(name)) {
            return false;
        }
        if (candidate.matches("\\p{L}\\d+\\p{L}")) {
            return letters(name).startsWith(letters(candidate).substring(0, 1)); // K8s, i18n
        }
        long marks = candidate
                .codePoints()
                .filter(c -> Character.isUpperCase(c) || Character.isDigit(c))
                .count();
        if (candidate.contains(" ") || marks < 2 || letters(candidate).isEmpty()) {
            return false;
        }
        // A title in another script takes its abbreviation from the English, so letters prove nothing.
        return (isLatin(candidate) && !isLatin(name))
                || isTakenFrom(letters(candidate), name)
                || (Character.isDigit(candidate.charAt(0))
                        && letters(candidate).length() > 1
                        && isSubsequence(letters(candidate), letters(name))); // 2FA
    }

    private static boolean isTakenFrom(String letters, String name) {
        String full = letters(name);
        boolean startsAlike =
                full.startsWith(letters.substring(0, 1)) || (letters.startsWith("x") && full.contains("x"));

        String initials = Pattern.compile("[\\s-]+")
                .splitAsStream(name)
                .map(TitleNames::letters)
                .filter(word -> !word.isEmpty())
                .map(word -> word.substring(0, 1))
                .collect(joining());
        return (startsAlike && isSubsequence(letters, full))
                || Arrays.equals(
                        letters.chars().sorted().toArray(),
                        initials.chars().sorted().toArray()); // UTC
    }

    private static boolean isSubsequence(String letters, String full) {
        int at = -1;
        for (int i = 0; i < letters.length(); i++) {
            at = full.indexOf(letters.charAt(i), at + 1);
            if (at < 0) {
                return false;
            }
        }
        return true;
    }

    private static String letters(String text) {
        return text.replaceAll("\\P{L}", "").toLowerCase(Locale.ROOT);
    }

    private static boolean isLatin(String text) {
        return text.codePoints()
                .filter(Character::isLetter)
                .allMatch(c -> Character.UnicodeScript.of(c) == Character.UnicodeScript.LATIN);
    }
}
