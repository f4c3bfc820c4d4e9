package dev.glossator.sitetests;

import static org.assertj.core.api.Assertions.assertThat;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.Margin;
import com.microsoft.playwright.options.Media;
import com.microsoft.playwright.options.ReducedMotion;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CitationsInBrowserTest {
    /** Selects from the last place of one text in the body to the end of the next place of another. */
    private static final String SELECT = """
            ([from, to]) => {
              const walker = document.createTreeWalker(document.querySelector(".page-body"), NodeFilter.SHOW_TEXT);
              const nodes = [];
              while (walker.nextNode()) nodes.push(walker.currentNode);
              const first = nodes.findLast((node) => node.data.includes(from));
              const last = nodes.slice(nodes.indexOf(first)).find((node) => node.data.includes(to));
              first.parentElement.scrollIntoView({ block: "center", behavior: "instant" });
              getSelection().setBaseAndExtent(first, first.data.indexOf(from), last, last.data.indexOf(to) + to.length);
            }""";

    @TempDir
    private static Path scratch;

    private static Path output;
    private static StaticHost host;

    @RegisterExtension
    final Chromium chromium = new Chromium();

    @BeforeAll
    static void build() throws IOException {
        output = CitingSite.build(scratch);
        host = new StaticHost(output);
    }

    @AfterAll
    static void stop() {
        host.close();
    }

    private Page open(String path) {
        return chromium.open(
                host.url(path),
                Screens.desktop()
                        .setReducedMotion(ReducedMotion.REDUCE)
                        .setPermissions(List.of("clipboard-read", "clipboard-write")));
    }

    private static String copyAsCitation(Page page, String from, String to) {
        page.evaluate(SELECT, List.of(from, to));
        page.click(".copy-citation");
        page.waitForSelector(".copy-citation:text-is('Copied')");
        return (String) page.evaluate("navigator.clipboard.readText()");
    }

    @Test
    void aCitationShowsItsReferenceAndLeadsToTheListAndBack() {
        Page page = open("index.html");

        page.hover(".glossator-citation");
        assertThat(page.waitForSelector(".glossator-popup").innerText())
                .contains("A. Müller, Efficient rigging. Quay, 2018");

        page.click(".glossator-citation");
        page.click("li:target .reference-uses a");
        assertThat(page.waitForSelector(".glossator-citations:target").innerText())
                .isEqualTo("[1, p. 3]");
    }

    @Test
    void aRecordsTextStaysText() {
        for (String path : List.of("lists/references.html", "hostile.html")) {
            Page page = open(path);

            assertThat(page.locator(".bibliography").innerText())
                    .contains(
                            "</script></pre><img src=x onerror=window.ran=1>", "{{ 7*7 }}", "javascript:window.ran=1");
            assertThat(page.locator("main img, main b, [href^=javascript]").count())
                    .isZero();
        }
        Page page = open("hostile.html");
        page.focus(".glossator-citation");
        assertThat(page.waitForSelector(".glossator-popup").innerText()).contains("<img src=x");
        assertThat(page.getAttribute("meta[name=citation_author]", "content")).isEqualTo(CitingSite.HOSTILE);
        assertThat(page.textContent(".visual-meta pre")).contains("<img src=x").endsWith("@{visual-meta-end}");
        assertThat(page.evaluate("window.ran")).isNull();
    }

    @Test
    void thePagesAreValidAndAccessible() throws Exception {
        assertThat(new NuValidator().errorsIn(output)).isEmpty();
        Page page = open("index.html");
        page.addInitScript(AxeBuilder.getAxeScript());
        for (String path : List.of("hostile.html", "lists/references.html")) {
            page.navigate(host.url(path));
            assertThat(page.evaluate(AccessibilityTest.RUN_AXE)).as(path).isEqualTo(List.of());
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "mind the | boom | mind the boom",
                "ind the | timed | ind the boom, and the well-timed",
                "well | closing | well-timed tide.\\nA closing"
            })
    void copyAsCitationLinksToTheVeryPassage(String from, String to, String quotation) {
        String copied = copyAsCitation(open("index.html"), from, to);
        String link = copied.strip().substring(copied.strip().lastIndexOf('\n') + 1);

        assertThat(copied)
                .startsWith(
                        "“" + quotation.replace("\\n", "\n") + "”\n\n@misc{lee2024-sailing,\n  author = {Lee, Ann},");
        assertThat(link).startsWith(host.url("index.html#:~:text="));
        Page reader = chromium.open(link);
        reader.waitForCondition(() -> Boolean.TRUE.equals(reader.evaluate("""
                () => {
                  const { top } = document.querySelector(".page-body em").getBoundingClientRect();
                  return top > 0 && top < innerHeight;
                }""")));
    }

    @Test
    void ordinaryCopyingIsUnchanged() {
        Page page = open("index.html");
        assertThat(page.isVisible(".copy-citation")).isFalse();

        page.evaluate(SELECT, List.of("A closing", "line"));
        page.waitForSelector(".copy-citation");
        page.keyboard().press("Control+c");

        assertThat(page.evaluate("navigator.clipboard.readText()")).isEqualTo("A closing line");
    }

    @Test
    void theAppendixUnfoldsInPrintEvenWithoutScripts() {
        Page page = chromium.open(host.url("index.html"), Screens.desktop().setJavaScriptEnabled(false));
        assertThat(page.isVisible(".visual-meta pre")).isFalse();
        assertThat(page.isVisible(".glossator-references")).isFalse();

        page.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.PRINT));

        assertThat(page.locator(".visual-meta").innerText()).contains("@{visual-meta-start}");
        assertThat(page.isVisible(".glossator-references")).isTrue();
    }

    @Test
    void visualMetaSurvivesPrintingToPdf(@TempDir Path reader) throws Exception {
        Assumptions.assumeTrue(Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, "pdftotext"))));
        open("index.html")
                .pdf(new Page.PdfOptions()
                        .setPath(reader.resolve("paper.pdf"))
                        .setFormat("A4")
                        .setDisplayHeaderFooter(true)
                        .setMargin(new Margin()
                                .setTop("2cm")
                                .setBottom("2cm")
                                .setLeft("2cm")
                                .setRight("2cm")));
        assertThat(new ProcessBuilder("pdftotext", "paper.pdf")
                        .directory(reader.toFile())
                        .start()
                        .waitFor())
                .isZero();
        Files.copy(output.resolve("index.html"), reader.resolve("paper.html"));
        Function<String, List<String>> exports = file -> Stream.of("terms", "bib")
                .map(command -> {
                    Run run = Run.glossator(
                            command,
                            "export",
                            reader,
                            "--strict",
                            "--set",
                            "glossaries=[" + file + "]",
                            "--set",
                            "bibliography=" + file);
                    assertThat(run.err()).isEmpty();
                    return run.out();
                })
                .toList();

        List<String> printed = exports.apply("paper.txt");

        assertThat(printed).isEqualTo(exports.apply("paper.html"));
        assertThat(printed.get(0)).contains(CitingSite.TIDE, "is the cause of", "Knot" + (CitingSite.MANY - 1));
        assertThat(printed.get(1)).contains("author = {Lee, Ann}", "title = {Efficient Rigging}", CitingSite.LONG_URL);
    }
}
