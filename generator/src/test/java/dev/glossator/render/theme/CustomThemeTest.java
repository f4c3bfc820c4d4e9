package dev.glossator.render.theme;

import static org.assertj.core.api.Assertions.assertThat;

import dev.glossator.TestSite;
import dev.glossator.base.diagnostic.Location;
import dev.glossator.base.diagnostic.Problems;
import dev.glossator.pipeline.SiteConfig;
import dev.glossator.tools.init.NewFile;
import dev.glossator.tools.init.ThemeCopy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a site can change about its theme. */
class CustomThemeTest {
    private TestSite site;

    @BeforeEach
    void createSite(@TempDir Path scratch) {
        site = new TestSite(scratch)
                .file("index.md", "# Start\n\nA cache.")
                .file("guide/a b.md", "# Deep\n\nA cache.")
                .file("glossary.md", "# Glossary\n\n## Cache\nA store.");
    }

    @Test
    void oneTemplateIsReplacedAndTheThemeFolderIsNoContent() {
        site.file("theme/templates/partials/footer.peb", """
                        {% macro seal() %}<img id="seal" src="{{ asset("images/seal.svg") }}" alt="">{% endmacro %}
                        <footer>{{ message("ours", page.title) }}{{ seal() }}</footer>""")
                .file("theme/messages/en.properties", "ours=End of {0}")
                .file("theme/assets/images/seal.svg", "<svg/>")
                .file("theme/templates/README.md", "# Notes")
                .build();

        assertThat(site.page("guide/a b.html").select("footer").text()).isEqualTo("End of Deep");
        assertThat(fileAt("guide/a b.html", "#seal", "src")).hasContent("<svg/>");
        assertThat(site.output().resolve("theme")).doesNotExist();
    }

    @Test
    void aTemplateBuildsOnTheOneItReplaces() {
        site.file("glossator.yml", "theme: book")
                .file(
                        "theme/templates/layout.peb",
                        "{% extends 'book:layout.peb' %}{% block footer %}<footer>Ours</footer>{% endblock %}")
                .build();

        assertThat(site.page("index.html").select(".fleuron, footer")).hasSize(2);
        assertThat(fileAt("index.html", "link[rel=stylesheet]", "href"))
                .content()
                .contains("--glossator-sidebar-width:", ".fleuron")
                .doesNotContain("--outer-margin", "@import");
    }

    @Test
    void aSitesStylesheetBringsItsImportsAndFiles() throws IOException {
        site.file("glossator.yml", "theme: {css: [look/our.css, 'https://example.org/x.css']}")
                .file(
                        "look/our.css",
                        "@import url('parts/font.css');\n/* url(no.png) */ a::after { content: 'url(no.png)' }")
                .file(
                        "look/parts/font.css",
                        "@import 'https://example.org/f.css';\n@font-face { src: url(../My%20font.woff2?v=1) }")
                .file("look/My font.woff2", "glyphs")
                .build();

        Path css = fileAt("guide/a b.html", "link[href*=/our.]", "href");
        Matcher font = Pattern.compile("url\\(\"(.*)\\?v=1\"\\)").matcher(Files.readString(css));
        assertThat(font.find()).isTrue();
        assertThat(css.resolveSibling(font.group(1))).hasContent("glyphs");
        assertThat(css)
                .content()
                .startsWith("@import 'https://example.org/f.css';")
                .contains("content: 'url(no.png)'");
        assertThat(site.page("index.html").select("link[href=https://example.org/x.css]"))
                .hasSize(1);
    }

    @Test
    void anAssetsNameChangesWithItsContent() {
        site.file("glossator.yml", "theme: {logo: logo.svg}")
                .file("logo.svg", "<svg/>")
                .build();
        Path first = fileAt("index.html", "link[rel=icon]", "href");

        site.file("logo.svg", "<svg></svg>").build();

        assertThat(fileAt("index.html", ".site-title img", "src"))
                .isNotEqualTo(first)
                .hasContent("<svg></svg>");
    }

    @Test
    void missingFilesAndUnknownMessagesAreReportedWithTheirLines() {
        site.file("../outside.css", "a {}")
                .file(
                        "glossator.yml",
                        "theme:\n  logo: nothing.svg\n  css: ../outside.css\n  messages:\n    page.edti: x")
                .file("theme/assets/extra.css", "\na { background: url(gone.png) }")
                .file("theme/footer.peb", "")
                .tryBuild(options -> options);

        assertThat(site.diagnostics())
                .satisfiesExactly(
                        logo -> assertThat(logo).startsWith("glossator.yml:2: error: the site has no file"),
                        css -> assertThat(css).startsWith("glossator.yml:3: error: the site has no file"),
                        message -> assertThat(message)
                                .startsWith("glossator.yml:5:")
                                .contains("\"page.edit\""),
                        image -> assertThat(image)
                                .startsWith("theme/assets/extra.css:2:")
                                .contains("gone.png"),
                        stray -> assertThat(stray).contains("move it to theme/templates/footer.peb"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"https://example.org/edit/main", "https://example.org/edit/main/${path}"})
    void writtenPagesLeadToTheirSources(String editUrl) {
        site.file("glossator.yml", "theme:\n  editUrl: " + editUrl).build();

        assertThat(Stream.of("guide/a b.html", "glossary/cache.html", "lists/terms.html")
                        .map(page -> site.page(page).select(".edit-link").attr("href")))
                .containsExactly(
                        "https://example.org/edit/main/guide/a%20b.md",
                        "https://example.org/edit/main/glossary.md", "");
    }

    @Test
    void theNotFoundPageWorksAtAnyDepthOnceTheAddressIsKnown() {
        assertThat(site.build().page("404.html").select("base")).isEmpty();

        site.file("glossator.yml", "url: https://example.org/docs/").build();
        assertThat(site.page("404.html").select("base").attr("href")).isEqualTo("/docs/");

        site.file("glossator.yml", "url: https://example.org/docs/\nurls: directory")
                .file("404.md", "# Lost")
                .build();
        assertThat(site.page("404.html").select("h1").text()).isEqualTo("Lost");
        assertThat(site.page("404.html").select("base").attr("href")).isEqualTo("/docs/404/");
    }

    @Test
    void onlyPagesWithCodeLoadGrammarsAndThoseInOrder() {
        site.file("code.md", "```C++\nint a;\n```\n\n```meta\nx\n```").build();

        assertThat(site.page("code.html").select("script[src*=prism]").eachAttr("src"))
                .allMatch(site::wrote)
                .map(url -> url.replaceAll(".*prism-|\\..*", ""))
                .containsExactly("core", "clike", "c", "cpp");
        assertThat(site.page("index.html").select("script[src*=prism]")).isEmpty();
    }

    @Test
    void searchIsLeftOutWhenItIsDisabled() {
        assertThat(site.build().page("index.html").select("form.search")).hasSize(1);
        assertThat(site.file("glossator.yml", "search: {enabled: false}")
                        .build()
                        .page("index.html")
                        .select("form"))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"default", "book"})
    void aCopiedThemeGivesTheSameSiteAndOverwritesNothing(String name) {
        String before = site.file("glossator.yml", "theme: " + name)
                .build()
                .page("glossary/cache.html")
                .html();
        Problems problems = new Problems();
        SiteConfig config = site.model().config();

        assertThat(ThemeCopy.copy(config, List.of("templates/term.peb"), problems))
                .containsExactly(new NewFile(Location.of("theme/templates/term.peb"), true));
        assertThat(ThemeCopy.copy(config, List.of(), problems))
                .filteredOn(file -> !file.isWritten())
                .hasSize(1);
        assertThat(site.build().page("glossary/cache.html").html()).isEqualTo(before);
        assertThat(site.diagnostics()).isEmpty();

        assertThat(ThemeCopy.copy(config, List.of("footer.peb", "assets"), problems))
                .isEmpty();
        assertThat(problems.inFileOrder()).singleElement().asString().contains("templates/partials/footer.peb");
    }

    private Path fileAt(String page, String selector, String attribute) {
        return site.output()
                .resolve(page)
                .resolveSibling(site.page(page).expectFirst(selector).attr(attribute))
                .normalize();
    }
}
