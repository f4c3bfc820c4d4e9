package dev.glossator.glossary.formats;

import static java.util.stream.Collectors.toSet;

import dev.glossator.base.language.LanguageTags;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The columns of a table by language, where a label such as {@code term@de} names one. */
public final class LanguageColumns {
    /** This is the language of a row that has only the unmarked columns filled, though the language asked for has its own. */
    static final String OTHER = "und";

    private static final Pattern TAGGED = Pattern.compile("(.+?)\\s*@\\s*([a-zA-Z]{2,3}(?:[-_][a-zA-Z0-9]{2,8})*)");
    private static final String UNREAD = "_";

    /** Where these name no language, they hold for every one, since they are about the concept and not its wording. */
    private static final Set<Column> OF_THE_CONCEPT =
            EnumSet.of(Column.ID, Column.URI, Column.TAGS, Column.RELATED, Column.DRAFT);

    private final List<String> labels;
    private final List<Reading> readings;
    private final List<Reading> preferred;

    /**
     * The table as one language sees it.
     *
     * @param lang empty for the columns that name none
     * @param labels without their tags, and marked as aside where they are another language's
     * @param own the columns that tell whether a row has this language
     */
    record Reading(String lang, List<String> labels, ColumnHeader header, List<Integer> own) {}

    /** Tells whether some column of terms names its language. */
    static boolean areIn(List<String> labels) {
        return labels.stream().anyMatch(label -> !tagOf(label).isEmpty() && holdsTerms(label));
    }

    private static boolean holdsTerms(String label) {
        return Column.labelled(plain(label)).equals(Optional.of(Column.TERM));
    }

    LanguageColumns(List<String> labels, Locale wanted) {
        this.labels = labels;
        List<String> tags = labels.stream()
                .filter(LanguageColumns::holdsTerms)
                .map(LanguageColumns::tagOf)
                .distinct()
                .toList();
        String tag = wanted.toLanguageTag();
        boolean hasOwn = tags.stream().anyMatch(each -> !each.isEmpty() && LanguageTags.areAlike(each, tag));
        this.readings = tags.stream()
                .map(each -> reading(each, each.isEmpty() && hasOwn ? OTHER : each, tags.contains("")))
                .toList();
        this.preferred = readings.stream()
                .sorted(Comparator.<Reading, Boolean>comparing(
                                each -> !each.lang().equalsIgnoreCase(tag))
                        .thenComparing(each -> !LanguageTags.areAlike(each.lang(), tag))
                        .thenComparing(each -> !each.lang().isEmpty()))
                .toList();
    }

    public static String label(String key, Locale lang) {
        return key + "@" + lang.toLanguageTag();
    }

    /** Gives a label without its language. */
    static String plain(String label) {
        return label.indexOf('@') < 0 ? label : TAGGED.matcher(label).replaceFirst("$1");
    }

    static String tagOf(String label) {
        Matcher tagged = TAGGED.matcher(label);
        return tagged.matches() ? tagged.group(2).replace('_', '-').toLowerCase(Locale.ROOT) : "";
    }

    /** @param hasUnmarked whether the columns that name no language have a term, and so are a language too */
    private Reading reading(String tag, String lang, boolean hasUnmarked) {
        List<Integer> own = IntStream.range(0, labels.size())
                .filter(i -> tagOf(labels.get(i)).equals(tag))
                .boxed()
                .toList();
        Set<Column> given = own.stream()
                .flatMap(i -> Column.labelled(plain(labels.get(i))).stream())
                .collect(toSet());
        List<String> seen = new ArrayList<>();
        for (String label : labels) {
            Optional<Column> column = Column.labelled(label);
            boolean isShared = tagOf(label).isEmpty()
                    && column.filter(known -> given.contains(known) || (hasUnmarked && !OF_THE_CONCEPT.contains(known)))
                            .isEmpty();
            seen.add(tagOf(label).equals(tag) ? plain(label) : isShared ? label : UNREAD);
        }
        List<Integer> worded = own.stream()
                .filter(i -> Column.labelled(plain(labels.get(i)))
                        .filter(OF_THE_CONCEPT::contains)
                        .isEmpty())
                .toList();
        return new Reading(lang, seen, ColumnHeader.of(seen), worded);
    }

    /** Gives the language asked for if a row has it, and else the first that the row has. */
    Reading of(List<String> cells) {
        return preferred.stream()
                .filter(reading -> reading.own().stream()
                        .anyMatch(i -> i < cells.size() && !cells.get(i).isEmpty()))
                .findFirst()
                .orElse(preferred.get(0));
    }

    /** Gives the term in the table's first language, for a row that is read in another. */
    Optional<String> originalTerm(Reading used, List<String> cells) {
        Reading first = readings.get(0);
        return cells.stream()
                .skip(first.header().indexOf(Column.TERM))
                .findFirst()
                .map(TermRecord::tidy)
                .filter(term -> !term.isEmpty() && !used.equals(first));
    }
}
