package dev.glossator.tools.serve;

import static org.assertj.core.api.Assertions.assertThat;

import dev.glossator.BuildResult;
import dev.glossator.TestSite;
import dev.glossator.base.diagnostic.Problem;
import dev.glossator.base.url.SitePaths;
import dev.glossator.input.settings.SiteRequest;
import dev.glossator.pipeline.Editions;
import dev.glossator.pipeline.LiveSite;
import dev.glossator.site.page.Page;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class IncrementalBuildTest {
    private static final int EDITS = 40;

    private TestSite site;
    private LiveSite live;

    @BeforeEach
    void createSite(@TempDir Path scratch) throws IOException {
        site = new TestSite(scratch);
        Files.createDirectories(site.folder());
        live = new LiveSite(new SiteRequest(site.folder(), Optional.empty(), Optional.empty(), List.of(), false));
    }

    @ParameterizedTest
    @CsvSource({"1, false", "2, false", "3, false", "4, false", "5, false", "6, true", "7, true"})
    void afterAnyEditTheServedSiteEqualsACleanBuild(long seed, boolean isTranslated) throws IOException {
        RandomEdits edits = new RandomEdits(seed, site.folder(), isTranslated);
        edits.begin();
        live.update(Set.of());
        int compared = 0;
        for (int edit = 0; edit < EDITS; edit++) {
            Set<Path> touched = edits.next();
            LiveSite.Update update = live.update(touched);
            Path clean = site.output().resolve("edit-" + edit);
            BuildResult result = site.tryBuild(options -> options.output(clean));

            String step = "edit " + edit + " of " + touched;
            assertThat(update.problems().inFileOrder().stream().map(Problem::toString))
                    .as(step)
                    .containsExactlyElementsOf(site.diagnostics());
            if (result.succeeded()) {
                assertServes(new ServedSite(update.site().orElseThrow()), clean, step);
                compared++;
            }
        }
        assertThat(compared).isGreaterThan(EDITS / 4);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "![A figure](x.svg)",
                "## Moved {#far}",
                "## Near",
                "---\naliases: [old.html]\n---\nText",
                "---\nweight: 1\n---\nText"
            })
    void anEditThatConcernsOtherPagesShowsOnThem(String text) throws IOException {
        site.file("x.svg", "<svg/>")
                .file("0.md", "First")
                .file("a.md", "Text")
                .file("b.md", "![Mine](x.svg)\n\n[Far](#far), [near](a.md#near)");
        live.update(Set.of());

        site.file("a.md", text);
        LiveSite.Update update = live.update(Set.of(site.folder().resolve("a.md")));

        assertThat(site.tryBuild(options -> options.output(site.output())).succeeded())
                .isTrue();
        assertThat(update.problems().inFileOrder().stream().map(Problem::toString))
                .containsExactlyElementsOf(site.diagnostics());
        assertServes(new ServedSite(update.site().orElseThrow()), site.output(), text);
    }

    @Test
    void anEditRedoesThatPageAlone() {
        site.file("glossary.md", "## Cache\nA store.")
                .file("a.md", "One cache.")
                .file("b.md", "[A](a.md), one cache.");

        assertThat(redoneAfter("a.md", "# New title\n\nTwo caches.")).containsExactly("a");
    }

    @Test
    void aChangedTermRelinksOnlyThePagesThatCouldMentionIt() {
        site.file("glossary/cache.md", "A store.")
                .file("glossary/load-balancer.md", "It spreads work.")
                .file("cached.md", "One cache.")
                .file("queued.md", "Two queues.")
                .file("linked.md", "[Here](term:queue).")
                .file("loaded.md", "A load.");

        assertThat(redoneAfter("glossary/queue.md", "A line."))
                .containsExactlyInAnyOrder("glossary/index", "glossary/queue", "queued", "linked");
        assertThat(redoneAfter("glossary/load-balancer.md", "New."))
                .containsExactlyInAnyOrder("glossary/index", "glossary/load-balancer");
    }

    @Test
    void aPageThatIsDeletedBehindALinkIsGone() throws IOException {
        site.file("docs/index.md", "Text").file("shared/a.md", "Text");
        Files.createSymbolicLink(site.folder().resolve("docs/shared"), Path.of("../shared"));
        live.update(Set.of());
        Files.delete(site.folder().resolve("shared/a.md"));

        LiveSite.Update update = live.update(Set.of(site.folder().resolve("shared/a.md")));

        assertThat(update.problems().inFileOrder()).isEmpty();
        assertThat(update.changed()).containsExactly("shared/a.md");
    }

    @Test
    void aChangeThatTheWatcherMissedIsFoundAfterTheNextEdit() throws IOException {
        site.file("a.md", "A").file("b.md", "B").file("c.md", "C").file("d.md", "D");
        live.update(Set.of());
        site.file("a.md", "Seen").file("b.md", "Missed");
        Files.delete(site.folder().resolve("c.md"));

        assertThat(live.update(Set.of(site.folder().resolve("a.md"))).changed()).containsExactly("a.md");
        assertThat(live.update(live.missedChanges()).changed()).containsExactly("b.md", "c.md");
        assertThat(live.missedChanges()).isEmpty();
    }

    @Test
    void anIncludedFileHasOnlyThePagesThatIncludeItReadAgain() {
        site.file("docs/a.md", "--8<-- \"parts/outer.md\"")
                .file("docs/b.md", "Text")
                .file("docs/glossary.md", "--8<-- \"parts/terms.md\"")
                .file("parts/outer.md", "--8<-- \"parts/inner.md\"")
                .file("parts/terms.md", "## Peel\nA shovel.");

        assertThat(redoneAfter("parts/inner.md", "It was missing.")).containsExactly("a");
        assertThat(redoneAfter("parts/inner.md", "It has changed.")).containsExactly("a");
        assertThat(redoneAfter("parts/terms.md", "## Text\nWords.")).contains("b", "glossary/text");
    }

    @Test
    void anEditRedoesNoPageOfAnotherLanguageButItsStandIn() throws IOException {
        site.file("glossator.yml", "languages: [en, de]")
                .file("a.md", "Old")
                .file("b.md", "B")
                .file("b.de.md", "B");
        List<Page> before = live.update(Set.of())
                .site()
                .orElseThrow()
                .all()
                .get(1)
                .index()
                .pages()
                .written();

        site.file("a.md", "New");
        Editions after =
                live.update(Set.of(site.folder().resolve("a.md"))).site().orElseThrow();

        assertThat(after.all().get(1).index().pages().written().get(1)).isSameAs(before.get(1));
        assertThat(new String(new ServedSite(after).read("de/a.html").orElseThrow(), StandardCharsets.UTF_8))
                .contains("<p>New</p>");
    }

    @Test
    void aWikiLinkFollowsItsPage() {
        site.file("docs/a.md", "[[Oven]]").file("docs/b.md", "Text");

        assertThat(redoneAfter("docs/deep/Oven.md", "Hot.")).containsExactlyInAnyOrder("a", "deep/Oven");
    }

    @Test
    void aFileThatIsNoPartOfTheSiteChangesNothing() {
        site.file("docs/index.md", "Text");
        live.update(Set.of());
        site.file("src/Main.java", "class Main {}");

        assertThat(live.update(Set.of(
                                site.folder().resolve("src"), site.folder().resolve("docs/4913")))
                        .changed())
                .isEmpty();
    }

    private List<String> redoneAfter(String path, String text) {
        Set<Page> before = Collections.newSetFromMap(new IdentityHashMap<>());
        before.addAll(TestSite.pagesOf(live.update(Set.of())));
        site.file(path, text);
        return TestSite.pagesOf(live.update(Set.of(site.folder().resolve(path)))).stream()
                .filter(page -> !before.contains(page))
                .map(Page::route)
                .toList();
    }

    private static void assertServes(ServedSite served, Path clean, String step) throws IOException {
        try (Stream<Path> files = Files.walk(clean)) {
            // The manifest belongs to an output folder, not to the site.
            List<String> written = files.filter(Files::isRegularFile)
                    .map(file -> SitePaths.between(clean, file))
                    .filter(path -> !path.startsWith(".glossator"))
                    .toList();
            assertThat(served.paths()).as(step).containsExactlyInAnyOrderElementsOf(written);
            for (String path : written) {
                assertThat(new String(served.read(path).orElseThrow(), StandardCharsets.ISO_8859_1))
                        .as(step + ": " + path)
                        .isEqualTo(Files.readString(clean.resolve(path), StandardCharsets.ISO_8859_1));
            }
        }
    }
}
