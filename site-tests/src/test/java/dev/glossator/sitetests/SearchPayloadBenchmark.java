package dev.glossator.sitetests;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a first query transfers. It is no part of the test suite; bin/benchmark runs it. */
class SearchPayloadBenchmark {
    private static Path site;

    @RegisterExtension
    final Chromium chromium = new Chromium();

    @BeforeAll
    static void build() {
        site = Run.build(Corpus.of(10_000, 2000), Corpus.folder().resolve("searched"));
    }

    @ParameterizedTest
    @CsvSource({"41, 0", "11, 200"})
    void firstQuery(int queries, int millisecondsBetweenKeys) throws IOException {

        SearchQueries drawn = new SearchQueries(site);
        List<Integer> sizes = new ArrayList<>();
        while (sizes.size() < queries) {
            SearchBox box = new SearchBox(
                    chromium.open(site.resolve("index.html").toUri().toString()));
            List<String> requested = new ArrayList<>();
            box.page().onRequest(request -> requested.add(request.url()));
            String query = drawn.draw(SearchQueries.Kind.TWO_WORDS);
            if (millisecondsBetweenKeys == 0) {
                box.search(query);
            } else {
                box.input()
                        .pressSequentially(
                                query, new Locator.PressSequentiallyOptions().setDelay(millisecondsBetweenKeys));
                box.page().waitForSelector(".search-results:not([hidden], [aria-busy])");
            }
            if (box.links().count() == 5) {
                assertThat(requested).anyMatch(url -> url.contains("search.js"));
                sizes.add(gzipped(requested));
            }
            box.page().close();
        }
        sizes.sort(null);
        System.out.printf(
                "%d queries, %d ms between keys: median %d kB, nine in ten under %d kB, most %d kB%n",
                queries,
                millisecondsBetweenKeys,
                sizes.get(queries / 2) / 1000,
                sizes.get(queries * 9 / 10) / 1000 + 1,
                sizes.get(queries - 1) / 1000);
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
