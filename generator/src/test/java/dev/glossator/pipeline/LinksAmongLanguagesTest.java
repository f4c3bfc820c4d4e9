package dev.glossator.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.glossator.TestSite;
import dev.glossator.base.url.SitePaths;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How the pages of one language reach the pages and files of another. */
class LinksAmongLanguagesTest {
    private TestSite site;

    @BeforeEach
    void createSite(@TempDir Path scratch) {
        site = new TestSite(scratch).file("glossator.yml", "languages: [en, de]");
    }

    @Test
    void picturesAndThemeFilesArePublishedOnce() throws IOException {
        String pictures = "![a](own.png) ![b](../shared/b.png) ![c](/shared/b.png) ![d](worded.png) ![e](/logo.png)";
        site.file("glossator.yml", "languages: [en, de]\nassets: static")
                .file("static/logo.png", "logo")
                .file("content/shared/b.png", "b")
                .file("content/shared/german.png", "g")
                .file("content/en/own.png", "a")
                .file("content/en/worded.png", "English")
                .file("content/de/worded.png", "Deutsch")
                .file("content/en/index.md", pictures)
                .file("content/de/index.md", pictures + " ![f](../shared/german.png) ![g](../en/own.png)\n\n$$x$$")
                .build();

        assertThat(site.diagnostics()).isEmpty();
        assertThat(site.body("de/index.html").select("img").eachAttr("src"))
                .containsExactly(
                        "../own.png",
                        "../shared/b.png",
                        "../shared/b.png",
                        "worded.png",
                        "../logo.png",
                        "../shared/german.png",
                        "../own.png");
        assertThat(site.page("de/index.html").select("img[src], script[src], link[href]:not([hreflang])"))
                .allMatch(file ->
                        Files.isRegularFile(site.output().resolve("de/" + file.attr("src") + file.attr("href"))));
        try (Stream<Path> files = Files.walk(site.output().resolve("de"))) {
            assertThat(files.map(file -> SitePaths.between(site.output(), file))
                            .filter(path -> path.matches(".*\\.(png|css|js|svg)") && !path.contains("/search/")))
                    .containsExactly("de/worded.png");
        }
    }

    @Test
    void aLinkMayNameAnotherLanguageOrItsOwnFile() {
        site.file("a.md", "[1](b.de.md) [2](/de/b/) [3](de/c.md#x) [4](/de/)")
                .file("b.md", "B")
                .file("b.de.md", "[1](a.de.md) [2](/de/a.html) [3](/en/a/)")
                .file("a.de.md", "A")
                .file("de/c.md", "C")
                .file("index.md", "Home")
                .build();

        assertThat(site.diagnostics()).isEmpty();
        assertThat(site.body("a.html").select("a").eachAttr("href"))
                .containsExactly("de/b.html", "de/b.html", "de/c.html#x", "de/index.html");
        assertThat(site.body("de/b.html").select("a").eachAttr("href"))
                .containsExactly("a.html", "a.html", "../a.html");
    }

    @ParameterizedTest
    @CsvSource({"content/", "./"})
    void aLinkMayNameAFileOfAnotherLanguage(String content) {
        site.file(content + "index.md", "[1](manual.de.pdf) [2](de/chart.png) [3](manual.en.pdf)")
                .file(content + "manual.en.pdf", "English")
                .file(content + "manual.de.pdf", "Deutsch")
                .file(content + "de/chart.png", "Bild")
                .build();

        assertThat(site.diagnostics()).isEmpty();
        assertThat(site.body("index.html").select("a").eachAttr("href"))
                .containsExactly("de/manual.pdf", "de/chart.png", "manual.pdf");
        assertThat(site.body("de/index.html").select("a").eachAttr("href"))
                .containsExactly("manual.pdf", "chart.png", "../manual.pdf");
        assertThat(site.output().resolve("manual.pdf")).hasContent("English");
        assertThat(site.output().resolve("de/manual.pdf")).hasContent("Deutsch");
    }

    @Test
    void aSharedFileHasOneFullAddressInEveryLanguage() {
        site.file("glossator.yml", "languages: [en, de]\nurl: https://example.org/d/")
                .file("a.md", "![A loaf](loaf.png)")
                .file("a.de.md", "![Ein Brot](loaf.png)")
                .file("loaf.png", "x")
                .build();

        assertThat(site.page("de/a.html").select("meta[property=og:image]").attr("content"))
                .isEqualTo("https://example.org/d/loaf.png");
    }
}
