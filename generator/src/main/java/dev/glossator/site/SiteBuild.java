package dev.glossator.site;

import dev.glossator.config.ConfigReader;
import dev.glossator.config.SiteConfig;
import dev.glossator.config.SiteRequest;
import dev.glossator.diagnostic.Problems;
import dev.glossator.index.SiteIndex;
import dev.glossator.output.FolderOutput;
import dev.glossator.output.Output;
import dev.glossator.page.Page;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;

/** Builds a site into its output folder. */
public final class SiteBuild {
    private SiteBuild() {}

    /** What a build wrote. */
    public record Totals(Path output, int pages, int terms, int termLinks) {}

    /**
     * @param strict whether warnings fail the build too
     * @param force whether to write among, and over, files that Glossator did not write
     */
    public record Options(boolean strict, boolean force) {}

    /** Nothing if the build failed. A site with errors in its input or its templates is not written. */
    public static Optional<Totals> run(
            SiteRequest request, Options options, Consumer<String> progress, Problems problems) {
        Optional<SiteConfig> config = ConfigReader.read(request, problems);
        Optional<FolderOutput> folder =
                config.flatMap(found -> FolderOutput.open(found.folders(), options.force(), problems));
        if (config.isEmpty() || folder.isEmpty()) {
            return Optional.empty();
        }
        SiteModel model = SiteModel.read(config.get(), problems);
        if (problems.fail(options.strict())) {
            return Optional.empty();
        }
        boolean written = folder.get()
                .replace(
                        output -> {
                            write(model, output);
                            return !problems.fail(options.strict());
                        },
                        () -> progress.accept("Waiting for another build into the same folder..."));
        return written ? Optional.of(totals(model.index())) : Optional.empty();
    }

    private static void write(SiteModel model, Output output) {
        new SiteFiles(model).writeTo(output);
        model.exportSearch(output);
    }

    private static Totals totals(SiteIndex index) {
        return new Totals(
                index.facts().config().folders().output(),
                index.pages().size() + index.generated().size(),
                index.facts().lexicon().entries().size(),
                index.pages().stream().mapToInt(Page::termLinks).sum());
    }
}
