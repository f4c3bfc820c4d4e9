package dev.glossator.glossary;

import static dev.glossator.base.text.TextTables.pairs;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.glossator.base.diagnostic.Code;
import dev.glossator.base.diagnostic.Problems;
import dev.glossator.base.html.PlainText;
import dev.glossator.base.html.Slugs;
import dev.glossator.base.language.Characters;
import dev.glossator.glossary.formats.DataFile;
import dev.glossator.glossary.formats.TermRecord;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Gives one glossary's entries ids that do not depend on their order, so that moving an entry never moves its page. */
final class EntryIds {
    private static final int LONGEST_ID = 80;
    private static final Map<String, String> SYMBOL_NAMES = pairs("""
            + plus  # sharp  & and  . dot  / slash  * star  @ at  % percent  $ dollar  ! bang
            ? question  = equals  < less  > greater  | bar  ~ tilde  ^ caret  : colon  \\ backslash""");

    private EntryIds() {}

    /** Gives the ids, in the order of the entries. */
    static List<String> assign(List<ParsedEntry> entries, Problems problems) {
        List<String> ids = fromTitles(entries, ParsedEntry::id, ParsedEntry::storedTitle);
        numberDuplicates(entries, ids, problems);
        return ids;
    }

    /**
     * Gives the names of the entries' pages. An id may hold what no reader sees, such as a variation selector or the
     * seventeenth digit of a number. It stays, since sites have published it, but the page is named after the visible
     * title where that name is free.
     */
    static List<String> pageNames(List<ParsedEntry> entries, List<String> ids) {
        Function<ParsedEntry, String> visibleTitle = entry -> Characters.withoutVariationSelectors(entry.title());
        List<String> wanted = fromTitles(entries, ParsedEntry::id, visibleTitle);
        Set<String> taken = new HashSet<>(ids.stream().map(EntryIds::folded).toList());
        List<String> names = new ArrayList<>(ids);
        for (int i = 0; i < entries.size(); i++) {
            if (!visibleTitle.apply(entries.get(i)).equals(entries.get(i).storedTitle())
                    && taken.add(folded(wanted.get(i)))) {
                names.set(i, wanted.get(i));
            }
        }
        return names;
    }

    /** Gives each translation in a file of several languages the id that its original gets, so that the two are one entry. */
    static DataFile ofOriginals(DataFile data) {
        List<TermRecord> terms = data.records();
        if (terms.stream().allMatch(term -> term.original().isEmpty())) {
            return data;
        }
        List<String> ids =
                fromTitles(terms, TermRecord::id, term -> term.original().orElse(term.storedTitle()));
        return new DataFile(
                data.title(),
                data.lang(),
                IntStream.range(0, terms.size())
                        .mapToObj(i -> terms.get(i).withId(ids.get(i)))
                        .toList());
    }

    private static <T> List<String> fromTitles(
            List<T> entries, Function<T, Optional<String>> idOf, Function<T, String> titleOf) {
        List<String> ids = new ArrayList<>(entries.stream()
                .map(entry -> idOf.apply(entry).orElseGet(() -> fitted(Slugs.of(titleOf.apply(entry)))))
                .toList());
        List<Optional<String>> titles = entries.stream()
                .map(entry -> Optional.of(titleOf.apply(entry))
                        .filter(any -> idOf.apply(entry).isEmpty()))
                .toList();
        renameColliding(titles, ids, title -> fitted(spelledOut(title)));
        renameColliding(titles, ids, title -> fitted(spelledOut(title)) + "-" + checksum(title));
        return ids;
    }

    /** @param titles empty where the author gave the id */
    private static void renameColliding(List<Optional<String>> titles, List<String> ids, UnaryOperator<String> rename) {
        Map<String, Set<String>> claimants = new HashMap<>();
        for (int i = 0; i < ids.size(); i++) {
            claimants
                    .computeIfAbsent(folded(ids.get(i)), id -> new HashSet<>())
                    .add(titles.get(i).orElse(""));
        }
        for (int i = 0; i < ids.size(); i++) {
            boolean collides = ids.get(i).matches("-*")
                    || claimants.getOrDefault(folded(ids.get(i)), Set.of()).size() > 1;
            if (collides && titles.get(i).isPresent()) {
                ids.set(i, rename.apply(titles.get(i).orElseThrow()));
            }
        }
    }

    /** Only the very same title, or the same explicit id, is left to collide. Both entries are kept. */
    private static void numberDuplicates(List<ParsedEntry> entries, List<String> ids, Problems problems) {
        Set<String> taken = new HashSet<>(ids.stream().map(EntryIds::folded).toList());
        Map<String, ParsedEntry> firsts = new HashMap<>();
        for (int i = 0; i < ids.size(); i++) {
            ParsedEntry first = firsts.putIfAbsent(folded(ids.get(i)), entries.get(i));
            if (first != null) {
                problems.report(
                        entries.get(i).location(),
                        Code.DUPLICATE_ENTRY,
                        "\"" + entries.get(i).title() + "\" has the id \"" + ids.get(i) + "\" of the entry at "
                                + first.location(),
                        "merge the two, or give each an id of its own");
                int number = 1;
                while (!taken.add(folded(ids.get(i)) + "-" + number)) {
                    number++;
                }
                ids.set(i, ids.get(i) + "-" + number);
            }
        }
    }

    private static String spelledOut(String title) {
        String words = title.codePoints()
                .mapToObj(Character::toString)
                .map(symbol -> SYMBOL_NAMES.containsKey(symbol) ? " " + SYMBOL_NAMES.get(symbol) + " " : symbol)
                .collect(joining());
        return Slugs.of(PlainText.oneLine(words));
    }

    /** An id is a file's name too, which may have 255 bytes. */
    private static String fitted(String id) {
        return id.getBytes(UTF_8).length <= 2 * LONGEST_ID
                ? id
                : id.substring(0, id.offsetByCodePoints(0, LONGEST_ID / 2)) + "-" + checksum(id);
    }

    private static String checksum(String text) {
        return HexFormat.of().toHexDigits(text.hashCode());
    }

    /** Some file systems cannot tell letter case apart. */
    private static String folded(String id) {
        return id.toLowerCase(Locale.ROOT);
    }
}
