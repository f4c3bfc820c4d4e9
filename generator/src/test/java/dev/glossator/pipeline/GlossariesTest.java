package dev.glossator.pipeline;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;

import dev.glossator.TestSite;
import dev.glossator.render.view.DefinitionView;
import dev.glossator.render.view.GlossaryView;
import dev.glossator.render.view.LetterLink;
import dev.glossator.render.view.TermView;
import dev.glossator.site.index.Link;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Entries, their pages and the A–Z index. */
class GlossariesTest {
    private TestSite site;

    @BeforeEach
    void createSite(@TempDir Path scratch) {
        site = new TestSite(scratch)
                .file("guide/deep/page.md", "One CDN, one cache.")
                .file("glossary.md", """
                # Words

                An introduction.

                ## Content delivery network {#cdn}
                <!--
                  Abbreviations: CDN
                  synonyms: edge network, delivery network
                  variations: [content distribution network]
                  tags: networking
                  uri: https://example.org/cdn
                  related: {is a kind of: Cache}
                -->
                Servers that keep a *cache* near [readers](guide/deep/page.md).[^1] A CDN helps.

                ## Cache
                <!-- brief: A `fast` store: nearby. -->
                <!-- markdownlint-disable -->
                Long text.

                [^1]: A note.
                """);
    }

    @Test
    void aTermCarriesItsHooks() {
        site.file("glossator.yml", "glossaries: [{file: glossary.md, hint: '☛ ${term} <'}]\nlinking: {newTab: true}")
                .build();
        Element term = site.body("guide/deep/page.html").expectFirst("a.glossator-term");

        assertThat(Stream.of("href", "data-term", "data-glossary", "data-kind", "title", "target")
                        .map(term::attr))
                .containsExactly(
                        "../../glossary/cdn.html",
                        "cdn",
                        "glossary",
                        "abbreviation",
                        "Servers that keep a cache near readers.",
                        "_blank");
        assertThat(term.select(".glossator-hint[aria-hidden=true]").eachText()).containsExactly("☛", "<");
    }

    @Test
    void aPageCarriesTheBriefsItUsesWithLinksFromItsOwnFolder() {
        assertThat(site.view("guide/deep/page.html").page().definitions())
                .extracting(DefinitionView::brief)
                .containsExactlyInAnyOrder(
                        "Servers that keep a <em>cache</em> near <a href=\"page.html\">readers</a>.",
                        "A <code>fast</code> store: nearby.");
    }

    @Test
    void aTermPageShowsNamesRelationsAndItsOwnFootnotes() {
        site.build();
        TermView cdn = term("cdn");

        assertThat(site.diagnostics()).isEmpty();
        assertThat(cdn.nameGroups())
                .extracting(group -> group.kind()
                        + group.names().stream().map(name -> name.text()).toList())
                .containsExactly(
                        "abbreviation[CDN]",
                        "synonym[edge network, delivery network]",
                        "variation[content distribution network]");
        assertThat(cdn.uri()).isEqualTo("https://example.org/cdn");
        assertThat(cdn.relations())
                .containsExactly(
                        new TermView.RelationGroup("is a kind of", false, List.of(new Link("Cache", "cache.html"))));
        assertThat(term("cache").relations())
                .containsExactly(new TermView.RelationGroup(
                        "is a kind of", true, List.of(new Link("Content delivery network", "cdn.html"))));
        assertThat(site.body("glossary/cdn.html").select(".glossator-term").eachText())
                .containsExactly("cache");
        assertThat(site.body("glossary/cdn.html").select(".footnotes").text()).startsWith("A note.");
        assertThat(site.body("glossary/cache.html").text()).isEqualTo("Long text.");
    }

    @Test
    void theIndexHasCardsCrossReferencesAndAnchors() {
        site.build();
        GlossaryView index = (GlossaryView) site.view("glossary.html").details();

        assertThat(index.bar().stream().filter(letter -> letter.url() != null))
                .extracting(LetterLink::label)
                .containsExactly("C", "D", "E");
        assertThat(index.letters().get(0).cards())
                .extracting(card -> card.title()
                        + (card.see() == null ? "" : " see " + card.see().url()))
                .containsExactly("Cache", "CDN see glossary/cdn.html", "Content delivery network");
        assertThat(site.page("glossary.html").select("#cdn, #cache")).hasSize(2);
        assertThat(site.body("glossary.html").text()).isEqualTo("Words An introduction.");
    }

    @Test
    void anyPageMayPlaceTheIndex() {
        site.file("a/glossary.md", "## Queue\nA line.")
                .file("all.md", "## Cache\n\n[[glossary]]")
                .file("one.md", "[[glossary a/glossary]]\n\n[[glossary glosary]]")
                .build();

        assertThat(site.body("all.html").select("a").eachAttr("href"))
                .contains("glossary/cache.html", "a/glossary/queue.html");
        assertThat(site.page("all.html").select("[id]").eachAttr("id")).doesNotHaveDuplicates();
        assertThat(site.body("one.html").select("a").eachAttr("href"))
                .contains("a/glossary/queue.html")
                .doesNotContain("glossary/cache.html");
        assertThat(site.diagnostics()).singleElement().asString().contains("one.md:3", "did you mean \"glossary\"?");
    }

    @Test
    void aTieOffersEveryDefinition() {
        site.file("glossary.md", "## Continuous delivery (CD)\nReady.\n\n## Continuous deployment (CD)\nReleasing.")
                .file("a.md", "Our CD.")
                .build();
        Document page = site.page("a.html");

        assertThat(page.expectFirst(".glossator-term").attr("aria-describedby").split(" "))
                .extracting(id -> page.getElementById(id).text())
                .satisfiesExactly(
                        first -> assertThat(first).contains("Ready."),
                        second -> assertThat(second).contains("Releasing."));
        assertThat(site.diagnostics())
                .singleElement()
                .asString()
                .startsWith("glossary.md:4: warning: \"CD\"")
                .endsWith("[contested-phrase]");
    }

    @Test
    void anEntrysExplicitIdIsFoundFromAnyPage() {
        site.file("a.md", "[Here](#cdn), and [](glossary.md#Cache)").build();

        assertThat(site.diagnostics()).isEmpty();
        assertThat(site.body("a.html").select("a").eachAttr("href"))
                .containsExactly("glossary/cdn.html", "glossary/cache.html");
    }

    @Test
    void deliberateNamesakesAreNoConflict() {
        site.file("glossary.md", "## Bank\nA.\n\n## Bank (river)\nB.\n\n## REST\nC.\n\n## Rest\nD.")
                .file("a/glossary.md", "## Bank\nE.")
                .build();

        assertThat(site.diagnostics()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            A store, e.g. Redis. More. | A store, e.g. Redis.
            Version 3.5 of it. More. | Version 3.5 of it.
            Named by J. R. Smith vs. Jones. More. | Named by J. R. Smith vs. Jones.
            A store for pages, images, etc. It is fast. | A store for pages, images, etc.
            The `a. B` form. `More` here. | The <code>a. B</code> form.
            A **bold end. And** more. | A <strong>bold end.</strong>
            'See also: Queue.\\n\\nA line. More.' | A line.
            *See also* Queue. A line. More. | A line.
            '![Picture](https://example.org/a.png)\\n\\n{{< note >}}\\n\\nA line.' | A line.
            See Queue. | See Queue.
            See-through glass. More. | See-through glass.
            *Noun.* A yes or no. More. | A yes or no.
            Связь узлов (см. ниже). Вторая. | Связь узлов (см. ниже).
            '- A line. More.\\n- Other.' | A line.
            隔離されたプロセス。次の文。 | 隔離されたプロセス。
            """)
    void theBriefIsTheFirstSentenceThatDefines(String definition, String brief) {
        site.file("glossary.md", "## Cache\n" + definition.replace("\\n", "\n"));

        assertThat(site.view("guide/deep/page.html").page().definitions())
                .extracting(DefinitionView::brief)
                .containsExactly(brief);
    }

    @Test
    void idsDoNotDependOnOrder() {
        List<String> titles =
                new ArrayList<>(List.of("C", "C++", "C#", "REST", "Rest", "?", "&&", "Index", "F#", "../up"));
        Map<String, String> forwards = urlsByTitle(titles);
        Collections.reverse(titles);

        assertThat(urlsByTitle(titles))
                .isEqualTo(forwards)
                .containsAllEntriesOf(Map.of(
                        "C",
                        "glossary/c.html",
                        "C#",
                        "glossary/c-sharp.html",
                        "F#",
                        "glossary/f.html",
                        "&&",
                        "glossary/and-and.html",
                        "../up",
                        "glossary/up.html"));
        assertThat(forwards.values()).doesNotHaveDuplicates().doesNotContain("glossary/index.html");
    }

    @Test
    void mistakesInEntriesAreWarningsAndLoseNoEntry() {
        site.file(
                        "glossary.md",
                        "## Cache\n<!--\nsynonims: store\ncase: loud\nrelated: Queu\n-->\nOne.\n\n## Queue\nTwo.\n\n## Queue\nThree.")
                .file("glossary/old.md", "Ignored as a term.")
                .build();

        assertThat(site.diagnostics())
                .extracting(line -> line.replaceAll(": warning:.*\\[", " ["))
                .containsExactly(
                        "glossary [ignored-glossary]",
                        "glossary.md:3 [entry-attribute]",
                        "glossary.md:4 [entry-attribute]",
                        "glossary.md:5 [unknown-term]",
                        "glossary.md:12 [duplicate-entry]",
                        "glossary.md:12 [contested-phrase]");
        assertThat(site.body("glossary/queue-1.html").text()).isEqualTo("Three.");
    }

    @Test
    void aSitesOnlyGlossaryIsNotLeftOutsideItsContentSilently() {
        site.file("docs/page.md", "One CDN.").build();
        assertThat(site.diagnostics())
                .singleElement(STRING)
                .startsWith("glossary.md: warning")
                .contains("outside the content folder, docs", "[ignored-glossary]");

        site.file("docs/glossary.md", "## Queue\nA line of jobs.").build();
        assertThat(site.diagnostics()).isEmpty();
    }

    @Test
    void aFolderGlossaryKeepsItsIntroductionAndFileNames() throws IOException {
        Files.delete(site.folder().resolve("glossary.md"));
        site.file("glossary/README.md", "# Our words\n\nIntro.")
                .file(
                        "glossary/net/CDN.md",
                        "---\ntitle: Edge network\nAbbreviations: [CDN]\nstatus: done\n---\n# Edge network\n\nServers.")
                .file("glossary/cache/index.md", "A store.")
                .file("glossary/soon.md", "---\ndraft: true\n---\nLater.")
                .build();

        assertThat(site.diagnostics()).isEmpty();
        assertThat(site.body("guide/deep/page.html").select("a").eachAttr("href"))
                .containsExactly("../../glossary/net/CDN.html", "../../glossary/cache/index.html");
        assertThat(site.body("glossary/index.html").text()).isEqualTo("Our words Intro.");
        assertThat(site.page("glossary/net/CDN.html").select("h1")).hasSize(1);
        assertThat(site.wrote("glossary/soon.html")).isFalse();
    }

    private TermView term(String id) {
        return (TermView) site.view("glossary/" + id + ".html").details();
    }

    private Map<String, String> urlsByTitle(List<String> titles) {
        site.file(
                "glossary.md",
                titles.stream()
                        .map(title -> "## " + title.replace("#", "\\#") + "\nText.\n\n")
                        .collect(joining()));
        return ((GlossaryView) site.view("glossary.html").details())
                .letters().stream()
                        .flatMap(letter -> letter.cards().stream())
                        .collect(Collectors.toMap(
                                GlossaryView.Card::title,
                                card -> card.definition().url()));
    }
}
