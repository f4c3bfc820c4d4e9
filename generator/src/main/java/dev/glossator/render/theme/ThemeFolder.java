package dev.glossator.render.theme;

import static java.util.Objects.requireNonNull;

import dev.glossator.base.diagnostic.Code;
import dev.glossator.base.diagnostic.Location;
import dev.glossator.base.diagnostic.Problems;
import dev.glossator.base.url.SitePaths;
import dev.glossator.input.settings.Folders;
import dev.glossator.render.view.ThemeSettings;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/**
 * One folder of theme files: a built-in theme, or the site's own.
 *
 * @param files by their paths in it
 */
record ThemeFolder(String name, SortedMap<String, ThemeFile> files) {
    static final String SITE = "site";

    private static final String BUILT_IN = "/dev/glossator/themes/";

    static ThemeFolder builtIn(ThemeSettings.Name theme) {
        URL url = requireNonNull(ThemeFolder.class.getResource(BUILT_IN + theme.id()), theme.id());
        try {
            if (!(url.openConnection() instanceof JarURLConnection inJar)) {
                return builtIn(theme, Path.of(url.toURI()));
            }
            return builtIn(theme, inJar);
        } catch (IOException | URISyntaxException e) {
            throw new IllegalStateException("cannot read the theme at " + url, e);
        }
    }

    /** The jar is open already, where a file system on it would read its whole directory again. */
    private static ThemeFolder builtIn(ThemeSettings.Name theme, JarURLConnection inJar) throws IOException {
        SortedMap<String, ThemeFile> files = new TreeMap<>();
        String folder = SitePaths.asFolder(inJar.getEntryName());
        JarFile jar = inJar.getJarFile();
        for (JarEntry entry : Collections.list(jar.entries())) {
            String path = entry.getName().startsWith(folder) ? entry.getName().substring(folder.length()) : "";
            if (!path.isEmpty() && !entry.isDirectory() && belongs(path)) {
                try (InputStream content = jar.getInputStream(entry)) {
                    files.put(path, builtInFile(theme, path, content.readAllBytes()));
                }
            }
        }
        return new ThemeFolder(theme.id(), files);
    }

    private static ThemeFile builtInFile(ThemeSettings.Name theme, String path, byte[] content) {
        return new ThemeFile(Location.of(theme.id() + ":" + path), content);
    }

    private static ThemeFolder builtIn(ThemeSettings.Name theme, Path folder) throws IOException {
        SortedMap<String, ThemeFile> files = new TreeMap<>();
        for (Path file : filesIn(folder)) {
            String path = SitePaths.between(folder, file);
            if (belongs(path)) {
                files.put(path, builtInFile(theme, path, Files.readAllBytes(file)));
            }
        }
        return new ThemeFolder(theme.id(), files);
    }

    /** Gives an empty one if the site has no theme folder. Another tool's files in it are passed over. */
    static ThemeFolder ofSite(Folders folders, Problems problems) {
        SortedMap<String, ThemeFile> files = new TreeMap<>();
        try {
            for (Path file : filesIn(folders.theme())) {
                String path = SitePaths.between(folders.theme(), file);
                Location location = folders.locate(file);
                if (belongs(path) && staysInside(file, folders)) {
                    ThemeFile.read(file, location, problems).ifPresent(read -> files.put(path, read));
                } else if (belongs(path)) {
                    problems.report(
                            location,
                            Code.SKIPPED_FILE,
                            "a symbolic link leads this out of the site, so it was left out",
                            "replace it with a copy");
                } else if (path.endsWith(".peb") && !isHidden(path)) {
                    problems.report(
                            location,
                            Code.SKIPPED_FILE,
                            "this template is not used here",
                            "move it to theme/templates/" + path);
                }
            }
        } catch (IOException e) {
            problems.cannotRead(folders.locate(folders.theme()), "this folder", e, "make all of it readable");
        }
        return new ThemeFolder(SITE, files);
    }

    static boolean staysInside(Path file, Folders folders) throws IOException {
        Path real = file.toRealPath();
        for (Path folder : List.of(folders.site(), folders.config(), folders.content())) {
            if (real.startsWith(folder.toRealPath())) {
                return true;
            }
        }
        return false;
    }

    private static boolean belongs(String path) {
        return Folders.THEME_PARTS.stream().anyMatch(folder -> path.startsWith(folder + "/")) && !isHidden(path);
    }

    /** Editors keep their swap files and backups beside the file. */
    private static boolean isHidden(String path) {
        return path.startsWith(".") || path.contains("/.") || path.endsWith("~");
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            return files.filter(Files::isRegularFile).toList();
        } catch (UncheckedIOException e) {
            throw requireNonNull(e.getCause());
        }
    }
}
