package dev.glossator.render.search;

import static dev.glossator.search.SearchInputs.page;
import static dev.glossator.search.SearchInputs.section;
import static dev.glossator.search.SearchInputs.term;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.glossator.base.text.Output;
import dev.glossator.search.AnalysedPages;
import dev.glossator.search.SearchPage;
import dev.glossator.search.SearchTerm;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SearchExportTest {
    private static final String FOLDER = "assets/glossator/search/";

    @Test
    void theOrderInWhichThreadsMeetTheWordsLeavesNoTrace() {
        Random random = new Random(1);
        List<SearchPage> pages = IntStream.range(0, 200)
                .mapToObj(i -> page("p" + i, words(random, 3), words(random, 80), section("S", words(random, 40), "t")))
                .toList();
        List<SearchTerm> terms = List.of(term("t", "w1 w2"));

        AnalysedPages metBackwards = new AnalysedPages(pages, terms);
        IntStream.range(0, pages.size()).forEach(i -> metBackwards.analyse(pages.get(pages.size() - 1 - i)));

        assertThat(export(metBackwards)).hasSizeGreaterThan(15).isEqualTo(export(new AnalysedPages(pages, terms)));
    }

    @Test
    void aFileThatKeepsItsNameKeepsItsContent() {
        Map<String, String> before = export(new AnalysedPages(List.of(page("a", "A", "old")), List.of()));
        Map<String, String> after = export(new AnalysedPages(List.of(page("a", "A", "new")), List.of()));

        assertThat(before.keySet().stream()
                        .filter(path ->
                                after.containsKey(path) && !before.get(path).equals(after.get(path))))
                .containsExactly(FOLDER + "manifest.js");
    }

    @Test
    void aNewPageLeavesMostFilesAsTheyWere() {
        Random random = new Random(1);
        List<SearchPage> pages = IntStream.range(0, 2500)
                .mapToObj(i -> page("p" + i, words(random, 3), words(random, 150)))
                .toList();
        Map<String, String> before = export(new AnalysedPages(pages, List.of()));
        Map<String, String> after = export(new AnalysedPages(
                Stream.concat(Stream.of(page("a", "A", words(random, 3))), pages.stream())
                        .toList(),
                List.of()));

        assertThat(after.keySet().stream().filter(path -> !before.containsKey(path)))
                .isNotEmpty()
                .hasSizeLessThan(before.size() / 10);
    }

    @Test
    void anEmptySiteHasAManifest() {
        assertThat(export(new AnalysedPages(List.of(), List.of())).get(FOLDER + "manifest.js"))
                .contains("\"pages\":0");
    }

    @Test
    void theScriptIsClassic() {
        assertThat(SearchAssets.script()).contains("class Engine").doesNotContainPattern("(?m)^(import|export) ");
    }

    private static String words(Random random, int count) {
        return random.ints(count, 0, 3000).mapToObj(i -> "w" + i).collect(Collectors.joining(" "));
    }

    private static Map<String, String> export(AnalysedPages site) {
        Map<String, String> files = new ConcurrentHashMap<>();
        SearchExport.write(site, new Output() {
            @Override
            public void write(String path, byte[] content) {
                files.put(path, new String(content, UTF_8));
            }

            @Override
            public void copy(String path, Path source) {
                throw new UnsupportedOperationException();
            }
        });
        return files;
    }
}
