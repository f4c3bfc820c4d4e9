package dev.glossator.input.generators.hugo;

import static java.util.Objects.requireNonNull;

import dev.glossator.base.diagnostic.Location;
import dev.glossator.base.diagnostic.Problems;
import dev.glossator.base.text.TextFiles;
import dev.glossator.base.yaml.YamlValue;
import dev.glossator.input.generators.project.Project;
import dev.glossator.input.generators.project.ProjectReader;
import dev.glossator.input.generators.project.Translation;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a project with Hugo's configuration. */
public final class HugoReader implements ProjectReader {
    private static final List<String> ENDINGS = List.of(".toml", ".yaml", ".yml", ".json");
    private static final Pattern HUGOS_KEY = Pattern.compile("(?im)^\\W*(?:baseurl|languagecode|contentdir)\\W*[=:]");

    /** Other tools have a file named {@code config} too. */
    @Override
    public Optional<Path> find(Path site) {
        return Stream.of("hugo", "config/_default/hugo", "config", "config/_default/config")
                .flatMap(name -> ENDINGS.stream().map(ending -> site.resolve(name + ending)))
                .filter(Files::isRegularFile)
                .filter(file -> reads(String.valueOf(file.getFileName()))
                        || (Files.isDirectory(site.resolve("content"))
                                && HUGOS_KEY
                                        .matcher(TextFiles.read(file, Location.of(""), new Problems())
                                                .orElse(""))
                                        .find()))
                .findFirst();
    }

    @Override
    public boolean reads(String fileName) {
        return ENDINGS.stream().anyMatch(ending -> fileName.equals("hugo" + ending));
    }

    @Override
    public Optional<Project> read(Path file, Path site, Problems problems) {
        Translation settings = new Translation(file, site, "hugo", problems);
        YamlValue config = settings.settingsIn(file);
        String code = config.get("defaultContentLanguage").text().orElse("en");
        YamlValue language = config.get("languages").get(code);
        Optional<Path> content = settings.existing(
                        site,
                        language.get("contentDir")
                                .text()
                                .or(config.get("contentDir")::text)
                                .orElse("content"))
                .map(folder -> settings.existing(folder, code + "/_index.md")
                        .filter(any -> !Files.exists(folder.resolve("_index.md")))
                        .map(Path::getParent)
                        .orElse(folder));
        return settings.content(content.map(folder -> withOtherLanguages(folder, site)))
                .assets(settings.existing(
                        site,
                        config.get("staticDir").texts().stream().findFirst().orElse("static")))
                .copy("title", config.get("title"))
                .copy("title", language.get("title"))
                .copy("description", config.get("params").get("description"))
                .lang(config.get("languageCode"))
                .lang(config.get("defaultContentLanguage"))
                .webAddress("url", config.get("baseURL").text())
                .webAddress(
                        "theme.repository",
                        config.get("params").get("github_repo").text())
                .project(new HugoRules(), "urls: directory\naddresses: original\n");
    }

    /** Translations beside the first language's folder are pages of the site too. */
    private static Path withOtherLanguages(Path folder, Path site) {
        Path above = requireNonNull(folder.getParent());
        String[] beside = above.toFile().list((parent, name) -> !name.startsWith("."));
        return above.equals(site.resolve("content")) && beside != null && beside.length > 1 ? above : folder;
    }
}
