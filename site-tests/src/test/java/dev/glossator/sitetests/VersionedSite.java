package dev.glossator.sitetests;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * A clone of a branch to which two versions were deployed, made once for all tests. Version 1.0 has folders for addresses
 * and lacks guide/new. Version 2.0 is the latest, and has a translation and one of everything that a reader can operate. Register it with {@code @RegisterExtension} on a static
 * field.
 */
final class VersionedSite implements BeforeAllCallback {
    static final String OLD_TITLE = "1.0 <b>LTS</b>";

    private static final String NEW_PAGE = """
            # New

            Take the peel. Its area is $\\frac{a}{b}$.

            === "Gas"

                Light the burner.

            === "Wood"

                Pile birch.

            ![The plan](plan.png)

            [![A link](plan.png)](setup.md) <img src="plan.png" alt="An icon" width="24">
            """;

    private Path folder;

    @Override
    public void beforeAll(ExtensionContext tests) {
        folder = tests.getRoot()
                .getStore(ExtensionContext.Namespace.GLOBAL)
                .getOrComputeIfAbsent(VersionedSite.class, key -> publish(), Path.class);
    }

    Path folder() {
        return folder;
    }

    private static Path publish() {
        try {
            Path scratch = Files.createTempDirectory(Checkout.ROOT.resolve("site-tests/target"), "versions");
            IsolatedGit git = new IsolatedGit(scratch);
            Path site = SiteFiles.write(
                    scratch.resolve("site"),
                    "glossator.yml",
                    "title: Ovens",
                    "content/index.md",
                    "# Home",
                    "content/guide/setup.md",
                    "# Setup\n\n## Fuel\n\nStack the wood.");
            git.git(scratch, "init", "--bare", "remote.git");
            git.git(site, "init");
            git.git(site, "remote", "add", "origin", scratch.resolve("remote.git"));
            deploy(git, site, "--as=1.0", "--alias=latest", "--title=" + OLD_TITLE, "--set=urls=directory");
            SiteFiles.write(
                    site,
                    "glossator.yml",
                    "title: Ovens\ntheme: {sections: true}\nlanguages: [en, de, pt_BR]",
                    "content/guide/setup.de.md",
                    "# Aufbau\n\nStaple das Holz.",
                    "content/glossary.md",
                    "## Peel\nA *flat* shovel.",
                    "content/recipes/bread.md",
                    "# Bread\n\nLift it with the peel.",
                    "content/recipes/flow.md",
                    "# Flow\n\n```mermaid\ngraph LR; Flour --> Dough\n```",
                    "content/guide/new.md",
                    NEW_PAGE);
            ImageIO.write(
                    new BufferedImage(2000, 1200, BufferedImage.TYPE_BYTE_GRAY),
                    "png",
                    site.resolve("content/guide/plan.png").toFile());
            deploy(git, site, "--as=2.0", "--alias=latest");
            git.git(scratch, "clone", "-b", "gh-pages", "remote.git", "published");
            return scratch.resolve("published");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void deploy(IsolatedGit git, Path site, String... options) {
        Run run = git.run(Run.process(
                Stream.concat(Stream.of("deploy", site), Stream.of(options)).toArray()));
        assertThat(run.exitCode()).as(run.err()).isZero();
    }
}
