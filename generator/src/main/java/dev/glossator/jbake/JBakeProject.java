package dev.glossator.jbake;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.glossator.diagnostic.Location;
import dev.glossator.diagnostic.Problems;
import dev.glossator.text.TextFiles;
import dev.glossator.url.SitePaths;
import dev.glossator.yaml.YamlNode;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jbake.app.FileUtil;
import org.jbake.app.configuration.JBakeConfiguration;
import org.jspecify.annotations.Nullable;

/** A JBake project's rules: which files are pages, and where each is published. Equal if their properties are. */
public final class JBakeProject {
    public static final String FILE_NAME = "jbake.properties";

    /** The type of a page that names none, in a project with no default. */
    static final String NO_TYPE = "untyped";

    private final JBakeProperties properties;
    private final JBakeConfiguration config;

    private JBakeProject(JBakeProperties properties) {
        this.properties = properties;
        this.config = properties.config();
    }

    /** @param site the folder that the properties' paths start from */
    public static Optional<JBakeProject> read(Path file, Path site, Location location, Problems problems) {
        return TextFiles.read(file, location, problems)
                .flatMap(text -> JBakeProperties.parse(text, site, location, problems))
                .map(JBakeProject::new);
    }

    /** As they would be written in {@code glossator.yml}. */
    public YamlNode settings(Problems problems) {
        return new JBakeSettings(properties, problems).translate();
    }

    /** The file whose presence leaves its folder out. */
    public String ignoreFileName() {
        return config.getIgnoreFileName();
    }

    /** A folder that cannot be listed is not ignored, so that it gets reported. */
    public boolean ignoresFolder(Path folder) {
        return Files.isDirectory(folder)
                && Files.isReadable(folder)
                && !FileUtil.directoryOnlyIfNotIgnored(folder.toFile(), config);
    }

    public boolean ignoresHiddenAssets() {
        return config.getAssetIgnoreHidden();
    }

    /** A page's path in the built site, without an extension. JBake writes the encoded name to disk, and so do we. */
    public String route(String path) {
        String route = SitePaths.folder(path) + URLEncoder.encode(SitePaths.stem(path), UTF_8);
        String prefix = config.getPrefixForUriWithoutExtension();
        return config.getUriWithoutExtension() && !prefix.isEmpty() && ("/" + path).startsWith(prefix)
                ? route + "/index"
                : route;
    }

    /** What a page's text starts with; nothing if that is no header. */
    public Optional<JBakeHeader> header(String text, Location file, Problems problems) {
        return new HeaderReader(config, file, problems).read(text);
    }

    /** What the project's defaults say of a page that has no header. */
    public JBakeHeader defaultHeader(Location file, Problems problems) {
        return new HeaderReader(config, file, problems).defaults();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof JBakeProject project && properties.text().equals(project.properties.text());
    }

    @Override
    public int hashCode() {
        return properties.text().hashCode();
    }
}
