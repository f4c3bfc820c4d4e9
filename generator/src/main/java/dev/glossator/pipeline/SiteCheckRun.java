package dev.glossator.pipeline;

import dev.glossator.base.Parallel;
import dev.glossator.base.diagnostic.Problems;
import dev.glossator.base.diagnostic.Progress;
import dev.glossator.input.settings.Folders;
import dev.glossator.input.settings.SiteRequest;
import dev.glossator.pipeline.output.HostLimits;
import java.nio.file.Files;
import java.util.Optional;

/** Finds all that a build would report, and writes nothing. */
public final class SiteCheckRun {
    private SiteCheckRun() {}

    /** Gives nothing if the configuration cannot be read. */
    public static Optional<Editions> run(SiteRequest request, Problems problems) {
        Optional<Editions> model =
                SiteConfig.read(request, problems).map(config -> Editions.read(config, new Progress(), problems));
        model.filter(site -> !problems.hasErrors()).ifPresent(site -> inspectFiles(site, problems));
        return model;
    }

    private static void inspectFiles(Editions site, Problems problems) {
        Folders folders = site.config().folders();
        SiteFiles files = new SiteFiles(site);
        HostLimits limits = new HostLimits();
        // Rendering is slow, and worth it only for a site's own templates, whose mistakes may show on one page alone.
        boolean renders = Files.isDirectory(folders.theme());
        Parallel.forEach(
                files.rendered().entrySet(),
                file -> limits.note(file.getKey(), renders ? file.getValue().get().length : 0));
        files.copied().forEach(limits::noteCopy);
        limits.report(folders, problems);
    }
}
