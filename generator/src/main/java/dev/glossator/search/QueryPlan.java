package dev.glossator.search;

import dev.glossator.search.GlossaryNames.NamedEntry;
import dev.glossator.search.QueryWordTerms.Reading;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What a query asks for, in terms of the index. {@code plan.js} mirrors this.
 *
 * @param exactTitle the term of a title that is the whole query
 */
record QueryPlan(List<QueryPart> parts, String exactTitle) {
    /**
     * What a page has or lacks as a whole: a word, a quoted phrase, a glossary name, or a run of a script without spaces.
     *
     * @param entries the glossary entries that it names, whose other names match too
     */
    record QueryPart(List<Reading> readings, boolean quoted, List<NamedEntry> entries) {
        boolean isRequired() {
            return !readings.stream().allMatch(Reading::minor);
        }

        String typed() {
            StringBuilder text = new StringBuilder(readings.get(0).typed());
            for (int i = 1; i < readings.size(); i++) {
                String word = readings.get(i).typed();
                text.append(
                        isPair(readings.get(i - 1)) ? word.substring(WordScanner.characterEnd(word, 0)) : " " + word);
            }
            return text.toString();
        }
    }

    static QueryPlan of(QueryText text, QueryWordTerms terms, GlossaryNames names) {
        List<List<Reading>> read = new ArrayList<>();
        int left = text.forms().size();
        for (QueryText.Stretch stretch : text.stretches()) {
            List<Reading> readings = new ArrayList<>();
            for (String word : stretch.words()) {
                left--;
                readings.add(terms.read(word, left == 0 && text.unfinished(), stretch.quoted()));
            }
            read.add(readings);
        }
        if (read.stream().flatMap(List::stream).allMatch(Reading::minor)) {
            read.forEach(readings -> readings.replaceAll(Reading::required));
        }
        List<QueryPart> parts = new ArrayList<>();
        for (int i = 0; i < read.size(); i++) {
            parts.addAll(
                    text.stretches().get(i).quoted()
                            ? List.of(new QueryPart(read.get(i), true, List.of()))
                            : unquoted(read.get(i), names));
        }
        return new QueryPlan(parts, PageFields.exactTitle(text.forms()));
    }

    /** The entries that the query names, when it asks for nothing else. */
    List<NamedEntry> definitions() {
        List<QueryPart> required = parts.stream().filter(QueryPart::isRequired).toList();
        return required.size() == 1 ? required.get(0).entries() : List.of();
    }

    private static List<QueryPart> unquoted(List<Reading> readings, GlossaryNames names) {
        List<AnalysedWord> words = readings.stream().map(Reading::word).toList();
        List<Optional<GlossaryNames.Match>> named = IntStream.range(0, words.size())
                .mapToObj(i -> names.startOf(words.subList(i, words.size())))
                .toList();
        List<QueryPart> parts = new ArrayList<>();
        int start = 0;
        while (start < words.size()) {
            Optional<GlossaryNames.Match> name = named.get(start);
            int end = start + name.map(GlossaryNames.Match::length).orElse(1);
            while (name.isEmpty()
                    && end < words.size()
                    && named.get(end).isEmpty()
                    && isPair(readings.get(end - 1))
                    && readings.get(end).minor() == readings.get(start).minor()) {
                end++;
            }
            parts.add(new QueryPart(
                    readings.subList(start, end),
                    false,
                    name.map(GlossaryNames.Match::entries).orElse(List.of())));
            start = end;
        }
        return parts;
    }

    /** Whether the word is two characters of a script without spaces, the second of which starts the next word. */
    private static boolean isPair(Reading reading) {
        String word = reading.typed();
        return WordScanner.isUnspaced(word.codePointAt(0)) && WordScanner.characterEnd(word, 0) < word.length();
    }
}
