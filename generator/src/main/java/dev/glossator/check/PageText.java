package dev.glossator.check;

import dev.glossator.config.Linking;
import dev.glossator.config.SiteConfig;
import dev.glossator.diagnostic.Location;
import dev.glossator.html.SourceLines;
import dev.glossator.link.TextRun;
import dev.glossator.link.TextRuns;
import dev.glossator.page.PageInput;
import dev.glossator.url.Address;
import dev.glossator.yaml.YamlValue;
import java.util.List;
import java.util.Locale;
import org.jsoup.nodes.Node;

/** A page as its author wrote it, with the settings that hold for it. */
record PageText(PageInput input, Address address, Locale lang, Linking linking) {
    static PageText of(PageInput input, YamlValue settings, SiteConfig config) {
        return new PageText(
                input,
                config.urls().address(input.route()),
                settings.get("lang").language().or(input.role()::lang).orElse(config.lang()),
                config.linking().overriddenBy(settings.get("linking")));
    }

    List<TextRun> runs() {
        return TextRuns.of(input.content(), linking.skip());
    }

    Location locate(Node node) {
        return input.source().file().location().atLine(SourceLines.of(node));
    }

    Location locate(TextRun run, int offset) {
        return locate(run.piecesOf(offset, offset + 1).get(0).node());
    }
}
