package dev.glossator.cli;

import dev.glossator.bib.BibliographyFiles;
import dev.glossator.bib.Library;
import dev.glossator.config.ConfigReader;
import dev.glossator.config.SiteConfig;
import dev.glossator.diagnostic.Code;
import dev.glossator.diagnostic.Location;
import dev.glossator.diagnostic.Problems;
import java.util.Optional;
import picocli.CommandLine.Command;

@Command(
        name = "bib",
        description = "Work with the bibliography's records.",
        subcommands = {BibListCommand.class, BibExportCommand.class})
final class BibCommand {

    /** Nothing, after reporting why, if the site has no bibliography. */
    static Optional<Library> read(SiteConfig config, BibliographyFiles files, Problems problems) {
        if (config.bibliography().isEmpty()) {
            problems.report(
                    Location.of(ConfigReader.FILE_NAME),
                    Code.CONFIG,
                    "this site has no bibliography",
                    "add \"bibliography: {files: [refs.bib]}\", or give --set bibliography=refs.bib");
        }
        return Optional.of(files.readConfigured(problems)).filter(any -> !problems.hasErrors());
    }
}
