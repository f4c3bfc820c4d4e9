package dev.glossator.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.glossator.TestSite;
import dev.glossator.base.text.Resources;
import dev.glossator.glossary.senses.Senses;
import dev.glossator.input.settings.SiteRequest;
import dev.glossator.pipeline.LiveSite;
import dev.glossator.site.page.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What needs a site of some size. cases/senses.txt has the rules that hold on any site. */
class SensesTest {
    /** The commonest words of software manuals, but for the glossary's, make the site read like one. */
    private static final String FILLER = Resources.text(Senses.class, "everyday-words.tsv")
            .lines()
            .skip(1)
            .map(line -> line.split("\t"))
            .sorted(Comparator.comparingInt(cells -> -Integer.parseInt(cells[1])))
            .map(cells -> cells[0])
            .filter(word -> !word.matches("link|block|file|tool"))
            .limit(160)
            .collect(joining(", ", "", ". "));

    private static final String ON_BLOCKS = "Each block is a piece of a file. ".repeat(5) + FILLER;
    private static final String ASTRAY = "Send the mail. Each post has a link, and a footer link leads home. " + FILLER;

    private final Terminal terminal = new Terminal();
    private TestSite site;

    @BeforeEach
    void writeSite(@TempDir Path scratch) {
        site = new TestSite(scratch)
                .file("glossary.md", glossary(""))
                .file("index.md", "# Crumb\n\nCrumb has a block.")
                .file("graph.md", "A link is a pointer to the hash of a block. Follow each link to its block.")
                .file("mail.md", ASTRAY);
        for (int i = 0; i < 24; i++) {
            site.file("page" + i + ".md", "Crumb keeps one block.\n\n## More\n\n" + ON_BLOCKS);
        }
    }

    private static String glossary(String attributesOfLink) {
        return """
                ## Link
                %s
                A pointer from one block to the hash of another.
                ## Block
                A piece of a file.
                ## Crumb
                A tool that keeps blocks.
                """.formatted(attributesOfLink);
    }

    @Test
    void anEverydayWordIsLinkedOnlyWhereThePageIsAboutIt() {
        site.build();

        assertThat(links("graph.html", "link")).isOne();
        assertThat(links("mail.html", "link")).isZero();
        assertThat(site.page("glossary/link.html").text())
                .contains("is a pointer to")
                .doesNotContain("footer link");
    }

    @Test
    void aWordIsDoubtedAfterAnAdjectiveThatTheGlossaryNeverPutsThere() {
        String page = "A block has a pointer to the hash of a block. Follow the %1$s, and then drop the %1$s.";
        site.file("plain.md", page.formatted("link"))
                .file("described.md", page.formatted("symbolic link"))
                .build();

        assertThat(links("plain.html", "link")).isOne();
        assertThat(links("described.html", "link")).isZero();

        site.file("glossary.md", glossary("").replace("of another.", "of another. It is no symbolic link."))
                .build();
        assertThat(links("described.html", "link")).isOne();
    }

    @Test
    void aWordOnWhoseSenseManualsAgreeIsDoubtedLess() {
        site.file("glossary.md", glossary("") + "## Package\nA bundle.\n## Section\nA bundle.\n")
                .file("both.md", "Bakers want a bread package, and a bread section for a block. " + FILLER)
                .build();

        assertThat(links("both.html", "package")).isOne();
        assertThat(links("both.html", "section")).isZero();
    }

    @Test
    void aWordIsDoubtedLessWhereTheDefinitionsWordsAreElsewhereOnThePage() {
        String page = "Follow the link, and drop the link.\n\nOne.\n\nTwo.\n\nThree.\n\nFour.\n\n";
        site.file("related.md", page + "A pointer has a hash. ".repeat(5))
                .file("unrelated.md", page + "A baker has a loaf. ".repeat(5))
                .build();

        assertThat(links("related.html", "link")).isOne();
        assertThat(links("unrelated.html", "link")).isZero();
    }

    @Test
    void aCompoundKeepsItsHyphenatedWordsAndFixedExpressions() {
        site.file("mail.md", "Each post has a start-page link, or a command line link. " + FILLER);
        terminal.run("terms", "explain", "--site", site.folder(), "mail.md", "link");

        assertThat(terminal.out()).contains("\"start-page link\"", "\"command line link\"");
    }

    @Test
    void aSiteThatIsNoSoftwareManualIsNotWeighedAgainstThem() {
        String baking = "Bakers knead dough, shape loaves and watch ovens until morning. ".repeat(20);
        IntStream.range(0, 24).forEach(i -> site.file("page" + i + ".md", baking));
        site.file("mail.md", "Each post has a link. " + baking).build();

        assertThat(links("mail.html", "link")).isOne();
    }

    @Test
    void explainGivesTheReason() {
        site.file("mail.md", ASTRAY + "\n\nYou can link it. A hot link.")
                .file("glossary.md", glossary("<!-- except: hot link -->"));
        terminal.run("terms", "explain", "--site", site.folder(), "mail.md", "link");

        assertThat(terminal.out())
                .contains("the glossary does not know the compound \"footer link\" [other-sense]")
                .contains("it is a verb here [other-sense]")
                .contains("under except [excepted]")
                .doesNotContain("[linked]");
    }

    @Test
    void aTermOnMostPagesIsLinkedOnceAndTheSitesNameOnlyAtHome() {
        site.build();

        assertThat(links("page3.html", "block")).isOne();
        assertThat(links("page3.html", "crumb")).isZero();
        assertThat(links("index.html", "crumb")).isOne();
        assertThat(site.page("glossary/crumb.html").select("a[href*=page3.html#mention]"))
                .isNotEmpty();
    }

    @Test
    void limitsThatAreSetHoldForEveryTerm() {
        site.file("glossator.yml", "linking: {limits: {section: 1, page: 3}}").build();

        assertThat(links("page3.html", "block")).isEqualTo(2);
        assertThat(links("page3.html", "crumb")).isOne();
    }

    @Test
    void theReviewPageStartsWithTheDoubtsAndItsLinesSettleThem() throws IOException {
        site.file("news.md", "Two footer links. " + FILLER);
        Path file = site.folder().resolveSibling("review.html");
        terminal.run("terms", "explain", "--site", site.folder(), "--html", file);

        Element first = Jsoup.parse(file).expectFirst("section");
        assertThat(first.expectFirst("h3").text()).isEqualTo("“footer link” as Link (2)");
        List<String> lines = first.select("code").eachText();
        assertThat(lines).containsExactly("except: [footer link]", "variations: [footer link]");
        site.file("glossary.md", glossary("<!-- " + lines.get(1) + " -->")).build();
        assertThat(links("news.html", "link")).isOne();
    }

    @Test
    void checkNamesTheDoubtedEntriesAndTheVagueOnes() {
        site.file("mail.md", ASTRAY.repeat(3))
                .file("graph.md", "Nothing.")
                .file("glossary.md", glossary("") + "## Dawn\nThere are many views on this.");
        terminal.run("check", site.folder());

        assertThat(terminal.err())
                .contains("6 mentions of \"Link\" may mean something else, and 6 of them were passed over")
                .contains("no sentence says what \"Dawn\" is")
                .doesNotContain("no page mentions \"Link\"", "what \"Block\" is");
    }

    @Test
    void linkDecidesAsABuildDoesAndOnlyOnce() throws IOException {
        terminal.run("link", site.folder(), "--in-place");
        String once = Files.readString(site.folder().resolve("page3.md"));
        terminal.run("link", site.folder(), "--in-place");

        assertThat(once).containsOnlyOnce("[block]").doesNotContain("[Crumb]");
        assertThat(site.folder().resolve("page3.md")).hasContent(once);
        assertThat(site.folder().resolve("mail.md")).hasContent(ASTRAY);
    }

    @Test
    void annotateDecidesAsABuildDoes() throws IOException {
        site.file("host/mail.html", "<p>" + ASTRAY);
        for (int i = 0; i < 24; i++) {
            site.file("host/page" + i + ".html", "<p>One block.<h2>More</h2><p>" + ON_BLOCKS);
        }
        Path host = site.folder().resolve("host");
        terminal.run("annotate", host, "--glossary", site.folder().resolve("glossary.md"));

        assertThat(Jsoup.parse(host.resolve("page3.html")).select("[data-term=block]"))
                .hasSize(1);
        assertThat(Jsoup.parse(host.resolve("mail.html")).select("[data-term]")).isEmpty();
    }

    @Test
    void aPreviewRelinksAPageWhenAnotherPageOrADefinitionChangesItsVerdicts() {
        LiveSite live =
                new LiveSite(new SiteRequest(site.folder(), Optional.empty(), Optional.empty(), List.of(), false));
        site.file("mail.md", "Bakers knead dough: a link, a link, a link, a link.");
        live.update(Set.of());

        assertThat(linksInMailAfter(live, "graph.md", "A link, a link. ".repeat(200)))
                .isOne();
        assertThat(linksInMailAfter(live, "graph.md", "A link, a link. ".repeat(5)))
                .isZero();
        String aboutBread = glossary("").replace("of another.", "of another. Bakers knead dough.");
        assertThat(linksInMailAfter(live, "glossary.md", aboutBread)).isOne();
    }

    private int linksInMailAfter(LiveSite live, String path, String text) {
        site.file(path, text);
        return TestSite.pagesOf(live.update(Set.of(site.folder().resolve(path)))).stream()
                .filter(page -> page.route().equals("mail"))
                .mapToInt(Page::termLinks)
                .sum();
    }

    private int links(String page, String term) {
        return site.body(page).select("[data-term=" + term + "]").size();
    }
}
