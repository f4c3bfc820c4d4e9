package dev.glossator.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.glossator.TestSite;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One site in several languages: where its pages and files go, and how the languages lead to each other. */
class LanguagesTest {
    private static final String GLOSSARY = "## Cache\nA fast store.\n\n## Load balancer\nIt spreads work.\n";
    private static final String GLOSSAR = "## Zwischenspeicher {#cache}\nEin schneller Speicher.\n";

    private TestSite site;

    @BeforeEach
    void createSite(@TempDir Path scratch) {
        site = new TestSite(scratch).file("glossator.yml", "languages: [en, de]");
    }

    @ParameterizedTest
    @CsvSource({
        "content/%s.md, content/de/%s.md",
        "content/%s.md, content/%s.de.md",
        "content/en/%s.md, content/de/%s.md",
        "docs/%s.en.md, docs/%s.de.md",
        "en/%s.md, DE/%s.md"
    })
    void everyLayoutGivesTheSameSite(String english, String german) {
        site.file(english.formatted("index"), "# Home\n[Guide](guide.md)")
                .file(english.formatted("guide"), "# Guide\nA cache.")
                .file(english.formatted("glossary"), GLOSSARY)
                .file(
                        german.formatted("index"),
                        "# Start\n[Anleitung](guide.md): ein Zwischenspeicher, kein Load balancer.")
                .file(german.formatted("glossary"), GLOSSAR)
                .build();

        assertThat(site.diagnostics()).isEmpty();
        assertThat(site.body("index.html").text()).isEqualTo("Home Guide");
        assertThat(site.page("index.html").select(".sidebar a").eachText()).doesNotContain("Start");
        assertThat(site.page("de/index.html").expectFirst("html").attr("lang")).isEqualTo("de");
        assertThat(site.body("de/index.html").select("a").eachAttr("href"))
                .containsExactly("guide.html", "glossary/cache.html");
        assertThat(site.page("de/glossary.html").select(".glossary-card dt").eachText())
                .containsExactly("Load balancer", "Zwischenspeicher");
    }

    @Test
    void anUntranslatedPageIsTheOriginalWithItsTermsAndANotice() {
        site.file("glossator.yml", "languages: [en, ar]\nurl: https://example.org/docs/")
                .file("guide.md", "# Guide\nA cache, [a step](steps.md#first) and [more](term:load%20balancer).")
                .file("steps.md", "## First")
                .file("steps.ar.md", "## أولا")
                .file("glossary.md", GLOSSARY)
                .file("glossary.ar.md", "## ذاكرة {#cache}\nمخزن.\n\n## موزع {#load-balancer}\nيوزع.")
                .build();

        Document page = site.page("ar/guide.html");
        assertThat(site.diagnostics()).isEmpty();
        assertThat(page.select("html[lang=ar][dir=rtl] .page-body[lang=en][dir=ltr]"))
                .hasSize(1);
        assertThat(page.select(".untranslated a").eachAttr("href")).containsExactly("../guide.html");
        assertThat(page.select(".glossator-definition dd [lang=en]").eachText())
                .containsExactly("A fast store.", "It spreads work.");
        assertThat(page.select(".page-body a").eachAttr("href"))
                .containsExactly("glossary/cache.html", "steps.html", "glossary/load-balancer.html");
        assertThat(page.select("link[rel=canonical]").eachAttr("href"))
                .containsExactly("https://example.org/docs/guide.html");
        assertThat(page.select("link[hreflang]")).isEmpty();
        assertThat(site.page("guide.html").select(".untranslated, link[hreflang]"))
                .isEmpty();
    }

    @Test
    void withoutAUrlAnUntranslatedPageIsKeptFromSearchEngines() {
        site.file("a.md", "A")
                .file("b.md", "B")
                .file("b.de.md", "B")
                .file("a.de.md", "---\ndraft: true\n---\nEntwurf")
                .build();

        assertThat(site.body("de/a.html").text()).isEqualTo("A");
        assertThat(site.page("de/a.html").select("meta[name=robots]").attr("content"))
                .isEqualTo("noindex");
        assertThat(site.page("de/b.html").select("meta[name=robots]")).isEmpty();
    }

    @Test
    void pagesAndTheOneSitemapNameTheirTranslations() throws IOException {
        site.file("glossator.yml", "languages: [en, de, pt_BR]\nurl: https://example.org/\nurls: directory")
                .file("README.md", "Home")
                .file("de/index.md", "Start")
                .file("a.md", "A")
                .build();

        assertThat(site.page("de/index.html").select("link[hreflang]").stream()
                        .map(link -> link.attr("hreflang") + " " + link.attr("href")))
                .containsExactly(
                        "en https://example.org/", "de https://example.org/de/", "x-default https://example.org/");
        Document sitemap = Jsoup.parse(Files.readString(site.output().resolve("sitemap.xml")), Parser.xmlParser());
        assertThat(sitemap.select("loc").eachText())
                .containsExactly("https://example.org/", "https://example.org/a/", "https://example.org/de/");
        assertThat(sitemap.select("url").get(2).select("xhtml|link").eachAttr("hreflang"))
                .containsExactly("en", "de", "x-default");
        assertThat(List.of("de/sitemap.xml", "de/robots.txt", "de/.nojekyll")).noneMatch(site::wrote);
        assertThat(site.page("pt_BR/404.html").select("base").attr("href")).isEqualTo("/pt_BR/");
    }

    @Test
    void theSwitcherLeadsToTheSamePageOrElseHome() {
        site.file("glossator.yml", "languages: {en: , de: {name: Hochdeutsch}, ja: }")
                .file("index.md", "Home")
                .file("deep/a.md", "A")
                .file("de/deep/a.md", "A")
                .file("de/impressum.md", "Text")
                .build();

        assertThat(switcher("de/deep/a.html"))
                .containsExactly(
                        "English ../../deep/a.html", "Hochdeutsch a.html", "日本語 nicht übersetzt ../../ja/deep/a.html");
        assertThat(switcher("deep/index.html")).contains("Hochdeutsch ../de/deep/index.html");
        assertThat(switcher("de/impressum.html")).contains("English nicht übersetzt ../index.html");
        assertThat(site.wrote("impressum.html")).isFalse();
    }

    private List<String> switcher(String page) {
        return site.page(page).select(".language-list a").stream()
                .map(link -> link.text() + " " + link.attr("href"))
                .toList();
    }

    @Test
    void eachLanguageHasItsOwnSettingsOverTheSites() {
        site.file("glossator.yml", """
                title: Bakery
                theme: book
                glossaries: [docs/words.md]
                nav: [docs/b.md, a.md]
                languages:
                  en:
                  de: {title: Bäckerei, content: i18n/german, nav: [{Zuerst: a.md}], theme: {messages: {page.search: Finden}}}
                  fr:
                """)
                .file("docs/a.md", "# A")
                .file("docs/b.md", "# B")
                .file("docs/words.md", GLOSSARY)
                .file("i18n/german/a.md", "Ein Zwischenspeicher.")
                .file("i18n/german/words.md", GLOSSAR);
        site.tryBuild(options -> options.set("languages.en.description", "Bread"));

        Document german = site.page("de/a.html");
        assertThat(site.diagnostics()).isEmpty();
        assertThat(german.select(".site-title").text()).isEqualTo("Bäckerei");
        assertThat(german.select(".search input").attr("placeholder")).isEqualTo("Finden");
        assertThat(german.select(".fleuron")).hasSize(1);
        assertThat(german.select(".page-body a").attr("href")).isEqualTo("words/cache.html");
        assertThat(german.select(".sidebar a").eachText()).contains("Zuerst").doesNotContain("B");
        assertThat(site.page("fr/a.html").select(".site-title").text()).isEqualTo("Bakery");
        assertThat(site.page("fr/a.html").select(".sidebar a").eachText()).containsSubsequence("B", "A");
    }

    @ParameterizedTest
    @CsvSource({"'nav: [{First: a.md}, {Second: b.md}]', unused.txt", "'', SUMMARY.md"})
    void theOriginalsNavigationCallsATranslatedPageByItsOwnTitle(String nav, String summary) {
        site.file("glossator.yml", "languages: [en, de]\n" + nav)
                .file(summary, "- [First](a.md)\n- [Second](b.md)")
                .file("a.md", "# A")
                .file("b.md", "# B")
                .file("b.de.md", "# Zweitens")
                .build();

        assertThat(site.page("de/a.html").select(".sidebar a").eachText()).containsSubsequence("First", "Zweitens");
        assertThat(site.page("a.html").select(".sidebar a").eachText()).containsSubsequence("First", "Second");
    }

    @Test
    void aHugoSiteKeepsTheAddressesThatItsTranslationsAskFor() {
        site.file("hugo.toml", "contentDir = 'content/en'")
                .file("glossator.yml", "languages: [en, de]\nurls: directory\naddresses: original")
                .file("content/en/_index.md", "Home")
                .file("content/en/about.md", "About")
                .file("content/de/about.md", "---\nurl: /de/ueber/\naliases: [/de/alt/]\n---\nÜber uns")
                .build();

        assertThat(site.body("de/ueber/index.html").text()).isEqualTo("Über uns");
        assertThat(site.page("de/alt/index.html").select("a").attr("href")).isEqualTo("../ueber/");
        assertThat(switcher("about/index.html")).contains("Deutsch ../de/ueber/");
    }

    @Test
    void eachLanguagesWholeFolderMayBeTheGlossary() {
        site.file("glossator.yml", "languages: [en, de]\nglossaries: [content/en]")
                .file("content/en/cache.md", "A store.")
                .file("content/en/queue.md", "A line.")
                .file("content/de/cache.md", "# Puffer\nEin Speicher.")
                .build();

        assertThat(site.page("de/index.html").select(".glossary-card dt").eachText())
                .containsExactly("Puffer", "Queue");
    }

    @Test
    void aTranslatedPageInPlaceLeavesAMissingEntryOnTheOriginalsPage() {
        site.file("glossator.yml", "languages: [en, de]\nglossaries: [{file: words.md, layout: in-place}]")
                .file("words.md", GLOSSARY)
                .file("words.de.md", GLOSSAR)
                .file("a.de.md", "Ein Zwischenspeicher, [mehr](term:load-balancer).")
                .file("b.md", "A cache, and a load balancer.")
                .build();

        assertThat(site.diagnostics()).isEmpty();
        assertThat(site.body("de/a.html").select("a").eachAttr("href"))
                .containsExactly("words.html#cache", "../words.html#load-balancer");
        assertThat(site.body("de/b.html").select("a").eachAttr("href"))
                .containsExactly("words.html#cache", "../words.html#load-balancer");
    }

    @Test
    void aTranslationIncludesItsOwnFileOrElseTheOriginals() {
        site.file("glossator.yml", "languages: [en, de]\nexclude: [parts]")
                .file("docs/parts/a.md", "Shared")
                .file("docs/parts/b.md", "English")
                .file("docs/de/parts/b.md", "Deutsch")
                .file("docs/de/index.md", "--8<-- \"parts/a.md\"\n\n--8<-- \"parts/b.md\"")
                .file("docs/index.md", "Home")
                .build();

        assertThat(site.body("de/index.html").text()).isEqualTo("Shared Deutsch");
    }

    @Test
    void excludingAPageExcludesItsTranslations() {
        site.file("glossator.yml", "languages: [en, de]\nexclude: [secret.md, /internal]")
                .file("docs/index.md", "Home")
                .file("docs/secret.de.md", "Geheim")
                .file("docs/de/internal/a.md", "Geheim")
                .build();

        assertThat(List.of("de/secret.html", "de/internal/a.html")).noneMatch(site::wrote);
    }

    @Test
    void aProblemOfTheOriginalIsReportedOnceAndStrayFilesAreNamed() {
        site.file("content/en/a.md", "[x](gone.md)")
                .file("content/de/b.md", "B")
                .file("content/en/b.de.md", "B")
                .file("content/about.md", "About")
                .file("content/fr/a.md", "Not listed")
                .build();

        assertThat(site.diagnostics())
                .satisfiesExactly(
                        line -> assertThat(line)
                                .startsWith("content/about.md: warning: this is in no language's folder"),
                        line -> assertThat(line)
                                .startsWith("content/en/a.md:1:")
                                .endsWith("[broken-link]"),
                        line -> assertThat(line)
                                .startsWith("content/en/b.de.md: warning: this was left out, since content/de/b.md"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            languages: []                             | needs a list of language tags
            languages: de                             | needs a list of language tags
            languages: [en, german]                   | "german" is no language tag
            languages: [en, jp]                       | "jp" is no language tag
            languages: [en, ../de]                    | "../de" is no language tag
            languages: [en, pt-BR, pt_br]             | "pt_br" is listed twice
            languages: {en: , de: Deutsch}            | "de" needs a map
            languages: {en: , de: {titel: X}}         | the nearest valid key is "title"
            languages: {en: , de: {urls: file}}       | unknown key "urls" in "de"
            languages: {en: , de: {content: gone}}    | does not exist
            languages: {en: , de: {content: .}}       | the content folder of de holds that of en
            {languages: [en, de], lang: de}           | "languages" starts with en
            """)
    void aBadSettingIsAnErrorWithItsLine(String settings, String fault) {
        site.file("glossator.yml", "# Settings\n" + settings).file("docs/index.md", "Home");

        assertThat(site.tryBuild(options -> options).succeeded()).isFalse();
        assertThat(site.diagnostics())
                .singleElement()
                .asString()
                .startsWith("glossator.yml:2: error:")
                .contains(fault);
    }

    @Test
    void theOriginalMayNotWriteIntoATranslationsFolder() {
        site.file("glossator.yml", "languages: [en, de]\nurls: directory").file("de.md", "About Germany");

        assertThat(site.tryBuild(options -> options).succeeded()).isFalse();
        assertThat(site.diagnostics())
                .anyMatch(line -> line.startsWith("de.md: error:") && line.contains("the translation in de/"));
    }

    @Test
    void aSiteInOneLanguageHasNoneOfThis() throws IOException {
        site.file("glossator.yml", "")
                .file("index.md", "Home")
                .file("index.de.md", "Start")
                .file("de/a.md", "A")
                .build();

        assertThat(site.wrote("index.de.html")).isTrue();
        assertThat(site.page("de/a.html").outerHtml()).doesNotContain("hreflang", "languages");
        try (Stream<Path> files = Files.list(site.output().resolve("assets/glossator"))) {
            assertThat(files).noneMatch(file -> file.getFileName().toString().startsWith("languages"));
        }
    }
}
