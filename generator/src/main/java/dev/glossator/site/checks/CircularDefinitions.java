package dev.glossator.site.checks;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.glossator.base.diagnostic.Code;
import dev.glossator.base.diagnostic.Problems;
import dev.glossator.base.language.Language;
import dev.glossator.base.language.Token;
import dev.glossator.glossary.Entry;
import dev.glossator.glossary.EntryCatalog;
import dev.glossator.glossary.Glossary;
import dev.glossator.glossary.Name;
import dev.glossator.glossary.linking.LinkingSettings;
import dev.glossator.glossary.linking.Match;
import dev.glossator.glossary.linking.TermMatchers;
import dev.glossator.search.StopWords;
import dev.glossator.site.index.SiteTerms;
import dev.glossator.site.page.Page;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * Definitions that only point at entries, and come back to their own without reaching one that explains. Entries that
 * explain something and also mention each other, as client and server do, are not circular.
 */
record CircularDefinitions(Locale siteLang, LinkingSettings linking) implements SiteCheck {
    /** "See", "the act of" and "another name for" explain nothing. */
    private static final int MOST_WORDS_OF_A_POINTER = 2;

    private static final int LONGEST_POINTER = 200;
    private static final int MOST_SHOWN = 6;

    @Override
    public Code code() {
        return Code.CIRCULAR_DEFINITION;
    }

    @Override
    public void run(SiteTerms terms, List<Page> pages, Problems problems) {

        EntryCatalog lexicon = terms.lexicon();
        TermMatchers vocabularies = new TermMatchers(lexicon.entries());
        Map<Locale, StopWords> stopWords = new HashMap<>();
        Map<String, List<String>> pointers = new LinkedHashMap<>();
        DefinedText.allIn(terms, pages)
                .filter(defined -> defined.entry().address().isPresent() && !defined.hasPicture())
                .filter(defined -> defined.text().length() <= LONGEST_POINTER)
                .forEachOrdered(defined -> {
                    Glossary glossary = defined.entry().glossary();
                    Locale lang = glossary.lang().orElse(siteLang);
                    List<Match> named = vocabularies
                            .matcher(lang, glossary.source(), linking, List.of())
                            .find(defined.text());
                    List<Integer> words = ownWords(
                            defined.text(),
                            named,
                            vocabularies.language(lang),
                            stopWords.computeIfAbsent(lang, StopWords::of));
                    List<String> targets = targets(defined.entry(), named, words);
                    if (words.size() <= MOST_WORDS_OF_A_POINTER && !targets.isEmpty()) {
                        pointers.put(defined.entry().key(), targets);
                    }
                });
        dropThoseThatArrive(pointers);
        circles(pointers)
                .forEach(circle -> report(circle.stream().map(lexicon::get).toList(), problems));
    }

    /** Where each word starts that is neither a term nor a stop word. */
    private static List<Integer> ownWords(String text, List<Match> named, Language language, StopWords stopWords) {
        List<Integer> starts = new ArrayList<>();
        Token.Kind before = Token.Kind.SYMBOL;
        for (Token token : language.tokenize(text)) {
            boolean continues = token.kind().ignoresSpacing() && token.kind() == before && !token.spaced();
            // A script without spaces has about one word in two characters, and Japanese particles are hiragana.
            boolean startsWord = continues
                    ? token.kind() == Token.Kind.UNSPACED
                            && (starts.isEmpty() || token.start() - starts.get(starts.size() - 1) >= 2)
                    : token.kind() != Token.Kind.SYMBOL && token.kind() != Token.Kind.HIRAGANA;
            if (startsWord
                    && !stopWords.contains(token.key())
                    && named.stream()
                            .noneMatch(match -> match.start() <= token.start() && token.start() < match.end())) {
                starts.add(token.start());
            }
            before = token.kind();
        }
        return starts;
    }

    /** A definition may open with its own term, as in "A cache keeps copies", and may spell out its abbreviation. */
    private static List<String> targets(Entry entry, List<Match> named, List<Integer> words) {
        boolean hasSubject = !named.isEmpty()
                && named.get(0).entry().equals(entry)
                && (words.isEmpty() ? named.size() > 1 : named.get(0).start() < words.get(0));
        return named.stream()
                .skip(hasSubject ? 1 : 0)
                .filter(match -> !match.entry().equals(entry) || match.name().kind() == Name.Kind.TITLE)
                .map(match -> match.entry().key())
                .distinct()
                .toList();
    }

    /** Leaves the pointers from which no way leads to a real definition. */
    private static void dropThoseThatArrive(Map<String, List<String>> pointers) {
        Map<String, List<String>> sources = new HashMap<>();
        pointers.forEach((source, targets) -> targets.forEach(target ->
                sources.computeIfAbsent(target, key -> new ArrayList<>()).add(source)));
        Deque<String> explained = new ArrayDeque<>(sources.keySet());
        explained.removeIf(pointers::containsKey);
        while (!explained.isEmpty()) {
            for (String source : sources.getOrDefault(explained.pop(), List.of())) {
                if (pointers.remove(source) != null) {
                    explained.push(source);
                }
            }
        }
    }

    private static List<List<String>> circles(Map<String, List<String>> pointers) {
        List<List<String>> circles = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (String start : pointers.keySet()) {
            List<String> way = new ArrayList<>();
            String at = start;
            while (seen.add(at)) {
                way.add(at);
                at = requireNonNull(pointers.get(at)).get(0);
            }
            if (way.contains(at)) {
                circles.add(way.subList(way.indexOf(at), way.size()));
            }
        }
        return circles;
    }

    private void report(List<Entry> circle, Problems problems) {
        String title = "\"" + circle.get(0).title() + "\"";
        String others = circle.stream()
                .limit(MOST_SHOWN)
                .skip(1)
                .map(entry -> "\"" + entry.title() + "\"")
                .collect(joining(" to ", "", circle.size() > MOST_SHOWN ? " and on" : ""));
        problems.report(
                circle.get(0).location(),
                code(),
                circle.size() == 1
                        ? title + " is defined only by itself"
                        : "the definition of " + title + " only leads to " + others + " and back",
                circle.size() == 1 ? "say what it is in other words" : "say in one of them what the thing is");
    }
}
