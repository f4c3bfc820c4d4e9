package dev.glossator.maven;

import dev.glossator.Glossator;
import java.io.File;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Writes the site. */
@Mojo(name = "build", defaultPhase = LifecyclePhase.PACKAGE, threadSafe = true)
public final class BuildMojo extends SiteMojo {
    /** Where to write it. */
    @Parameter(property = "glossator.output", defaultValue = "${project.build.directory}/glossator")
    private File output = new File("target/glossator");

    /** Whether to write to a folder that holds files which Glossator did not write. */
    @Parameter(property = "glossator.force", defaultValue = "false")
    private boolean force;

    @Override
    void run(Glossator glossator) throws MojoFailureException {
        finish(glossator.output(output.toPath()).force(force).build());
        getLog().info("Wrote the site to " + output);
    }
}
