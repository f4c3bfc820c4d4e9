package dev.glossator.cli;

import dev.glossator.tools.init.ThemeCopy;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "theme", description = "Work with the site's theme.", subcommands = ThemeCommand.Copy.class)
final class ThemeCommand {
    private ThemeCommand() {}

    @Command(
            name = "copy",
            description = "Copy the site's theme into DIR/theme, to edit it. No file is ever overwritten.")
    static final class Copy extends SiteCommand.InFolder {
        @Option(
                names = "--only",
                paramLabel = "PATH",
                description = "A file or folder, such as templates/partials/footer.peb. Repeatable.")
        private List<String> only = new ArrayList<>();

        @Override
        public Integer call() {

            config().map(config -> ThemeCopy.copy(config, only, problems))
                    .orElse(List.of())
                    .forEach(file -> console.result(file.toString()));
            return report();
        }
    }
}
