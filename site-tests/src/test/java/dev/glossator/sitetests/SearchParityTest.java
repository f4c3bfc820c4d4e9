package dev.glossator.sitetests;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The browser's search against Lucene's. It prints the figures that docs/contributing/search.md gives. */
class SearchParityTest {
    private static final int QUERIES_OF_EACH_KIND = 40;
    private static final int SHOWN = 5;

    @RegisterExtension
    final Chromium chromium = new Chromium();

    @TempDir
    Path scratch;

    @Test
    void onTheExample() throws IOException {
        compare(Checkout.EXAMPLE, "en", 200);
    }

    @ParameterizedTest
    @CsvSource({"rust-reference, en, 200", "cncf-glossary/ru, ru, 200", "cncf-glossary/ja, ja, 150"})
    void onOtherPeoplesSites(String name, String lang, int leastQueries) throws IOException {
        compare(Checkout.corpus(name), lang, leastQueries);
    }

    /** A site of this size cuts its long lists and its positions into bands. */
    @Test
    void onALargeSite() throws IOException {
        Path source = SiteFiles.write(scratch.resolve("source"), "index.md", "# Start\n");
        for (int i = 0; i < 2100; i++) {
            SiteFiles.write(
                    source,
                    i % 10 + "/" + i + ".md",
                    "# P\n\nred %s fox w%d w%d".formatted(i % 50 == 0 ? "" : "old", i % 7, i % 11));
        }
        List<String> queries = List.of("fox", "fox w3", "\"red fox\"", "\"fox w3 w5\"");
        String root = Run.build(source, scratch.resolve("site")).toUri().toString();
        SearchBox box = new SearchBox(chromium.open(root + "index.html")).search("\"red fox\"");

        assertThat(box.status().textContent()).isEqualTo("42 results");
        assertThat(queries.stream().map(query -> box.urlsAtOnce(query, root)).toList())
                .allMatch(urls -> urls.size() == SHOWN)
                .isEqualTo(askLucene(source, "en", queries));
    }

    /** So many words need a directory in parts. Some share a long start, or half of a character. */
    @Test
    void everyWordOfALargeVocabularyIsFound() throws IOException {
        Path source = SiteFiles.write(scratch.resolve("source"), "index.md", "# Start\n");
        Random random = new Random(1);
        Map<String, List<String>> expected = new HashMap<>();
        for (int page = 0; page < 100; page++) {
            List<String> words = Stream.generate(
                            () -> random.ints(60, 'a', 'z')
                                            .mapToObj(Character::toString)
                                            .collect(joining()) + "z")
                    .limit(1000)
                    .toList();
            String alike = "a".repeat(40) + page;
            String gothic = Character.toString(0x10330 + page / 10) + Character.toString(0x10330 + page % 10);
            SiteFiles.write(source, page + ".md", "# P\n\n" + String.join(" ", words) + " " + alike + " " + gothic);
            for (String word : List.of(words.get(0), alike, gothic)) {
                expected.put('"' + word + '"', List.of(page + ".html"));
            }
        }
        Path site = Run.build(source, scratch.resolve("site"));
        String root = site.toUri().toString();
        SearchBox box = new SearchBox(chromium.open(root + "index.html")).search("a");

        assertThat(FolderDigest.of(site).keySet())
                .filteredOn(path -> path.contains("/directory-"))
                .hasSizeGreaterThan(10);
        assertThat(expected)
                .allSatisfy((query, urls) ->
                        assertThat(box.urlsAtOnce(query, root)).as(query).isEqualTo(urls));
    }

    @Test
    void aPhraseIsFoundFarFromTheOtherUsesOfItsWords() throws IOException {
        Path source = SiteFiles.write(scratch.resolve("source"), "index.md", "# Start\n\nden fox\n");
        SiteFiles.write(source, "far.md", "# Far\n\n" + "fox ".repeat(300) + "wood ".repeat(5000) + "fox den\n");
        String root = Run.build(source, scratch.resolve("site")).toUri().toString();

        assertThat(new SearchBox(chromium.open(root + "index.html"))
                        .search("\"fox den\"")
                        .urls(root))
                .containsExactly("far.html");
    }

    @Test
    void onInvisibleCharactersAndLigatures() throws IOException {
        Path source = Files.createDirectories(scratch.resolve("source"));
        Files.writeString(source.resolve("index.md"), "# Start\n");
        Files.writeString(
                source.resolve("bread.md"),
                "# Brot\n\nRoggen&shy;mehl, Auf&zwnj;lage, Back&#x200B;ofen, Œuf, Cæsar, 葛&#xE0100;城, 東&#x2060;京, نرم&zwnj;افزار.\n");
        List<String> queries = List.of(
                "Roggenmehl ",
                "mehl ",
                "Roggen\u00ADmehl ",
                "Auf\u00ADlage ",
                "Backofen ",
                "oeuf ",
                "œuf ",
                "caesar ",
                "葛城 ",
                "東京 ",
                "\"نرم افزار\"",
                "نرم\u200Cافزار ");
        Path site = Run.build(source, scratch.resolve("site"), "--set", "lang=de");
        String root = site.toUri().toString();
        SearchBox box = new SearchBox(chromium.open(root + "index.html")).search("a");

        assertThat(askLucene(source, "de", queries)).hasSameSizeAs(queries).containsOnly(List.of("bread.html"));
        assertThat(queries)
                .allSatisfy(query -> assertThat(box.urlsAtOnce(query, root)).containsExactly("bread.html"));
    }

    private void compare(Path source, String lang, int leastQueries) throws IOException {
        Path site = Run.build(source, scratch.resolve("site"), "--set", "lang=" + lang);
        SearchQueries drawn = new SearchQueries(site);
        List<String> queries = Stream.of(SearchQueries.Kind.values())
                .flatMap(kind -> Stream.generate(() -> drawn.draw(kind)).limit(QUERIES_OF_EACH_KIND))
                .distinct()
                .toList();
        List<List<String>> lucene = askLucene(source, lang, queries);
        String root = site.toUri().toString();
        SearchBox box = new SearchBox(chromium.open(root + "lists/terms.html")).search("a");

        int answered = 0;
        int sameFive = 0;
        List<String> otherTop = new ArrayList<>();
        for (int i = 0; i < queries.size(); i++) {
            List<String> browser = box.urlsAtOnce(queries.get(i), root);
            List<String> expected = lucene.get(i);
            // A query that finds nothing on either side proves nothing.
            if (!browser.isEmpty() || !expected.isEmpty()) {
                answered++;
                sameFive += browser.equals(expected) ? 1 : 0;
                if (!browser.stream().findFirst().equals(expected.stream().findFirst())) {
                    otherTop.add(queries.get(i));
                }
            }
        }
        List<String> titles = new ArrayList<>();
        List<String> missed = new ArrayList<>();
        for (Path page : drawn.pages()) {
            Element heading = SearchQueries.read(page).selectFirst("h1");
            String title = heading.text();
            titles.add(title);
            String url = URI.create(root).relativize(page.toUri()).toASCIIString();
            if (box.urlsAtOnce(title, root).stream()
                    .map(found -> found.split("#")[0])
                    .distinct()
                    .limit(3)
                    .noneMatch(url::equals)) {
                missed.add(title);
            }
        }

        System.out.printf(
                "%s: of %d queries, %d have the same top hit and %d the same top five %s; %d of %d titles are in the top three %s%n",
                source.getFileName(),
                answered,
                answered - otherTop.size(),
                sameFive,
                otherTop,
                titles.size() - missed.size(),
                titles.size(),
                missed);
        assertThat(answered).isGreaterThanOrEqualTo(leastQueries);
        assertThat(otherTop).hasSizeLessThanOrEqualTo(answered / 20);
        assertThat(missed).hasSizeLessThanOrEqualTo(titles.size() / 20);
    }

    private List<List<String>> askLucene(Path source, String lang, List<String> queries) throws IOException {
        Run run = Run.of(Run.process(
                        "search", "-", "--site", source, "--set", "lang=" + lang, "--format", "json", "--limit", SHOWN)
                .redirectInput(Files.write(scratch.resolve("queries"), queries).toFile()));
        assertThat(run.exitCode()).as(run.err()).isZero();
        return new ObjectMapper()
                .readerFor(JsonNode.class).<JsonNode>readValues(run.out()).readAll().stream()
                        .map(answer -> answer.findValuesAsText("url"))
                        .toList();
    }
}
