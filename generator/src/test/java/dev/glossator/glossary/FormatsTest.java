package dev.glossator.glossary;

import static org.assertj.core.api.Assertions.assertThat;

import dev.glossator.TestSite;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormatsTest {
    @TempDir
    Path scratch;

    private TestSite site() {
        return new TestSite(scratch).file("page.md", "One cache and one queue.");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "| Term | Meaning |\n|---|---|\n| Cache | A store. |\n| Queue | A line. |",
                "Cache\n: A store.\n\nQueue {#queue}\n: A line.",
                "- **Cache**: A store.\n- <a id=\"line\"></a>**Queue**: A line.",
                "**Cache**: A store.\n**Queue**: A line."
            })
    void entriesThatStayInPlaceHaveAnchors(String glossary) {
        TestSite site = site().file("glossator.yml", "glossaries: [{file: glossary.md, layout: in-place}]")
                .file("glossary.md", "# Words\n\n" + glossary)
                .build();

        List<String> links = site.body("page.html").select("a.glossator-term").eachAttr("href");
        assertThat(links)
                .hasSize(2)
                .doesNotHaveDuplicates()
                .allSatisfy(link -> assertThat(
                                site.body("glossary.html").getElementById(link.replace("glossary.html#", "")))
                        .isNotNull());
        assertThat(site.body("glossary.html").select(".glossator-term")).isEmpty();
        assertThat(site.diagnostics()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<script>alert(1)</script>",
                "<img src=x onerror=alert(1)>",
                "[x](javascript:alert(1))",
                "<a href='java&#9;script:alert(1)'>x</a>",
                "<iframe src='data:text/html,alert(1)'></iframe>",
                "<svg onload=alert(1)></svg>"
            })
    void nothingInADataFileRuns(String attack) {
        TestSite site = site().file(
                        "glossary.csv",
                        "Term,Definition,Brief,URI\nCache,\"A **store** %1$s\",\"Short %1$s\",javascript:alert(1)"
                                .formatted(attack))
                .build();

        assertThat(site.body("glossary/cache.html").select("strong").text()).isEqualTo("store");
        assertThat(List.of("glossary/cache.html", "glossary.html", "page.html"))
                .allSatisfy(page -> assertThat(site.page(page).html()).doesNotContain("alert(1)"));
        assertThat(site.diagnostics())
                .anyMatch(line -> line.startsWith("glossary.csv:2:") && line.endsWith("[unsafe-html]"));
    }

    @Test
    void allOfMarkdownPassesTheSanitizer() {
        TestSite site = site().file("glossary.yml", """
                Cache: |
                  A ~~big~~ [store](page.md)[^1].

                  > [!NOTE]
                  > Mind it.

                  - [x] done

                  ```java title="A"
                  int a;
                  ```

                  [^1]: Or not.
                """).build();

        assertThat(site.diagnostics()).isEmpty();
        assertThat(site.body("glossary/cache.html").select("a").eachAttr("href"))
                .contains("../page.html");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "glossary.csv|Term,Definition~Cache,A store.~Queue,\"A line.~Shard,A part.|glossary.csv:3: error: a quoted cell",
                "glossary.csv|Term,Definition~Cache,A fast, small store.|glossary.csv:2: warning: \"small store.\" is in a column",
                "glossary.csv|Term,Definition,Synonms~Cache,A store.,x|glossary.csv:1: warning: \"Synonms\" is no part",
                "glossary.json|{\"Cache\": \"A store.\"~\"Queue\": 1}|glossary.json:2: error: this is not valid JSON",
                "glossary.yml|Cache: A store.~Queue: A line: long|glossary.yml:2: error: this is not valid YAML",
                "glossary.txt|Cache: A store.~~Just some words|glossary.txt:3: warning: this line defines no term",
                "glossary.xlsx|No workbook|glossary.xlsx: error: this is not a readable xlsx",
                "glossary.json|[]|glossary.json:1: warning: no entry was found"
            })
    void whatCannotBeReadIsReportedWithItsLine(String file, String text, String expected) {
        TestSite site = site().file(file, text.replace('~', '\n'));
        site.tryBuild(options -> options);

        assertThat(site.diagnostics()).anyMatch(line -> line.startsWith(expected));
    }

    @Test
    void aWorkbookThatUnpacksToTooMuchIsRefused() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
            for (int megabyte = 0; megabyte < 65; megabyte++) {
                zip.write(new byte[1 << 20]);
            }
        }
        TestSite site = site().file("glossary.xlsx", bytes.toByteArray());

        assertThat(site.tryBuild(options -> options).succeeded()).isFalse();
        assertThat(site.diagnostics()).anyMatch(line -> line.contains("unpacks to more than the limit of 64 MB"));
    }

    @Test
    void encodingServesPagesGlossariesAndTheConfigurationItself() {
        Charset cyrillic = Charset.forName("KOI8-R");
        TestSite site = new TestSite(scratch)
                .file(
                        "glossator.yml",
                        "title: Сайт\nencoding: koi8_r\nglossaries: [{file: g.csv, encoding: cp1251}]"
                                .getBytes(cyrillic))
                .file("g.csv", "Кэш;Память.".getBytes(Charset.forName("windows-1251")))
                .file("old.md", "Наш кэш.".getBytes(cyrillic))
                .file("new.md", "Наш кэш.")
                .build();

        assertThat(site.diagnostics()).isEmpty();
        assertThat(site.page("old.html").title()).contains("Сайт");
        assertThat(List.of("old.html", "new.html"))
                .allSatisfy(page -> assertThat(
                                site.body(page).select(".glossator-term").attr("title"))
                        .isEqualTo("Память."));
    }
}
