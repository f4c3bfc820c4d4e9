package dev.glossator.sitetests;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.WaitForSelectorState;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Measures what a first query transfers, and what an edit changes. It is no part of the test suite; bin/benchmark runs it. */
class SearchPayloadBenchmark {
    private static Path site;

    @RegisterExtension
    final Chromium chromium = new Chromium();

    @BeforeAll
    static void build() {
        site = Run.build(Corpus.of(10_000, 2000), Corpus.folder().resolve("searched"));
    }

    @ParameterizedTest
    @CsvSource({"TWO_WORDS, 41, 0", "TWO_WORDS, 21, 200", "PHRASE, 11, 0"})
    void firstQuery(SearchQueries.Kind kind, int queries, int millisecondsBetweenKeys) throws IOException {

        SearchQueries drawn = new SearchQueries(site);
        List<Integer> sizes = new ArrayList<>();
        while (sizes.size() < queries) {
            SearchBox box = new SearchBox(
                    chromium.open(site.resolve("index.html").toUri().toString()));
            List<String> requested = new ArrayList<>();
            box.page().onRequest(request -> requested.add(request.url()));
            String query = drawn.draw(kind);
            if (millisecondsBetweenKeys == 0) {
                box.search(query);
            } else {
                type(box, query, millisecondsBetweenKeys);
            }
            if (box.panel().locator("li").count() == 5) {
                assertThat(requested).anyMatch(url -> url.contains("search.js"));
                sizes.add(gzipped(requested));
            }
            box.page().close();
        }
        sizes.sort(null);
        System.out.printf(
                "%s, %d queries, %d ms between keys: median %d kB, nine in ten under %d kB, most %d kB%n",
                kind,
                queries,
                millisecondsBetweenKeys,
                sizes.get(queries / 2) / 1000,
                sizes.get(queries * 9 / 10) / 1000 + 1,
                sizes.get(queries - 1) / 1000);
    }

    @ParameterizedTest
    // Every twentieth page has both a figure and a table, and the next has neither.
    @CsvSource({
        "a sentence, 3600",
        "a page with a figure, 3600",
        "a plain page, 601",
        "a plain page, 1901",
        "a plain page, 3601",
        "a plain page, 5301",
        "a plain page, 7001",
        "a plain page, 8701",
        "a plain page, 9901"
    })
    void filesThatChange(String added, int beside, @TempDir Path output) throws IOException {
        Path source = Corpus.of(10_000, 2000);
        List<Path> pages;
        try (Stream<Path> files = Files.walk(source)) {
            pages = files.filter(file -> file.getFileName().toString().startsWith("page-"))
                    .sorted()
                    .toList();
        }
        Path page = pages.get(beside);
        String text = Files.readString(page);
        Path newPage = page.resolveSibling("page-new.md");
        try {
            if (added.equals("a sentence")) {
                Files.writeString(page, text.replaceFirst("\n\n", "\n\nThis sentence is new in the page. "));
            } else {
                Files.writeString(newPage, text.replaceFirst("# .*", "# A new page"));
            }
            Run.build(source, output);
        } finally {
            Files.writeString(page, text);
            Files.deleteIfExists(newPage);
        }
        Map<String, String> before = FolderDigest.of(site);
        List<String> all = new ArrayList<>();
        List<String> changed = new ArrayList<>();
        FolderDigest.of(output).forEach((path, digest) -> {
            if (Files.isRegularFile(output.resolve(path))) {
                all.add(path);
                if (!digest.equals(before.get(path))) {
                    changed.add(path);
                }
            }
        });
        ToDoubleFunction<Stream<String>> megabytes = paths ->
                paths.mapToLong(path -> output.resolve(path).toFile().length()).sum() / 1e6;
        System.out.printf(
                "Adding %s changes %d of %d files and %.2f of %.0f MB, %.1f MB of them for search%n",
                added,
                changed.size(),
                all.size(),
                megabytes.applyAsDouble(changed.stream()),
                megabytes.applyAsDouble(all.stream()),
                megabytes.applyAsDouble(changed.stream().filter(path -> path.contains("/search/"))));
    }

    /** The page's clock is the test's, since on a busy machine a real gap between keys would count as a pause. */
    private static void type(SearchBox box, String query, int millisecondsBetweenKeys) {
        box.page().clock().install();
        box.page().clock().pauseAt(System.currentTimeMillis() + 3_600_000);
        box.input().focus();
        box.status().waitFor(new Locator.WaitForOptions().setState(WaitForSelectorState.ATTACHED));
        for (char key : query.toCharArray()) {
            box.page().keyboard().type(String.valueOf(key));
            box.page().clock().runFor(millisecondsBetweenKeys);
        }
        box.page().clock().resume();
        box.page().waitForSelector(".search-results:not([hidden], [aria-busy])");
    }

    private static int gzipped(List<String> urls) throws IOException {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        for (String url : urls) {
            try (OutputStream gzip = new GZIPOutputStream(all)) {
                Files.copy(Path.of(URI.create(url).getPath()), gzip);
            }
        }
        return all.size();
    }
}
