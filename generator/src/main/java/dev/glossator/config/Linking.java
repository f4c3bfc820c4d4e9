package dev.glossator.config;

import dev.glossator.yaml.YamlValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jsoup.select.Selector;

/**
 * How terms are linked in a site, or in one page.
 *
 * @param skip CSS selectors
 * @param ignore names or ids of entries
 */
public record Linking(
        boolean enabled,
        Limits limits,
        int maxPerPage,
        CaseRule caseRule,
        boolean inflect,
        Mode mode,
        boolean newTab,
        List<String> skip,
        List<String> ignore) {

    public static final Linking DEFAULT = new Linking(
            true,
            new Limits(Map.of(Limits.Part.SECTION, 1, Limits.Part.PAGE, 3)),
            Integer.MAX_VALUE,
            CaseRule.SMART,
            true,
            Mode.LINK,
            false,
            List.of("blockquote"),
            List.of());

    /** Whether a term leads to its entry, or only shows the definition. */
    public enum Mode {
        LINK,
        MARK
    }

    /** These settings, with each that the map gives replaced whole. */
    public Linking overriddenBy(YamlValue yaml) {
        if (!yaml.isPresent()) {
            return this;
        }
        yaml.withOnlyKeys("enabled", "limits", "maxPerPage", "case", "inflect", "mode", "newTab", "skip", "ignore");
        return new Linking(
                yaml.get("enabled").flag().orElse(enabled),
                Limits.read(yaml.get("limits")).orElse(limits),
                yaml.get("maxPerPage").integer(0, Integer.MAX_VALUE).orElse(maxPerPage),
                yaml.get("case").choice(CaseRule.class).orElse(caseRule),
                yaml.get("inflect").flag().orElse(inflect),
                yaml.get("mode").choice(Mode.class).orElse(mode),
                yaml.get("newTab").flag().orElse(newTab),
                yaml.get("skip").isPresent() ? selectors(yaml.get("skip")) : skip,
                yaml.get("ignore").isPresent() ? yaml.get("ignore").names() : ignore);
    }

    private static List<String> selectors(YamlValue list) {
        List<String> selectors = new ArrayList<>();
        for (YamlValue item : list.items()) {
            item.text().ifPresent(selector -> {
                try {
                    Selector.evaluatorOf(selector);
                    selectors.add(selector);
                } catch (Selector.SelectorParseException | IllegalArgumentException e) {
                    item.reject("\"" + selector + "\" is not a CSS selector", "write one such as blockquote or .aside");
                }
            });
        }
        return selectors;
    }
}
