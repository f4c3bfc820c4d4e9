package dev.glossator.maven;

import dev.glossator.Glossator;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;

/** Reports the site's problems, with advice on its glossary, and writes nothing. */
@Mojo(name = "check", defaultPhase = LifecyclePhase.VERIFY, threadSafe = true)
public final class CheckMojo extends SiteMojo {
    @Override
    void run(Glossator glossator) throws MojoFailureException {
        finish(glossator.check());
    }
}
