package dev.glossator.search;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Finds the names of glossary entries among words. {@code names.js} mirrors this. */
public final class GlossaryNames {
    private static final int LONGEST_ENDING = 3;

    /** A glossary entry with its names analysed. The term stands for it in the index, whichever name a page uses. */
    public record NamedEntry(SearchTerm source, String term, List<List<AnalysedWord>> names) {}

    public record Name(NamedEntry entry, List<AnalysedWord> words) {}

    record Match(int length, List<NamedEntry> entries) {}

    private static final Match NO_MATCH = new Match(1, List.of());

    private final Map<String, List<Name>> byFirstTerm = new HashMap<>();
    private final Map<String, NamedEntry> byKey = new HashMap<>();

    GlossaryNames(List<SearchTerm> terms, Function<SearchTerm, AnalysedWords> lexicons) {
        for (SearchTerm term : terms) {
            NamedEntry entry = new NamedEntry(
                    term,
                    termOf(term.key()),
                    term.names().stream()
                            .map(lexicons.apply(term)::words)
                            .filter(words -> !words.isEmpty())
                            .distinct()
                            .toList());
            byKey.put(term.key(), entry);
            for (List<AnalysedWord> words : entry.names()) {
                byFirstTerm
                        .computeIfAbsent(words.get(0).terms().get(0), key -> new ArrayList<>())
                        .add(new Name(entry, words));
            }
        }
    }

    public Map<String, List<Name>> byFirstTerm() {
        return byFirstTerm;
    }

    Optional<NamedEntry> entry(String key) {
        return Optional.ofNullable(byKey.get(key));
    }

    /** The longest name that the words start with. One spelled as they are wins over one that is inflected. */
    Optional<Match> startOf(List<AnalysedWord> words) {
        List<Name> found = words.get(0).terms().stream()
                .flatMap(term -> byFirstTerm.getOrDefault(term, List.of()).stream())
                .filter(name -> name.words().size() <= words.size()
                        && indexes(name)
                                .allMatch(
                                        i -> isFormOf(words.get(i), name.words().get(i))))
                .toList();
        Comparator<Name> fit = Comparator.<Name>comparingInt(
                        name -> name.words().size())
                .thenComparing(name -> indexes(name)
                        .allMatch(i ->
                                words.get(i).form().equals(name.words().get(i).form())));
        return found.stream().max(fit).map(best -> {
            List<NamedEntry> entries = found.stream()
                    .filter(name -> fit.compare(name, best) == 0)
                    .map(Name::entry)
                    .distinct()
                    .toList();
            return new Match(best.words().size(), entries);
        });
    }

    /** For each of the words, the entries whose name it is part of. */
    List<List<NamedEntry>> atEachOf(List<AnalysedWord> words) {
        List<List<NamedEntry>> entries = new ArrayList<>();
        while (entries.size() < words.size()) {
            // Few words start a name, and this runs for every heading of the site.
            AnalysedWord word = words.get(entries.size());
            Match match = Collections.disjoint(byFirstTerm.keySet(), word.terms())
                    ? NO_MATCH
                    : startOf(words.subList(entries.size(), words.size())).orElse(NO_MATCH);
            entries.addAll(Collections.nCopies(match.length(), match.entries()));
        }
        return entries;
    }

    /** No word starts with this sign, and the term stays the same when other entries are added. */
    private static String termOf(String key) {
        return "§"
                + Long.toHexString(UUID.nameUUIDFromBytes(key.getBytes(UTF_8)).getMostSignificantBits());
    }

    private static IntStream indexes(Name name) {
        return IntStream.range(0, name.words().size());
    }

    // A shared stem is not enough: "general" must not bring up the definition of "generic".
    private static boolean isFormOf(AnalysedWord word, AnalysedWord name) {
        if (!word.terms().contains(name.terms().get(0))) {
            return false;
        }
        int shorter = Math.min(word.form().length(), name.form().length());
        int longer = Math.max(word.form().length(), name.form().length());
        int shared = Math.max(shorter - 1, longer - LONGEST_ENDING);
        return word.corrected() || word.form().regionMatches(0, name.form(), 0, shared);
    }
}
