package dev.glossator.input.generators.mdbook;

import static java.util.Objects.requireNonNull;

import dev.glossator.base.diagnostic.Problems;
import dev.glossator.base.yaml.YamlValue;
import dev.glossator.input.files.ContentRules;
import dev.glossator.input.generators.project.Project;
import dev.glossator.input.generators.project.ProjectReader;
import dev.glossator.input.generators.project.Translation;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads a project with a {@code book.toml}. Its navigation is in its {@code SUMMARY.md}, which any site may have. */
public final class MdBookReader implements ProjectReader {
    @Override
    public Optional<Path> find(Path site) {
        return Translation.firstFile(site, Stream.of("book.toml"));
    }

    @Override
    public boolean reads(String fileName) {
        return fileName.equals("book.toml");
    }

    @Override
    public Optional<Project> read(Path file, Path site, Problems problems) {
        Translation settings = new Translation(file, site, "mdbook", problems);
        YamlValue toml = settings.settingsIn(file);
        YamlValue book = toml.get("book");
        YamlValue html = toml.get("output").get("html");
        toml.get("preprocessor").fields().stream()
                .filter(step -> !step.key().matches("index|links|mermaid|katex|alerts"))
                .forEach(step -> settings.doesNotRun(step.location(), "the preprocessor \"" + step.key() + "\""));
        return settings.content(settings.existing(
                        requireNonNull(file.getParent()), book.get("src").text().orElse("src")))
                .copy("title", book.get("title"))
                .copy("description", book.get("description"))
                .lang(book.get("language"))
                .webAddress("theme.repository", html.get("git-repository-url").text())
                .redirects(html.get("redirect"))
                .project(ContentRules.USUAL, "");
    }
}
