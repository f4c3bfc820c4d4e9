package dev.glossator.site;

import dev.glossator.config.ConfigReader;
import dev.glossator.config.SiteConfig;
import dev.glossator.config.SiteRequest;
import dev.glossator.diagnostic.Problems;
import dev.glossator.index.SiteIndex;
import dev.glossator.output.FolderOutput;
import dev.glossator.page.Page;
import dev.glossator.search.SearchIndex;
import java.nio.file.Path;
import java.util.Optional;

/** Builds a site into its output folder. */
public final class SiteBuild {
    private SiteBuild() {}

    /** What a build wrote. */
    public record Totals(Path output, int pages, int terms, int termLinks) {}

    /**
     * Nothing if the build failed. A site with errors in its input is not written.
     *
     * @param strict whether warnings fail the build too
     */
    public static Optional<Totals> run(SiteRequest request, boolean strict, Problems problems) {
        Optional<SiteConfig> config = ConfigReader.read(request, problems);
        Optional<FolderOutput> output = config.flatMap(found -> FolderOutput.open(found.folders(), problems));
        if (config.isEmpty() || output.isEmpty()) {
            return Optional.empty();
        }
        SiteModel model = SiteModel.read(config.get(), problems);
        if (problems.fail(strict)) {
            return Optional.empty();
        }
        new SiteFiles(model).writeTo(output.get());
        if (config.get().search()) {
            try (SearchIndex search = model.searchIndex()) {
                search.export(output.get());
            }
        }
        SiteIndex index = model.index();
        return problems.fail(strict)
                ? Optional.empty()
                : Optional.of(new Totals(
                        config.get().folders().output(),
                        index.pages().size() + index.generated().size(),
                        index.facts().lexicon().entries().size(),
                        index.pages().stream().mapToInt(Page::termLinks).sum()));
    }
}
