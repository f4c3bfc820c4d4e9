package dev.glossator.maven;

import dev.glossator.BuildResult;
import dev.glossator.Diagnostic;
import dev.glossator.Glossator;
import java.io.File;
import java.util.Map;
import java.util.Objects;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** The parameters that every goal shares. */
abstract class SiteMojo extends AbstractMojo {
    /** The site's folder. Its content is {@code content} or {@code docs} within it, or else the folder itself. */
    @Parameter(property = "glossator.site", defaultValue = "${project.basedir}")
    private File site = new File(".");

    /** The configuration, if it is not {@code glossator.yml} in the site's folder. */
    @Parameter(property = "glossator.config")
    private @Nullable File config;

    /** Overrides of the configuration: dotted keys with YAML values. */
    @Parameter
    private Map<String, @Nullable String> settings = Map.of();

    /** Whether warnings fail the goal too. */
    @Parameter(property = "glossator.strict", defaultValue = "false")
    private boolean strict;

    /** Whether pages marked as drafts are included. */
    @Parameter(property = "glossator.drafts", defaultValue = "false")
    private boolean drafts;

    /** Whether to do nothing. */
    @Parameter(property = "glossator.skip", defaultValue = "false")
    private boolean skip;

    @Override
    public final void execute() throws MojoFailureException {
        if (skip) {
            getLog().info("Skipped.");
            return;
        }
        Glossator glossator = Glossator.site(site.toPath()).strict(strict).drafts(drafts);
        for (Map.Entry<String, @Nullable String> setting : settings.entrySet()) {
            glossator = glossator.set(setting.getKey(), Objects.toString(setting.getValue(), ""));
        }
        run(config == null ? glossator : glossator.configFile(config.toPath()));
    }

    abstract void run(Glossator glossator) throws MojoFailureException;

    final void log(Diagnostic diagnostic) {
        if (diagnostic.isError()) {
            getLog().error(diagnostic.toString());
        } else {
            getLog().warn(diagnostic.toString());
        }
    }

    final void finish(BuildResult result) throws MojoFailureException {
        result.diagnostics().forEach(this::log);
        if (!result.succeeded()) {
            throw new MojoFailureException("The site in " + site + " has problems, which are listed above.");
        }
    }
}
