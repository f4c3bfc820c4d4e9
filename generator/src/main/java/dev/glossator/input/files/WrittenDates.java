package dev.glossator.input.files;

import static dev.glossator.base.text.TextTables.pairs;

import dev.glossator.base.yaml.YamlValue;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a date in the ways that people and other generators write one. */
final class WrittenDates {
    private static final Pattern TIME = Pattern.compile(
            "(?i)(?:T|,?\\s+(?:at\\s+)?)(\\d{1,2}):(\\d\\d)(?::(\\d\\d)(?:[.,]\\d+)?)?\\s*(?:([ap])\\.?m\\b\\.?)?"
                    + "\\s*(?:Z\\b|UTC|GMT)?([+-]\\d\\d(?::?\\d\\d)?)?\\s*[(\\[]?([a-z][\\w/]*+)?[^\\d]*+");

    /** The abbreviations of RFC 822 and others that have one common meaning, with their hours east of Greenwich. */
    private static final Map<String, String> ZONES = pairs("""
            PST -8  PDT -7  MST -7  MDT -6  CST -6  CDT -5  EST -5  EDT -4  UT 0  WET 0  BST 1  CET 1  MEZ 1  WEST 1  CEST 2  EET 2
            MESZ 2  EEST 3  MSK 3  AWST 8  HKT 8  SGT 8  JST 9  KST 9  AEST 10  AEDT 11  NZST 12  NZDT 13""");

    private static final Pattern PART = Pattern.compile("(\\d{1,8})(?:st|nd|rd|th|er)?|(\\p{L}+)");
    private static final Pattern COMPACT = Pattern.compile("^(\\d{4})(\\d\\d)(\\d\\d)$");
    private static final int MONTHS = 12;

    private WrittenDates() {}

    /** Midnight and UTC stand in for what is not written, so that a site is the same wherever it is built. */
    static Optional<OffsetDateTime> read(YamlValue value, Locale lang) {
        return value.text().map(String::strip).filter(text -> !text.isEmpty()).flatMap(text -> {
            try {
                return Optional.of(parse(text, lang));
            } catch (DateTimeException e) {
                value.reject(
                        "cannot read the date \"" + text + "\" (" + e.getMessage() + ")",
                        "write year, month and day, as in 2024-03-01");
                return Optional.empty();
            }
        });
    }

    private static OffsetDateTime parse(String text, Locale lang) {
        Matcher time = TIME.matcher(text);
        if (!time.find()) {
            return day(text, lang).atStartOfDay().atOffset(ZoneOffset.UTC);
        }
        int hour = Integer.parseInt(time.group(1));
        if (time.group(4) != null) {
            hour = hour % 12 + (time.group(4).equalsIgnoreCase("p") ? 12 : 0);
        }
        // Java and Unix write the year after the time.
        return day(text.substring(0, time.start()) + " " + text.substring(time.end()), lang)
                .atTime(hour, Integer.parseInt(time.group(2)), Integer.parseInt(Objects.toString(time.group(3), "0")))
                .atZone(
                        time.group(5) == null
                                ? zone(Objects.toString(time.group(6), ""))
                                : ZoneOffset.of(time.group(5)))
                .toOffsetDateTime();
    }

    /** UTC stands in for a zone that is unknown or ambiguous, since that keeps the day as it was written. */
    private static ZoneId zone(String name) {
        if (name.contains("/")) {
            return ZoneId.of(name);
        }
        return ZoneOffset.ofHours(Integer.parseInt(ZONES.getOrDefault(name.toUpperCase(Locale.ROOT), "0")));
    }

    private static LocalDate day(String text, Locale lang) {
        List<Integer> numbers = new ArrayList<>();
        Optional<Month> named = Optional.empty();
        for (MatchResult part : PART.matcher(COMPACT.matcher(text).replaceFirst("$1-$2-$3"))
                .results()
                .toList()) {
            if (part.group(1) != null) {
                numbers.add(Integer.valueOf(part.group(1)));
            } else {
                Optional<Month> month = month(part.group(2), lang).or(() -> month(part.group(2), Locale.ENGLISH));
                named = month.isPresent() ? month : named; // The last, since "mar." is also a French Tuesday.
            }
        }
        if (numbers.size() != (named.isPresent() ? 2 : 3)) {
            throw new DateTimeException("it needs a day, a month and a year");
        }
        boolean yearFirst = numbers.get(0) > 999;
        int year = numbers.remove(yearFirst ? 0 : numbers.size() - 1);
        if (year <= 999) {
            throw new DateTimeException("its year needs four digits");
        }
        if (named.isPresent()) {
            return LocalDate.of(year, named.get(), numbers.get(0));
        }
        return yearFirst
                ? LocalDate.of(year, numbers.get(0), numbers.get(1))
                : yearLast(year, numbers.get(0), numbers.get(1), text.contains("."));
    }

    /** Those who write dots put the day first; slashes and dashes are used both ways. */
    private static LocalDate yearLast(int year, int first, int second, boolean dotted) {
        if (second > MONTHS) {
            return LocalDate.of(year, first, second);
        }
        if (first > MONTHS || first == second || dotted) {
            return LocalDate.of(year, second, first);
        }
        throw new DateTimeException("either number could be the month");
    }

    private static Optional<Month> month(String word, Locale lang) {
        String start = word.toLowerCase(lang);
        List<Month> matching = Stream.of(Month.values())
                .filter(month -> start.length() >= 3
                        && Stream.of(TextStyle.FULL, TextStyle.FULL_STANDALONE)
                                .anyMatch(style -> month.getDisplayName(style, lang)
                                        .toLowerCase(lang)
                                        .startsWith(start)))
                .toList();
        return matching.size() == 1 ? Optional.of(matching.get(0)) : Optional.empty();
    }
}
