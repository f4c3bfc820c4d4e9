package dev.glossator.cli;

import dev.glossator.tools.bibliography.BibliographyRecords;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "list", description = "Show each record's key, authors, year and title.")
final class BibListCommand extends SiteCommand.InFolder {

    @Mixin
    private FormatOption format;

    @Override
    public Integer call() {
        config().flatMap(config -> BibliographyRecords.read(config, null, problems))
                .ifPresent(this::print);
        return report();
    }

    private void print(BibliographyRecords records) {
        if (format.isJson()) {
            console.print(records.toJson());
        } else {
            new Columns(records.rows()).lines().forEach(console::result);
        }
    }
}
