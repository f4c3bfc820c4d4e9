package dev.glossator.tools.init;

import static org.assertj.core.api.Assertions.assertThat;

import dev.glossator.TestSite;
import dev.glossator.base.diagnostic.Problems;
import dev.glossator.cli.Terminal;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MovingInTest {
    @ParameterizedTest
    @CsvSource({
        "mkdocs.yml, docs_dir: manual, manual/a.md, a/index.html",
        "docusaurus.config.js, '', docs/01-guide/02-a.md, docs/guide/a/index.html",
        "hugo.toml, '', content/My Page.md, my-page/index.html",
        "book.toml, '', src/a.md, a.html"
    })
    void initKeepsTheAddressesThatTheOtherToolPublished(
            String config, String text, String page, String address, @TempDir Path scratch) {
        TestSite site = new TestSite(scratch).file(config, text).file(page, "Bread.");

        List<NewFile> files = StarterSite.write(site.folder(), new Problems());

        assertThat(files).noneMatch(file -> file.toString().endsWith(".md"));
        assertThat(site.build().body(address).text()).isEqualTo("Bread.");
        assertThat(site.diagnostics()).isEmpty();
    }

    @Test
    void buildSumsUpWhatWasNotCarriedOverAndStillPassesStrictly(@TempDir Path scratch) {
        TestSite site = new TestSite(scratch).file("index.md", "# Home\n\n{{< chart >}}\n\n{{< chart >}} <Chart />");

        Terminal build = new Terminal();

        assertThat(build.run("build", "--strict", site.folder())).isZero();
        assertThat(build.err())
                .contains(
                        "Not carried over: the shortcode \"chart\" (2), the component \"Chart\". The first is at index.md:3.");
    }

    @ParameterizedTest
    @CsvSource({
        "mkdocs.yml, '', holds no settings",
        "mkdocs.yml, - a list, holds no settings",
        "book.toml, '', holds no settings",
        "hugo.toml, '# A remark', holds no settings",
        "docusaurus.config.js, '', holds no settings",
        "book.toml, 'a\1\1\1\1\1a', is not text"
    })
    void buildSaysThatAConfigurationGaveNothing(String config, String text, String fault, @TempDir Path scratch) {
        TestSite site = new TestSite(scratch).file(config, text).file("docs/index.md", "# Home");
        Terminal build = new Terminal();

        assertThat(build.run("build", "--strict", site.folder())).isZero();
        assertThat(build.err()).contains("Not carried over: this file " + fault + ". The first is at " + config + ".");
    }
}
