package dev.glossator.cli;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.glossator.TestSite;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LinkCommandTest {
    private static final String GLOSSARY =
            "# Glossary\n\n## Cache\n\nKeeps \"hot\" copies | {{ near }}.\n\n## Load balancer {#lb}\n\nSpreads load over a cache.\n";

    private final Terminal terminal = new Terminal();
    private TestSite site;

    @BeforeEach
    void setUp(@TempDir Path scratch) {
        site = new TestSite(scratch).file("glossary.md", GLOSSARY);
    }

    private int link(Object... options) {
        return terminal.run(Stream.concat(Stream.of("link", site.folder()), Stream.of(options))
                .toArray());
    }

    private String read(String path) throws IOException {
        return Files.readString(site.folder().resolve(path));
    }

    /** Also shows that a second run changes nothing. */
    private String linked(String markdown, Object... options) throws IOException {
        site.file("page.md", markdown);
        assertThat(link(Stream.concat(Stream.of("--in-place"), Stream.of(options))
                        .toArray()))
                .as(terminal.err())
                .isZero();
        assertThat(link(Stream.concat(Stream.of("--check"), Stream.of(options)).toArray()))
                .as(terminal.out())
                .isZero();
        return read("page.md");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
            Two caches, one cache.      ¦ Two [caches](glossary.md#cache), one cache.
            A load balancer.            ¦ A [load balancer](glossary.md#load-balancer-lb).
            A load *balancer*.          ¦ A [load *balancer*](glossary.md#load-balancer-lb).
            A **load** balancer.        ¦ A [**load** balancer](glossary.md#load-balancer-lb).
            A load&#32;balancer \\*     ¦ A [load&#32;balancer](glossary.md#load-balancer-lb) \\*
            A **cache**.                ¦ A **[cache](glossary.md#cache)**.
            これは**cache**です          ¦ これは[**cache**](glossary.md#cache)です
            - [x] cache                 ¦ - [x] [cache](glossary.md#cache)
            See https://a.org, cache    ¦ See https://a.org, [cache](glossary.md#cache)
            <b>A &lt; b</b> & cache     ¦ <b>A &lt; b</b> & [cache](glossary.md#cache)
            Wow!cache, and cache        ¦ Wow!cache, and [cache](glossary.md#cache)
            [the cache] or cache        ¦ [the cache] or [cache](glossary.md#cache)
            cache [x](glossary.md#cache)¦ cache [x](glossary.md#cache)
            cache [x](glossary.md#lb) load balancer ¦ [cache](glossary.md#cache) [x](glossary.md#lb) load balancer
            <div>cache</div>            ¦ <div>cache</div>
            ::: tip cache               ¦ ::: tip cache
            `cache` <x>cache</x>        ¦ `cache` <x>cache</x>
            """)
    void linksAreSplicedIn(String markdown, String expected) throws IOException {
        assertThat(linked(markdown)).isEqualTo(expected);
    }

    @Test
    void blocksKeepTheirShape() throws IOException {
        String page = "---\ntitle: cache\nlinking: {limits: {}}\n---\n[[toc]]\n\n| a | b |\n|---|---|\n| %1$s |  x|\n\n"
                + "> [!NOTE]\n> A %1$s[^1]\n\n1.\ta\n\t%1$s  \n\n[^1]: The %1$s\n\n    ```\n    cache\n    ```\n";
        assertThat(linked(page.formatted("cache"))).isEqualTo(page.formatted("[cache](glossary.md#cache)"));
    }

    @Test
    void aGlossarysEntriesLinkEachOtherAndNotThemselves() throws IOException {
        site.file("glossary.md", "# G\n\n## Cache\n\nA cache has a key.\n\n## Key\n\nIn a cache.\n");
        linked("");
        assertThat(read("glossary.md"))
                .isEqualTo("# G\n\n## Cache\n\nA cache has a [key](#key).\n\n## Key\n\nIn a [cache](#cache).\n");
    }

    @Test
    void aBuildTakesTheLinksForItsOwn() throws IOException {
        site.file("glossator.yml", "glossaries: [{file: glossary.md, hint: ↴}]");
        linked("A load balancer.");
        assertThat(site.build().diagnostics()).isEmpty();
        assertThat(site.body("page.html").select("a[data-term=lb]").text()).isEqualTo("load balancer↴");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '¦',
            value = {"page.md#more ¦ A [cache](#more).", "page.md ¦ A cache.", "page.md#top ¦ A cache."})
    void inATermsOwnDocumentMentionsLeadToItsHeadingsTarget(String target, String expected) throws IOException {
        site.file("glossary.md", "# G\n\n## [Cache](" + target + ")\n\nKeeps copies.\n")
                .file("other.md", "A cache.");
        assertThat(linked("# Top\n\nA cache.\n\n## More\n")).contains(expected);
        assertThat(read("other.md")).isEqualTo("A [cache](glossary.md#cache).");
        link("--in-place", "--unlink");
        assertThat(read("page.md")).contains("A cache.");
    }

    @Test
    void aTitleStaysText() throws IOException {
        assertThat(linked("cache", "--titles"))
                .isEqualTo("[cache](glossary.md#cache \"Keeps &#34;hot&#34; copies &#124; &#123;&#123; near }}.\")");
    }

    @Test
    void hintsReferencesAndAbsoluteUrlsCombine() throws IOException {
        site.file("glossator.yml", "glossaries: [{file: glossary.md, hint: '*${term}↴'}]");
        assertThat(linked("A cache.\n", "--reference", "--base-url", "https://a.org/docs"))
                .isEqualTo(
                        "A [\\*cache↴][glossary-cache].\n\n[glossary-cache]: https://a.org/docs/glossary.md#cache\n");
        assertThat(linked("A cache.\n", "--no-hints")).isEqualTo("A [cache](glossary.md#cache).\n");
    }

    @Test
    void tiedDefinitionsFollowAsNumbers() throws IOException {
        site.file("more.md", "# More\n\n## Cache\n\nA hoard.\n")
                .file("glossator.yml", "glossaries: [glossary.md, more.md]");
        assertThat(linked("A cache.")).isEqualTo("A [cache](glossary.md#cache)[<sup>2</sup>](more.md#cache).");
        link("--in-place", "--unlink");
        assertThat(read("page.md")).isEqualTo("A cache.");
    }

    @Test
    void anEntryInATableIsReachedThroughItsHeading() throws IOException {
        String table =
                "# G\n\n## Terms\n\n| Term | Definition |\n|---|---|\n| Cache | Has a key. |\n| Key | In a cache. |\n";
        site.file("glossary.md", table);
        assertThat(linked("A key, a cache, a key."))
                .isEqualTo("A [key](glossary.md#terms), a [cache](glossary.md#terms), a key.");
        assertThat(read("glossary.md")).isEqualTo(table);
    }

    @Test
    void aFolderGlossarysEntriesAreFiles() throws IOException {
        Files.delete(site.folder().resolve("glossary.md"));
        site.file("glossary/café (x).md", "# Café\n\nA café.\n");
        assertThat(linked("A café.")).isEqualTo("A [café](glossary/café%20%28x%29.md).");
    }

    @Test
    void encodingsAndLineEndsStay() throws IOException {
        Charset western = Charset.forName("windows-1252");
        site.file("glossator.yml", "encoding: windows-1252\nglossaries: [{file: glossary.md, hint: ↴}]")
                .file("a.md", "\uFEFF---\r\na: b\r\n---\r\né cache\r\n".getBytes(UTF_16LE))
                .file("b.md", "é\rcache".getBytes(western));
        link("--in-place", "--reference");
        assertThat(site.folder().resolve("a.md"))
                .hasBinaryContent(
                        "\uFEFF---\r\na: b\r\n---\r\né [cache↴][glossary-cache]\r\n\r\n[glossary-cache]: glossary.md#cache\r\n"
                                .getBytes(UTF_16LE));
        assertThat(site.folder().resolve("b.md"))
                .hasBinaryContent(
                        "é\r[cache&#8628;][glossary-cache]\r\r[glossary-cache]: glossary.md#cache".getBytes(western));
        link("--in-place", "--unlink");
        assertThat(site.folder().resolve("b.md")).hasBinaryContent("é\rcache".getBytes(western));
    }

    @Test
    void aFileWithStrayBytesIsLeftAlone() {
        byte[] mixed = "äöü cache ?".getBytes(UTF_8);
        mixed[mixed.length - 1] = (byte) 0xE9;
        site.file("a.md", mixed);
        link("--in-place");
        assertThat(site.folder().resolve("a.md")).hasBinaryContent(mixed);
        assertThat(terminal.err()).contains("a.md: warning: this file was left as it is");
    }

    @Test
    void checkNamesTheFilesAndWritesNothing() throws IOException {
        site.file("a.md", "cache").file("b.md", "nothing");
        assertThat(link("--check")).isOne();
        assertThat(terminal.out().lines()).containsExactly("a.md", "glossary.md");
        assertThat(read("a.md")).isEqualTo("cache");
    }

    @Test
    void unlinkKeepsOtherLinksAndTheGlossarysContents() throws IOException {
        String contents = "# G\n\n- [Cache](#cache)\n\n## Cache\n\nKeeps copies.\n";
        site.file("glossary.md", contents)
                .file(
                        "a.md",
                        "[a][c] [b](term:cache) [c] [d](glossary.md) [e][f]\n\n[c]: glossary.md#cache\n[f]: a.md\n");
        link("--in-place", "--unlink");
        assertThat(read("a.md")).isEqualTo("a [b](term:cache) c [d](glossary.md) [e][f]\n\n[f]: a.md\n");
        assertThat(read("glossary.md")).isEqualTo(contents);
    }

    @Test
    void aCopyHasEveryOtherFileAndDataGlossariesAsMarkdown() throws IOException {
        Files.delete(site.folder().resolve("glossary.md"));
        site.file("glossary.csv", "term,id,definition\nCache,c1,Keeps copies.\nKey,k,In a cache.\n")
                .file("guide/a.md", "# A\n\n## Use {#u}\n\nA cache.\n\n![A plan](../plan.svg)\n")
                .file("plan.svg", "<svg/>")
                .file(".vuepress/config.js", "cache")
                .file(".git/HEAD", "x");
        assertThat(link("--in-place")).isEqualTo(2);
        assertThat(terminal.err()).contains("glossary.csv: error:", "give -o");

        assertThat(link("-o", site.output(), "--lists")).as(terminal.err()).isZero();
        assertThat(site.output().resolve("guide/a.md")).content().contains("A [cache](../glossary.md#cache).");
        assertThat(site.output().resolve("glossary.md")).content().contains("## Cache\n", "In a [cache](#cache).");
        assertThat(site.output().resolve(".vuepress/config.js")).hasContent("cache");
        assertThat(site.output().resolve(".git")).doesNotExist();
        assertThat(site.output().resolve("lists/terms.md"))
                .content(UTF_8)
                .contains("- [Cache](../glossary.md#cache)\n  - [A › Use](../guide/a.md#use-u)\n");
        assertThat(site.output().resolve("lists/figures.md"))
                .content(UTF_8)
                .contains("- Figure 1: A plan ([A › Use](../guide/a.md#use-u))");
        assertThat(link("-o", site.output(), "--lists", "--check")).isZero();
        site.file("plan.svg", "<svg></svg>");
        assertThat(link("-o", site.output(), "--lists", "--check")).isOne();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-q",
                "--in-place --lists",
                "--check --since last",
                "--check --base-url javascript:x",
                "--check --unlink --since a"
            })
    void optionsThatDoNotFitAreRefused(String options) {
        assertThat(link((Object[]) options.split(" "))).isEqualTo(2);
    }
}
