package dev.glossator.maven;

import dev.glossator.Diagnostic;
import dev.glossator.Glossator;
import dev.glossator.PreviewListener;
import java.net.URI;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Previews the site, rebuilding it on every save, until Maven is stopped. */
@Mojo(name = "serve", requiresDirectInvocation = true, threadSafe = true)
public final class ServeMojo extends SiteMojo {
    /** The address to listen on. */
    @Parameter(property = "glossator.host", defaultValue = "127.0.0.1")
    private String host = "127.0.0.1";

    /** The port, or 0 for any free one. */
    @Parameter(property = "glossator.port", defaultValue = "8000")
    private int port;

    @Override
    void run(Glossator glossator) throws MojoFailureException {
        finish(glossator.serve(host, port, new PreviewListener() {
            @Override
            public void started(URI url) {
                getLog().info("Serving at " + url + " until Ctrl-C");
            }

            @Override
            public void progress(String line) {
                getLog().info(line);
            }

            @Override
            public void reported(Diagnostic diagnostic) {
                log(diagnostic);
            }
        }));
    }
}
