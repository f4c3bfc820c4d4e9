package dev.glossator.sitetests;

import static java.util.stream.Collectors.joining;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Writes a seeded manual for benchmarks: pages of about 4 kB with headings, lists, code, tables, figures and links, in
 * made-up words that are as unevenly frequent as real ones.
 */
final class Corpus {
    private static final int WORDS = 30_000;
    private static final List<String> SMALL_WORDS = List.of("the of and to a in is for that with".split(" "));
    private static final String CONSONANTS = "bdfgklmnprstvz";
    private static final String VOWELS = "aeiou";
    private static final int PAGES_IN_A_CHAPTER = 25;
    private static final int CHAPTERS_IN_A_PART = 20;

    private final RandomGenerator random = new SplittableRandom(1);
    private final int pages;
    private final int terms;

    private Corpus(int pages, int terms) {
        this.pages = pages;
        this.terms = terms;
    }

    /** The folder PAGES-TERMS below {@code -Dcorpora}. One that is there already is used, whoever made it. */
    static Path of(int pages, int terms) {
        Path site = folder().resolve(pages + "-" + terms);
        if (!Files.exists(site.resolve("index.md"))) {
            new Corpus(pages, terms).writeTo(site);
        }
        return site;
    }

    /** A site of one long page. */
    static Path ofSections(int sections) {
        Corpus corpus = new Corpus(0, 500);
        String page = "# Long\n\n" + corpus.several(sections, "\n\n", () -> corpus.section(0));
        return SiteFiles.write(
                folder().resolve("sections-" + sections), "glossary.md", corpus.glossary(), "index.md", page);
    }

    static Path folder() {
        return Path.of(System.getProperty(
                        "corpora", Checkout.ROOT.resolve("target/corpora").toString()))
                .toAbsolutePath();
    }

    private void writeTo(Path site) {
        IntStream.range(0, pages).forEach(number -> SiteFiles.write(site, path(number), page(number)));
        SiteFiles.write(
                site,
                "glossary.md",
                glossary(),
                "figure.svg",
                "<svg xmlns=\"http://www.w3.org/2000/svg\"/>",
                "index.md",
                "# Manual\n");
    }

    private String glossary() {
        return IntStream.range(0, terms)
                .mapToObj(number -> "## " + term(number) + "\n\n" + several(2, " ", this::sentence) + "\n\n")
                .collect(joining("", "# Glossary\n\n", ""));
    }

    private static String path(int page) {
        int chapter = page / PAGES_IN_A_CHAPTER;
        return "part-%d/chapter-%d/page-%d.md"
                .formatted(chapter / CHAPTERS_IN_A_PART, chapter % CHAPTERS_IN_A_PART, page);
    }

    private String page(int number) {
        return "# " + title() + "\n\n" + paragraph() + "\n\n"
                + IntStream.range(0, 5).mapToObj(this::section).collect(joining("\n\n"))
                + (number % 4 == 0
                        ? "\n\n<!-- table: " + title() + " -->\n| A | B |\n|-|-|\n"
                                + several(4, "\n", () -> "| " + word() + " | " + word() + " |")
                        : "")
                + (number % 5 == 0 ? "\n\n![" + title() + "](../../figure.svg)\n" : "\n");
    }

    private String section(int number) {
        String extra = switch (number) {
            case 0 -> several(4, "\n", () -> "- " + sentence());
            case 1 -> "```java\n" + several(6, "\n", () -> word() + "(" + word() + ");") + "\n```";
            case 4 -> several(3, " ", () -> "See [" + title() + "](../../" + path(random.nextInt(pages)) + ").");
            default -> "";
        };
        return "## " + title() + "\n\n" + several(2, "\n\n", this::paragraph) + "\n\n" + extra;
    }

    private String paragraph() {
        return several(random.nextInt(2, 6), " ", this::sentence);
    }

    private String sentence() {
        return "The "
                + several(random.nextInt(7, 20), " ", () -> switch (random.nextInt(150)) {
                    case 0, 1, 2 -> term(rank(terms));
                    case 3 -> "*" + word() + "*";
                    case 4 -> "`" + word() + "`";
                    default -> word();
                })
                + ".";
    }

    private String title() {
        return "On " + several(2, " ", () -> spell(random.nextInt(100, 5000)));
    }

    private String word() {
        int rank = rank(WORDS);
        return rank < SMALL_WORDS.size() ? SMALL_WORDS.get(rank) : spell(rank);
    }

    private static String term(int number) {
        return spell(WORDS + number) + (number % 3 == 0 ? " " + spell(200 + number) : "");
    }

    /** A rank that is uniform in its logarithm, as by Zipf's law. */
    private int rank(int count) {
        return (int) Math.pow(count + 1, random.nextDouble()) - 1;
    }

    /** A different word for each number. */
    private static String spell(int number) {
        int syllables = CONSONANTS.length() * VOWELS.length();
        StringBuilder word = new StringBuilder();
        for (int rest = 31 * number + syllables; rest > 0; rest /= syllables) {
            word.append(CONSONANTS.charAt(rest % CONSONANTS.length()))
                    .append(VOWELS.charAt(rest % syllables / CONSONANTS.length()));
        }
        return word.toString();
    }

    private String several(int count, String separator, Supplier<String> each) {
        return Stream.generate(each).limit(count).collect(joining(separator));
    }
}
