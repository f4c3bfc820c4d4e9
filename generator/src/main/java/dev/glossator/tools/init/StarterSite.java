package dev.glossator.tools.init;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.glossator.base.diagnostic.Location;
import dev.glossator.base.diagnostic.Problems;
import dev.glossator.base.text.Resources;
import dev.glossator.input.generators.OtherTools;
import dev.glossator.input.generators.project.Project;
import dev.glossator.input.settings.Folders;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The small site that {@code init} writes. */
public final class StarterSite {
    private static final List<String> PAGES = List.of("index.md", "writing.md", "glossary.md");

    private static final String SCHEMA = "glossator.schema.json";

    private StarterSite() {}

    /** Gives the JSON Schema of the configuration. */
    public static String schema() {
        return template(SCHEMA);
    }

    /** Gives the files that were written, and then those that were kept. */
    public static List<NewFile> write(Path site, Problems problems) {
        Path folder = site.toAbsolutePath().normalize();
        Optional<Project> project = OtherTools.projectIn(folder, new Problems())
                .filter(found -> !found.keepingAddresses().isEmpty());
        Map<Path, String> files = new LinkedHashMap<>();
        files.put(
                Folders.configFileIn(site).orElse(site.resolve(Folders.CONFIG_FILE)),
                project.map(found -> template("moving-in.yml") + found.keepingAddresses())
                        .orElseGet(() -> template(Folders.CONFIG_FILE)));
        files.put(site.resolve(SCHEMA), schema());
        files.put(site.resolve(".gitignore"), template("gitignore"));
        Path content = contentFolder(site);
        boolean hasHome =
                Stream.of("README.md", "_index.md").map(content::resolve).anyMatch(Files::exists);
        // Another tool's project has its pages already.
        PAGES.stream()
                .filter(page -> project.isEmpty() && !(hasHome && page.equals("index.md")))
                .forEach(page -> files.put(content.resolve(page), template(page)));
        String remedy = "name a folder that you may write to";
        List<NewFile> all = new ArrayList<>();
        files.forEach((file, text) -> NewFile.write(
                        file, Location.of(file.toString()), text.getBytes(UTF_8), remedy, problems)
                .ifPresent(all::add));
        all.sort(Comparator.comparing(file -> !file.isWritten()));
        return all;
    }

    private static String template(String name) {
        return Resources.text(StarterSite.class, "starter/" + name);
    }

    /** A new content folder would hide the pages that a site already has. */
    private static Path contentFolder(Path site) {
        Path found = Folders.defaultContent(site);
        return found.equals(site) && !hasLoosePages(site) ? site.resolve("content") : found;
    }

    /** A README alone describes a repository, and is not yet a site. */
    private static boolean hasLoosePages(Path site) {
        String[] names = site.toAbsolutePath().toFile().list();
        return names != null
                && Stream.of(names).anyMatch(name -> name.endsWith(".md") && !name.matches("[A-Z_]+\\.md"));
    }
}
