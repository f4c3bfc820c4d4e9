package dev.glossator.sitetests;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A site in which every text tries to be markup, script or template code. It is opened from file://, where no content
 * security policy would hide a fault.
 */
class TextStaysTextTest {
    private static final String TRAP =
            "</script></title></svg>\"'><img src=x onerror=alert(1) data-trap> {{ 6*7 }} ]]> &amp;";
    private static final String SHOWN = "<img src=x onerror=alert(1) data-trap> {{ 6*7 }}";
    private static final String FILE = "\"'><img src=x onerror=alert(1) data-trap> {{ 6*7 }}";
    private static final String LIVE = """
            () => [...document.querySelectorAll("*")]
              .filter((element) => [...element.attributes].some(({name, value}) =>
                name === "data-trap" || name.startsWith("on")
                  || (/^(href|src|action|data|srcdoc)$/.test(name) && /^\\s*javascript:/i.test(value))))
              .map((element) => element.outerHTML)""";

    @TempDir
    static Path scratch;

    private static Path site;

    @RegisterExtension
    final Chromium chromium = new Chromium();

    private static String yaml(String text) {
        return "'" + text.replace("'", "''") + "'";
    }

    private static String csv(String text) {
        return '"' + text.replace("\"", "\"\"") + '"';
    }

    @BeforeAll
    static void build() {
        String markdown = TRAP.replaceAll("\\p{Punct}", "\\\\$0");
        SiteFiles.write(
                scratch.resolve("site"),
                "glossator.yml",
                """
                title: %1$s
                description: %1$s
                url: https://example.org/
                author: %1$s
                date: 2024
                visualMeta: true
                bibliography: refs.bib
                glossaries: [{file: content/glossary.md, title: %1$s, hint: %1$s}, content/more.csv]
                lists: [{class: rule, title: %1$s, label: %1$s}]
                theme: {termList: true}
                """.formatted(yaml(TRAP)),
                "refs.bib",
                "@misc{trap, title = {%s}, author = {{%1$s}}, year = 2020, url = {javascript:alert(1)}}"
                        .formatted(TRAP),
                "content/glossary.md",
                "# G\n\n## Cache\n<!--\nrelated: {%s: Key}\ntags: [%1$s]\nsynonyms: [%1$s]\nuri: 'javascript:alert(1)'\n-->\nKeeps %s.\n\n## Trap %2$s\n\nNear a cache.\n"
                        .formatted(yaml(TRAP), markdown),
                "content/more.csv",
                "term,id,definition,related\nKey,%s,%s,Cache\n%s,,A key.,\n"
                        .formatted(
                                csv(FILE),
                                csv("A name " + TRAP
                                        + " [a](javascript:alert(1)) <a href=' javascript:alert(1)'>b</a>"),
                                csv("Lock " + TRAP)),
                "content/index.md",
                "---\ntitle: %s\ndescription: %1$s\ntags: [%1$s]\ndate: 2024-01-02\nterms: {Own: x}\n---\nA cache, a key [@trap], zebra %s.\n\n## %2$s\n\n![%2$s](a.svg)\n\n<!-- table: %2$s -->\n| a |\n|-|\n| %2$s |\n\n<span class=rule>%2$s</span>\n"
                        .formatted(yaml(TRAP), markdown),
                "content/x", // A definition is Markdown, so its image stays, without the handler.
                "",
                "content/a.svg",
                "<svg xmlns=\"http://www.w3.org/2000/svg\"/>",
                "content/" + FILE + ".md",
                "A cache.",
                "content/javascript:alert(1).md",
                "A zebra cache.");
        site = Run.build(scratch.resolve("site"), scratch.resolve("out"));
    }

    private Page open(Path file) {
        return chromium.open(file.toUri().toString());
    }

    private static void assertInert(Page page) {
        assertThat((List<?>) page.evaluate(LIVE)).as(page.url()).isEmpty();
        assertThat(page.content()).as(page.url()).doesNotContain("data-trap&gt; 42");
    }

    @Test
    void inEveryPageWithItsGraphAndItsLinkedData() throws IOException {
        Page page = open(site.resolve("index.html"));
        assertThat(page.title()).contains(SHOWN);
        try (Stream<Path> files = Files.walk(site)) {
            for (Path file : files.filter(path -> path.toString().endsWith(".html") && !path.endsWith("404.html"))
                    .toList()) {
                page.navigate(file.toUri().toString());
                assertInert(page);
                page.evaluate(
                        "() => document.querySelectorAll('script[type=\"application/ld+json\"]').forEach(data => JSON.parse(data.text))");
            }
        }
        page.navigate(site.resolve("glossary/cache.html").toUri().toString());
        assertThat(page.locator("main svg").allTextContents()).anyMatch(text -> text.contains("</script>"));
        assertThat(page.locator("script[type='application/ld+json']")
                        .evaluate("data => JSON.stringify(JSON.parse(data.text))")
                        .toString())
                .contains(SHOWN);
    }

    @Test
    void inDefinitions() {
        Page page = open(site.resolve("index.html"));
        page.locator(".page-body .glossator-term").first().focus();
        assertThat(page.locator(".glossator-popup").innerText()).contains(SHOWN);
        for (Locator term : page.locator(".page-body .glossator-term").all()) {
            term.focus();
            assertInert(page);
        }
    }

    @Test
    void inSearch() {
        SearchBox box = new SearchBox(open(site.resolve("index.html")));
        for (String query : List.of("zebra", "cache", TRAP, "javascript:alert(1)")) {
            box.search(query);
            assertInert(box.page());
        }
        assertThat(box.search("zebra").panel().innerText()).contains("onerror=alert(1)");
    }

    @Test
    void inTheFeedAndTheSitemap() throws Exception {
        var parser = DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder();
        var feed = parser.parse(site.resolve("feed.xml").toFile());
        assertThat(feed.getElementsByTagName("title").item(1).getTextContent()).isEqualTo(TRAP);
        // A feed reader takes an item's description for HTML.
        assertThat(Jsoup.parse(feed.getElementsByTagName("description").item(1).getTextContent())
                        .text())
                .contains(SHOWN);
        assertThat(parser.parse(site.resolve("sitemap.xml").toFile())
                        .getElementsByTagName("img")
                        .getLength())
                .isZero();
    }

    @ParameterizedTest
    @CsvSource({"keep, true", "sanitize, false"})
    void anAuthorsOwnHtmlIsKeptUnlessTheSiteSaysOtherwise(String html, boolean runs, @TempDir Path folder) {
        SiteFiles.write(
                folder.resolve("site"),
                "index.md",
                "A cache, <kbd>Esc</kbd> [a](javascript:void(0)).\n\n<script>window.ran = true</script>\n",
                "glossary.md",
                "# G\n## Cache\nKeeps <b onclick=a()>copies</b>.\n");
        Page page = open(Run.build(folder.resolve("site"), folder.resolve("out"), "--set", "html=" + html)
                .resolve("index.html"));
        assertThat(page.evaluate("window.ran === true")).isEqualTo(runs);
        assertThat(((List<?>) page.evaluate(LIVE)).isEmpty()).isNotEqualTo(runs);
        assertThat(page.locator(".page-body kbd").innerText()).isEqualTo("Esc");
    }
}
