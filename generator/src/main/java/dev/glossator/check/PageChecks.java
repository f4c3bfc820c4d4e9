package dev.glossator.check;

import dev.glossator.bib.Library;
import dev.glossator.config.CheckSettings;
import dev.glossator.config.SiteConfig;
import dev.glossator.diagnostic.Code;
import dev.glossator.diagnostic.Problems;
import dev.glossator.diagnostic.Severities;
import dev.glossator.diagnostic.Severity;
import dev.glossator.glossary.Lexicon;
import dev.glossator.page.PageInput;
import dev.glossator.yaml.YamlValue;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Every {@link PageCheck}. Safe for any number of threads. */
public final class PageChecks {
    private final SiteConfig config;
    private final Severities severities;
    private final List<PageCheck> checks;

    public PageChecks(SiteConfig config, Lexicon lexicon, Library library, Severities severities) {
        this.config = config;
        this.severities = severities;
        this.checks = List.of(new MissingAltTexts(), new AvoidedNames(lexicon.entries()), new PlainCitations(library));
    }

    /** Whether any check looks at a page with these settings of its own. */
    public boolean concern(Map<Code, Severity> own) {
        return chosen(own).findAny().isPresent();
    }

    public void run(PageInput input, Problems problems) {
        YamlValue settings = input.source().settings(problems);
        chosen(CheckSettings.read(settings.get("checks")))
                .forEach(check -> check.run(PageText.of(input, settings, config), problems));
    }

    private Stream<PageCheck> chosen(Map<Code, Severity> own) {
        return checks.stream().filter(check -> severities.reports(check.code(), own));
    }
}
