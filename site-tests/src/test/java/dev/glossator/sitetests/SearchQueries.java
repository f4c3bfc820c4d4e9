package dev.glossator.sitetests;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** Draws queries from the pages of a built site, the same ones each time. */
final class SearchQueries {
    private static final String WORD = "[\\p{L}\\p{N}_]+";
    private static final List<String> ENDINGS = List.of("s", "ed", "ing");

    enum Kind {
        WORD,
        TWO_WORDS,
        HEADING,
        PREFIX,
        TYPO,
        INFLECTION,
        PHRASE,
        TERM
    }

    private final Random random = new Random(1);
    private final List<Path> pages;

    SearchQueries(Path site) throws IOException {
        try (Stream<Path> files = Files.walk(site)) {
            pages = files.filter(file -> file.toString().endsWith(".html"))
                    .filter(file -> !file.startsWith(site.resolve("lists")) && !file.equals(site.resolve("404.html")))
                    .sorted()
                    .toList();
        }
    }

    List<Path> pages() {
        return pages;
    }

    static Document read(Path page) {
        try {
            return Jsoup.parse(page);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    String draw(Kind kind) {
        return switch (kind) {
            case WORD -> sample("p", WORD);
            case TWO_WORDS -> sample("p", WORD + " " + WORD);
            case HEADING -> sample("h1, h2, h3", "\\p{L}.*");
            case PREFIX -> sample("p", "\\p{L}{7,}").substring(0, 2 + random.nextInt(4));
            case TYPO -> typo(sample("p", "\\p{L}{6,}"));
            case INFLECTION -> sample("p", "\\p{L}{4,}").replaceFirst("(ing|ed|es|e|s)$", "") + any(ENDINGS);
            case PHRASE -> '"' + sample("p", WORD + "( " + WORD + "){1,2}") + '"';
            case TERM -> sample(".glossator-term", ".+");
        };
    }

    private String sample(String selector, String pattern) {
        for (int tries = 0; tries < 1000; tries++) {
            List<String> found = read(any(pages)).select(".page-body :is(" + selector + ")").stream()
                    .map(Element::text)
                    .flatMap(text -> Pattern.compile(pattern).matcher(text).results())
                    .map(MatchResult::group)
                    .toList();
            if (!found.isEmpty()) {
                return any(found);
            }
        }
        throw new AssertionError("no " + selector + " holds " + pattern);
    }

    /** Drops, adds, changes or swaps a letter, anywhere in the word. */
    private String typo(String word) {
        int at = random.nextInt(word.length() - 1);
        char letter = word.charAt(random.nextInt(word.length()));
        StringBuilder typo = new StringBuilder(word);
        return any(List.of(
                word.substring(0, at) + word.substring(at + 1),
                word.substring(0, at) + letter + word.substring(at),
                word.substring(0, at) + letter + word.substring(at + 1),
                typo.deleteCharAt(at).insert(at + 1, word.charAt(at)).toString()));
    }

    private <T> T any(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }
}
