package dev.glossator.sitetests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import nu.validator.client.EmbeddedValidator;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.xml.sax.SAXException;

/** What can be told of a theme's pages without a browser. */
class ThemeOutputTest {
    private static final int BUDGET = 30_000;

    @RegisterExtension
    static final Specimen SPECIMEN = new Specimen();

    @ParameterizedTest
    @ValueSource(strings = {"default", "book"})
    void everyKindOfPageIsValidHtml(String theme) throws IOException, SAXException {
        assertThat(errorsIn(SPECIMEN.folder(theme))).isEmpty();
    }

    @Test
    void theExampleIsValidHtml(@TempDir Path scratch) throws IOException, SAXException {
        assertThat(errorsIn(Run.build(Checkout.EXAMPLE, scratch))).isEmpty();
    }

    @Test
    void invalidHtmlWouldBeFound(@TempDir Path scratch) throws IOException, SAXException {
        SiteFiles.write(scratch, "a.html", "<!doctype html><html lang=en><title>A</title><ul><p>B</ul>");

        assertThat(errorsIn(scratch)).anyMatch(error -> error.contains("not allowed as child"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"default", "book"})
    void aProsePageStaysWithinItsBudgetAndLoadsNoHighlighter(String theme) throws IOException {
        Path site = SPECIMEN.folder(theme);
        Document page = Jsoup.parse(site.resolve("index.html"));
        List<String> files = new ArrayList<>(page.select("link[rel=stylesheet]").eachAttr("href"));
        files.addAll(page.select("script[src]").eachAttr("src"));

        int gzipped = 0;
        for (String file : files) {
            ByteArrayOutputStream packed = new ByteArrayOutputStream();
            try (GZIPOutputStream gzip = new GZIPOutputStream(packed)) {
                Files.copy(site.resolve(file), gzip);
            }
            gzipped += packed.size();
        }

        assertThat(files).anyMatch(file -> file.contains("definitions")).noneMatch(file -> file.contains("prism"));
        assertThat(gzipped).isLessThan(BUDGET);
    }

    @Test
    void theSpecimenHasEveryKindOfPageAndNoDanglingLink() throws IOException {
        Set<String> kinds = new TreeSet<>();
        for (String path : Specimen.PAGES) {
            kinds.add(
                    Jsoup.parse(SPECIMEN.folder("default").resolve(path)).body().className());
        }
        try (Stream<Path> templates =
                Files.list(Checkout.ROOT.resolve("themes/src/main/resources/dev/glossator/themes/default/templates"))) {
            assertThat(templates.map(file -> file.getFileName().toString()).filter(name -> name.endsWith(".peb")))
                    .filteredOn(name -> !kinds.contains("kind-" + name.replace(".peb", "")))
                    .containsExactly("layout.peb");
        }
        assertThat(DanglingLinks.in(SPECIMEN.folder("default"))).isEmpty();
    }

    private static List<String> errorsIn(Path site) throws IOException, SAXException {
        List<String> errors = new ArrayList<>();
        try (Stream<Path> files = Files.walk(site)) {
            for (Path page :
                    files.filter(file -> file.toString().endsWith(".html")).toList()) {
                new ObjectMapper()
                        .readTree(new EmbeddedValidator().validate(page))
                        .path("messages")
                        .forEach(message -> {
                            if (!message.path("type").asText().equals("info")) {
                                errors.add(site.relativize(page) + ": " + message.path("message") + " at "
                                        + message.path("extract"));
                            }
                        });
            }
        }
        return errors;
    }
}
