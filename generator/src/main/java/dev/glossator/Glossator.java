package dev.glossator;

import dev.glossator.config.SiteRequest;
import dev.glossator.diagnostic.Problems;
import dev.glossator.site.SiteBuild;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A site, and the options to build it with. Instances are immutable.
 *
 * <pre>{@code
 * BuildResult result = Glossator.site(Path.of("manual")).set("linking.limits.page", "5").strict(true).build();
 * result.diagnostics().forEach(System.err::println);
 * }</pre>
 */
public final class Glossator {
    private final SiteRequest request;
    private final SiteBuild.Options options;

    private Glossator(SiteRequest request, SiteBuild.Options options) {
        this.request = request;
        this.options = options;
    }

    /** The site in a folder. */
    public static Glossator site(Path directory) {
        return new Glossator(
                new SiteRequest(directory, Optional.empty(), Optional.empty(), List.of(), false),
                new SiteBuild.Options(false, false));
    }

    /** This release's version, such as {@code 0.1.0}. */
    public static String version() {
        return Objects.requireNonNullElse(Glossator.class.getPackage().getImplementationVersion(), "unpackaged");
    }

    /** Reads this file, and not {@code glossator.yml} in the site's folder. */
    public Glossator configFile(Path file) {
        return new Glossator(
                new SiteRequest(
                        request.directory(),
                        Optional.of(file),
                        request.output(),
                        request.overrides(),
                        request.drafts()),
                options);
    }

    /** Writes to this folder, and not to the configured one. */
    public Glossator output(Path folder) {
        return new Glossator(
                new SiteRequest(
                        request.directory(),
                        request.configFile(),
                        Optional.of(folder),
                        request.overrides(),
                        request.drafts()),
                options);
    }

    /**
     * Overrides a setting.
     *
     * @param key dotted, as in {@code linking.limits.page}
     * @param value YAML
     */
    public Glossator set(String key, String value) {
        List<String> overrides = Stream.concat(request.overrides().stream(), Stream.of(key + "=" + value))
                .toList();
        return new Glossator(
                new SiteRequest(
                        request.directory(), request.configFile(), request.output(), overrides, request.drafts()),
                options);
    }

    /** Whether pages marked as drafts are published. */
    public Glossator drafts(boolean include) {
        return new Glossator(
                new SiteRequest(
                        request.directory(), request.configFile(), request.output(), request.overrides(), include),
                options);
    }

    /** Whether warnings fail a build, as errors do. */
    public Glossator strict(boolean failOnWarnings) {
        return new Glossator(request, new SiteBuild.Options(failOnWarnings, options.force()));
    }

    /**
     * Whether to write to a folder that holds files which Glossator did not write. Those that have the path of one of
     * the site's files are replaced, and none is removed.
     */
    public Glossator force(boolean useForeignFolder) {
        return new Glossator(request, new SiteBuild.Options(options.strict(), useForeignFolder));
    }

    /** Writes the site. What is wrong with it or its configuration is in the result, and never thrown. */
    public BuildResult build() {
        Problems problems = new Problems();
        boolean succeeded =
                SiteBuild.run(request, options, line -> {}, problems).isPresent();
        return new BuildResult(
                succeeded, problems.inFileOrder().stream().map(Diagnostic::new).toList());
    }
}
