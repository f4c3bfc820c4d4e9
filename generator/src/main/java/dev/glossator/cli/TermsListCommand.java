package dev.glossator.cli;

import static dev.glossator.base.text.Counts.count;

import dev.glossator.tools.terms.TermUsage;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "list", description = "Show each entry with its mentions and pages.")
final class TermsListCommand extends SiteCommand.InFolder {

    @Mixin
    private FormatOption format;

    @Mixin
    private LanguageOption language;

    @Override
    public Integer call() {
        return show(model(language), model -> print(TermUsage.of(model)));
    }

    private void print(List<TermUsage> usages) {
        if (format.isJson()) {
            console.print("terms", usages, TermUsage::toJson);
        } else {
            new Columns(TermUsage.rows(usages)).lines().forEach(console::result);
        }
        console.progress(count(usages.size(), "term") + "; "
                + usages.stream().filter(usage -> usage.total() == 0).count() + " never mentioned.");
    }
}
