package dev.glossator.site;

import static java.util.Objects.requireNonNull;

import dev.glossator.config.ConfigReader;
import dev.glossator.config.SiteRequest;
import dev.glossator.diagnostic.Problems;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;

/** Finds all that a build would report, and writes nothing. */
public final class SiteInspection {
    private SiteInspection() {}

    /** Nothing if the configuration cannot be read. */
    public static Optional<SiteModel> run(SiteRequest request, Problems problems) {
        Optional<SiteModel> model =
                ConfigReader.read(request, problems).map(config -> SiteModel.read(config, problems));
        // A mistake in a site's own template may show on one page alone.
        model.filter(site -> Files.isDirectory(
                                site.index().facts().config().folders().theme())
                        && !problems.hasErrors())
                .ifPresent(site -> List.copyOf(new SiteFiles(site).rendered().values()).parallelStream()
                        .forEach(file -> requireNonNull(file.get())));
        return model;
    }
}
