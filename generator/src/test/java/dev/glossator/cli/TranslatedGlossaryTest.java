package dev.glossator.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.glossator.TestSite;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An entry is one concept in all of a site's languages, for readers and for every command. */
class TranslatedGlossaryTest {
    private static final String ENGLISH = """
            # Words

            ## Cache
            <!-- synonyms: Store
            related: Load balancer -->
            A fast store.

            ## Load balancer
            It spreads work.

            ## Queue
            A line.
            """;
    private static final String GERMAN = """
            # Wörter

            ## Zwischenspeicher {#cache}
            <!-- synonyms: Puffer -->
            =Ein schneller Speicher, "oft" im RAM.

            ## Lastverteiler {#load-balancer}
            Er verteilt Arbeit.
            """;

    private final Terminal terminal = new Terminal();
    private Path scratch;
    private TestSite site;

    @BeforeEach
    void createSite(@TempDir Path folder) {
        scratch = folder;
        site = new TestSite(folder)
                .file("glossator.yml", "languages: [en, de, ja]")
                .file("docs/glossary.md", ENGLISH)
                .file("docs/glossary.de.md", GERMAN)
                .file("docs/glossary.ja.md", "# 用語\n\n## 待ち行列 {#queue}\n<!-- reading: まちぎょうれつ -->\n列。\n")
                .file("docs/index.md", "A cache, a queue and a load balancer.\n")
                .file(
                        "docs/index.de.md",
                        "Ein Lastverteiler (Load balancer).\n\nEin Cache, eine Queue und ein Puffer.\n");
    }

    private String run(Object... arguments) {
        assertThat(terminal.run(Stream.concat(Stream.of(arguments), Stream.of("--site", site.folder()))
                        .toArray()))
                .as(terminal.err())
                .isZero();
        return terminal.out();
    }

    private String text(String path) throws IOException {
        return Files.readString(site.folder().resolve(path));
    }

    @Test
    void aTermPageNamesTheTermInTheLanguagesThatHaveIt() {
        site.build();

        assertThat(names("glossary/cache.html")).containsExactly("Deutsch Zwischenspeicher ../de/glossary/cache.html");
        assertThat(names("de/glossary/cache.html")).containsExactly("English Cache ../../glossary/cache.html");
        assertThat(names("de/glossary/queue.html")).containsExactly("日本語 待ち行列 ../../ja/glossary/queue.html");
    }

    private List<String> names(String page) {
        return site.page(page).select(".term-translations div").stream()
                .map(row -> row.text() + " " + row.select("a").attr("href"))
                .toList();
    }

    @Test
    void searchFindsAnEntryByItsNameInAnyLanguage() {
        assertThat(run("search", "--lang", "de", "load balancer")
                        .lines()
                        .findFirst()
                        .orElseThrow())
                .contains("Lastverteiler");
        assertThat(run("search", "Zwischenspeicher").lines().findFirst().orElseThrow())
                .contains("Cache");
        assertThat(terminal.run("search", "--lang", "fr", "x", "--site", site.folder()))
                .isEqualTo(2);
        assertThat(terminal.err()).contains("name one of en, de, ja");
    }

    @Test
    void checkListsWhatIsUntranslatedAndBuildDoesNot() {
        site.file("docs/glossary.de.md", GERMAN + "\n## Warteschlange\nEine Reihe.");
        run("check");

        assertThat((terminal.out() + terminal.err())
                        .lines()
                        .filter(line -> line.matches(".*\\[(missing-translation|untranslated-term)]"))
                        .map(line -> line.replaceFirst(" warning:(.*);.*", "$1")))
                .containsExactly(
                        "docs/glossary.de.md:10: the entry \"Warteschlange\" translates none, since no entry in en has its id \"warteschlange\"",
                        "docs/glossary.md:3: the entry \"Cache\" has no translation in ja",
                        "docs/glossary.md:8: the entry \"Load balancer\" has no translation in ja",
                        "docs/glossary.md:11: the entry \"Queue\" has no translation in de",
                        "docs/index.de.md:3: \"Cache\" is the original's name for a translated term (docs/glossary.de.md:3)",
                        "docs/index.md: this page has no translation in ja");
        assertThat(terminal.out() + terminal.err()).contains("such as docs/index.ja.md");
        assertThat(site.build().diagnostics()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "xlsx", "jsonld"})
    void anExportOfAllLanguagesIsImportedAgainAndServesAsTheGlossary(String ending) throws IOException {
        Path file = scratch.resolve("glossary." + ending);
        run("terms", "export", "-o", file);
        String table = run("terms", "export", "--to", "csv");
        assertThat(run("terms", "import", file)).isEmpty();
        for (String name : List.of("glossary.md", "glossary.de.md", "glossary.ja.md")) {
            Files.delete(site.folder().resolve("docs").resolve(name));
        }

        Path inSite = Files.copy(file, site.folder().resolve("docs/glossary." + ending));
        assertThat(run("terms", "export", "--to", "csv")).isEqualTo(table);
        assertThat(site.build().diagnostics()).isEmpty();
        assertThat(site.body("de/index.html").select("a").eachText()).containsExactly("Lastverteiler", "Puffer");
        assertThat(site.page("de/glossary/cache.html").select(".untranslated")).isEmpty();
        assertThat(site.page("de/glossary/queue.html").select(".untranslated")).hasSize(1);

        Files.delete(inSite);
        run("terms", "import", file);
        assertThat(run("terms", "export", "--to", "csv")).isEqualTo(table);
        assertThat(text("docs/glossary.de.md"))
                .contains("## Zwischenspeicher {#cache}")
                .doesNotContain("Queue", "# Glossary");
    }

    @Test
    void aTableHasEachPartBesideItsTranslations() {
        assertThat(run("terms", "export", "--to", "csv").lines().limit(2))
                .containsExactly(
                        "\uFEFFid,term@en,term@de,term@ja,definition@en,definition@de,definition@ja,synonyms@en,synonyms@de,related@en,reading@ja",
                        "cache,Cache,Zwischenspeicher,,A fast store.,\"'=Ein schneller Speicher, \"\"oft\"\" im RAM.\",,Store,Puffer,Load balancer,");
        assertThat(run("terms", "export", "--to", "csv", "--lang", "de"))
                .startsWith("\uFEFFterm,id,definition")
                .doesNotContain("Queue");
    }

    @Test
    void aTranslatorsTableRenamesByIdAndLeavesTheOriginalAlone() throws IOException {
        Path file = Files.writeString(scratch.resolve("back.csv"), """
                Term;Definition;Begriff @de;Definition @de
                Load balancer;It spreads work.;Lastausgleicher;Er verteilt Arbeit.
                Queue;A line.;;
                """);

        assertThat(run("terms", "import", file, "--update").lines()).containsExactly("replaced  Lastausgleicher");
        assertThat(text("docs/glossary.de.md"))
                .isEqualTo(GERMAN.replace("Lastverteiler", "Lastausgleicher").replace("balancer}\n", "balancer}\n\n"));
        assertThat(text("docs/glossary.md")).isEqualTo(ENGLISH);
    }

    @Test
    void aHeadingThatEveryDefinitionHasStaysPartOfIt() throws IOException {
        String table = Stream.of("Cloud", "Help desk", "Node")
                .map(term -> term + ",\"Text.\n\n## Help it gives\n\nMore.\"\n")
                .collect(joining("", "term,definition\n", ""));
        Files.delete(site.folder().resolve("docs/glossary.md"));

        run("terms", "import", Files.writeString(scratch.resolve("parts.csv"), table));

        assertThat(run("terms", "list")).contains("Help desk").doesNotContain("Help it gives");
    }

    @Test
    void anImportIntoOneLanguageStartsItsGlossaryInItsFolder() throws IOException {
        site.file("glossator.yml", "languages: [en, de, ja, fr]").file("docs/fr/index.md", "Accueil");

        run(
                "terms",
                "import",
                Files.writeString(scratch.resolve("fr.csv"), "term,id,definition\nFile,queue,Une suite.\n"),
                "--lang",
                "fr");

        assertThat(text("docs/fr/glossary.md")).isEqualTo("# Glossaire\n\n## File {#queue}\n\nUne suite.\n");
        assertThat(text("docs/glossary.md")).isEqualTo(ENGLISH);
    }

    @Test
    void otherCommandsWorkOnOneLanguage() throws IOException {
        assertThat(run("terms", "list")).contains("Cache").doesNotContain("Zwischenspeicher");
        assertThat(run("terms", "list", "--lang", "de")).contains("Zwischenspeicher");
        assertThat(run("terms", "explain", "docs/index.de.md"))
                .contains("Puffer")
                .doesNotContain("Queue");

        run("link", "--in-place", "--lang", "de");

        assertThat(text("docs/index.de.md")).contains("[Puffer](glossary.de.md#zwischenspeicher");
        assertThat(text("docs/index.md")).doesNotContain("[");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ja    | 仮想化 | reading: かそうか                          | か 仮想化
            ja    | 仮想化 | {synonyms: 抽象, reading: [カソウカ, 抽象=ちゅうしょう]} | か 仮想化, た 抽象
            ja    | 仮想化 | a remark                                  | … 仮想化
            zh    | 缓存   | a remark                                  | H 缓存
            zh    | 重启   | reading: chóng qǐ                         | C 重启
            zh-TW | 重啟   | reading: ㄔㄨㄥˊ ㄑㄧˇ                        | ㄔ 重啟
            en    | Cache  | reading: see chapter 3                    | C Cache
            """)
    void anEntryIsGroupedByItsReading(String lang, String title, String comment, String expected) {
        site.file("glossator.yml", "lang: " + lang)
                .file("docs/glossary.md", "## " + title + "\n<!-- " + comment + " -->\nText.")
                .build();

        assertThat(site.diagnostics()).isEmpty();
        assertThat(site.page("glossary.html").select(".glossary-letter").stream()
                        .map(letter -> letter.select("h2, dt").text())
                        .collect(joining(", ")))
                .isEqualTo(expected);
        run("check");
        assertThat((terminal.out() + terminal.err()).contains("[missing-reading]"))
                .isEqualTo(expected.startsWith("…"));
    }

    @ParameterizedTest
    @CsvSource({"C++, c-plus-plus", "404, 404", "Cache, cache"})
    void aRowWithoutAnIdIsOneEntryInAllLanguages(String term, String id) {
        site = translatedIn(
                "glossary.csv",
                "term,definition,term@de,definition@de\n" + term + ",A thing.,Ding,Ein Ding.\nC#,A language.,,\n");

        assertThat(site.diagnostics()).isEmpty();
        assertThat(names("glossary/" + id + ".html")).containsExactly("Deutsch Ding ../de/glossary/" + id + ".html");
    }

    @ParameterizedTest
    @CsvSource({"en", "en_US", "' en '"})
    void aConceptOfAnotherToolsSkosIsOneEntryInAllLanguages(String english) {
        site = translatedIn("glossary.jsonld", """
                {"@graph": [{"@id": "urn:c:1", "prefLabel": {"de": "Zwischenspeicher", "%1$s": "Cache"},
                             "definition": {"de": "Ein Speicher.", "%1$s": "A store."}}]}""".formatted(english));

        assertThat(site.diagnostics()).isEmpty();
        assertThat(names("glossary/cache.html")).containsExactly("Deutsch Zwischenspeicher ../de/glossary/cache.html");
    }

    @Test
    void aRowMayHaveAnIdAndOnlyATranslation() {
        site = translatedIn(
                "glossary.csv", "id,term,definition,term@de,definition@de\na,Cache,A store.,,\nb,,,Ding,Ein Ding.\n");

        assertThat(site.diagnostics()).isEmpty();
        assertThat(site.body("de/glossary/b.html").text()).contains("Ein Ding.");
    }

    @Test
    void aFaultInATranslatedCellIsReported() {
        site = translatedIn(
                "glossary.csv",
                "term,definition,term@de,definition@de,related@de\nCache,A store.,Ding,[Ein Ding](gone.md).,Nichts\n");

        assertThat(site.diagnostics())
                .map(line -> line.replaceFirst(" .* ", " "))
                .containsExactly("docs/glossary.csv:2: [broken-link]", "docs/glossary.csv:2: [unknown-term]");
    }

    @Test
    void anImportSaysThatAFileHasNothingInTheLanguage() {
        site.file("new.csv", "term@en,definition@en\nKeel,A fin.\n");

        assertThat(terminal.run("terms", "import", site.folder().resolve("new.csv"), site.folder(), "--lang", "de"))
                .isOne();
        assertThat(terminal.err()).contains("no entry in de was found", "[empty-glossary]");
    }

    private TestSite translatedIn(String glossary, String text) {
        return new TestSite(scratch.resolve("data"))
                .file("glossator.yml", "languages: [en, de]")
                .file("docs/index.md", "Home")
                .file("docs/" + glossary, text)
                .build();
    }
}
