package dev.glossator.pipeline;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import dev.glossator.TestSite;
import dev.glossator.base.url.SitePaths;
import dev.glossator.render.view.LetterLink;
import dev.glossator.render.view.TermIndexView;
import dev.glossator.render.view.TermView;
import dev.glossator.render.view.UsesView;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BacklinksTest {
    private TestSite site;

    @BeforeEach
    void createSite(@TempDir Path scratch) {
        site = new TestSite(scratch)
                .file("glossary.md", "## Cache\nA cache is a store.")
                .file("a.md", """
                # Alpha

                First sentence. A `fast` cache, e.g. Redis, helps. Another cache.

                ## One

                > A quoted cache.

                ### Cache sizes

                ## Two

                Only `cache` and <x>cache</x>.
                """);
    }

    @Test
    void everyMentionCountsByPageAndSection() {
        site.build();
        UsesView uses = uses();

        assertThat(uses.totalMentions()).isEqualTo(4);
        assertThat(uses.pages()).extracting(UsesView.InPage::title).containsExactly("Alpha");
        assertThat(uses.pages().get(0).sections())
                .extracting(use -> use.title() + "|" + use.mentions() + "|" + use.before() + "[" + use.mention() + "]"
                        + use.after())
                .containsExactly(
                        "|2|A fast [cache], e.g. Redis, helps.",
                        "One|1|A quoted [cache].",
                        "Cache sizes|1|[Cache] sizes");
    }

    @Test
    void eachBacklinkJumpsToItsPlace() {
        site.build();

        assertThat(uses().pages().get(0).sections())
                .extracting(use -> site.body("a.html").getElementById(use.url().replace("../a.html#", "")))
                .extracting(place -> place.tagName() + " " + place.text())
                .containsExactly("a cache", "span cache", "h3 Cache sizes");
    }

    @ParameterizedTest
    @CsvSource({"2, '2,2'", "0, 4"})
    void depthMergesDeeperSections(int depth, String counts) {
        site.file("glossator.yml", "backlinks: {depth: " + depth + "}");

        assertThat(uses().pages().get(0).sections().stream()
                        .map(use -> "" + use.mentions())
                        .collect(joining(",")))
                .isEqualTo(counts);
    }

    @Test
    void aLongSentenceIsCutAtWords() {
        site.file("a.md", "alpha ".repeat(100) + "cache" + " omega".repeat(100));
        UsesView.InSection use = uses().pages().get(0).sections().get(0);

        assertThat(use.before()).startsWith("…alpha ").hasSizeLessThan(120);
        assertThat(use.after()).endsWith(" omega…").hasSizeLessThan(120);
    }

    @Test
    void aMuchUsedTermStaysSmallAndLosesNoMention() throws IOException {
        site.file("a.md", "Nothing.");
        IntStream.range(0, 30).forEach(page -> site.file("p" + page + ".md", "## Part\n\nOne cache.\n\n".repeat(20)));
        site.build();

        List<String> pages = List.of(
                "glossary/cache.html",
                "lists/uses/glossary/cache/2.html",
                "lists/uses/glossary/cache/3.html",
                "lists/uses/glossary/cache/4.html");
        Set<String> places = pages.stream()
                .flatMap(page -> site.page(page).select("a[href*=#mention-]").eachAttr("href").stream())
                .map(SitePaths::name)
                .collect(toSet());
        assertThat(places).hasSize(600);
        assertThat(uses().paging().next()).isEqualTo("../lists/uses/glossary/cache/2.html");
        assertThat(Files.size(site.output().resolve("glossary/cache.html"))).isLessThan(40_000);
        assertThat(Files.size(site.output().resolve("lists/terms.html"))).isLessThan(20_000);
    }

    @Test
    void theIndexListsSectionsAndALargeOneIsSplitByLetter() {
        site.build();
        assertThat(site.page("lists/terms.html")
                        .select("main a[href^=../a.html#]")
                        .eachText())
                .containsExactly("Alpha", "One", "Cache sizes");

        site.file(
                "glossary.md",
                IntStream.range(0, 2100)
                        .mapToObj(i -> "## " + (i % 2 == 0 ? "Even" : "Odd") + i + "\nText.\n\n")
                        .collect(joining()));
        assertThat(((TermIndexView) site.view("lists/terms.html").details())
                        .bar().stream().map(LetterLink::url).filter(Objects::nonNull))
                .containsExactly("terms/e.html", "terms/o.html");
        List<TermIndexView> parts = Stream.of("o.html", "o/2.html", "o/3.html")
                .map(page -> (TermIndexView) site.view("lists/terms/" + page).details())
                .toList();
        assertThat(parts)
                .allSatisfy(part -> assertThat(part.letters().get(0).lines()).hasSize(350));
        assertThat(parts.stream().flatMap(part -> part.letters().get(0).lines().stream()))
                .doesNotHaveDuplicates();
        assertThat(parts.get(1).bar().stream().filter(letter -> letter.url() != null))
                .containsExactly(
                        new LetterLink("E", "../e.html", false),
                        new LetterLink("O", "../o.html", false),
                        new LetterLink("2", "2.html", true),
                        new LetterLink("3", "3.html", false));
    }

    private UsesView uses() {
        return ((TermView) site.view("glossary/cache.html").details()).uses();
    }
}
