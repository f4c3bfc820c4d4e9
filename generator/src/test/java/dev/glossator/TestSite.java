package dev.glossator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.glossator.base.diagnostic.Problems;
import dev.glossator.input.settings.SiteRequest;
import dev.glossator.pipeline.LiveSite;
import dev.glossator.pipeline.SiteConfig;
import dev.glossator.pipeline.SiteModel;
import dev.glossator.render.view.View;
import dev.glossator.render.view.Views;
import dev.glossator.site.page.Page;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** A site in a temporary folder, built in this process through the API. */
public final class TestSite {
    private final Path folder;
    private final Path output;
    private BuildResult result;

    public TestSite(Path scratch) {
        this.folder = scratch.resolve("site");
        this.output = scratch.resolve("out");
    }

    public Path folder() {
        return folder;
    }

    public Path output() {
        return output;
    }

    public TestSite file(String path, String text) {
        return file(path, text.getBytes(UTF_8));
    }

    public TestSite file(String path, byte[] content) {
        try {
            Files.createDirectories(folder.resolve(path).getParent());
            Files.write(folder.resolve(path), content);
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Builds it, and fails the test unless that succeeds. */
    public TestSite build() {
        assertThat(tryBuild(options -> options).succeeded())
                .as(diagnostics().toString())
                .isTrue();
        return this;
    }

    public BuildResult tryBuild(UnaryOperator<Glossator> options) {
        result = options.apply(Glossator.site(folder).output(output)).build();
        return result;
    }

    /** Of the last build, as the command prints them. */
    public List<String> diagnostics() {
        return result.diagnostics().stream().map(Diagnostic::toString).toList();
    }

    public boolean wrote(String path) {
        return Files.isRegularFile(output.resolve(path));
    }

    public Document page(String path) {
        try {
            Document page = Jsoup.parse(output.resolve(path));
            page.outputSettings().prettyPrint(false);
            return page;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Element body(String path) {
        return page(path).expectFirst(".page-body");
    }

    /** The site read afresh, and not written. */
    /** Gives the first language's pages after an update of a preview. */
    public static List<Page> pagesOf(LiveSite.Update update) {
        return update.site().orElseThrow().original().index().pages().written();
    }

    public SiteModel model() {
        Problems problems = new Problems();
        SiteRequest request = new SiteRequest(folder, Optional.empty(), Optional.of(output), List.of(), false);
        return SiteModel.read(SiteConfig.read(request, problems).orElseThrow(), problems);
    }

    /** The templates' model, for tests that should not depend on a theme's markup. */
    public View view(String path) {
        SiteModel model = model();
        Views views = model.views();
        return Stream.concat(
                        model.index().pages().written().stream()
                                .filter(page -> page.address().file().equals(path))
                                .map(views::of),
                        model.index().pages().generated().stream()
                                .filter(page -> page.address().file().equals(path))
                                .map(views::of))
                .findFirst()
                .orElseThrow(() -> new AssertionError("the site has no page " + path));
    }
}
