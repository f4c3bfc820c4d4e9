package dev.glossator.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.glossator.tools.deploy.Deployment;
import dev.glossator.tools.deploy.PublishedVersion;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "list", description = "Show each published version with its title and aliases, the newest first.")
final class VersionsListCommand extends VersionsCommand.InRepository {
    @Mixin
    private BranchOptions branch;

    @Mixin
    private FormatOption format;

    @Override
    public Integer call() {
        new Deployment(site, branch.target(), true, problems).versions().ifPresent(this::print);
        return console.report(problems, false);
    }

    private void print(List<PublishedVersion> versions) {
        if (format.isJson()) {
            console.print("versions", versions, VersionsListCommand::toJson);
        } else if (versions.isEmpty()) {
            console.progress("There are no versions on " + branch.target() + ".");
        } else {
            versions.stream().map(VersionsListCommand::line).forEach(console::result);
        }
    }

    private static String line(PublishedVersion version) {
        return version.name()
                + (version.title().equals(version.name()) ? "" : " \"" + version.title() + "\"")
                + (version.aliases().isEmpty() ? "" : " " + version.aliases())
                + (version.isDefault() ? " (default)" : "");
    }

    private static JsonNode toJson(PublishedVersion version) {
        ObjectNode json = JsonNodeFactory.instance
                .objectNode()
                .put("version", version.name())
                .put("title", version.title());
        version.aliases().forEach(json.putArray("aliases")::add);
        return json.put("default", version.isDefault());
    }
}
