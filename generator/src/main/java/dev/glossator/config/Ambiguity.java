package dev.glossator.config;

import dev.glossator.yaml.YamlValue;

/**
 * What becomes of a phrase that several entries define.
 *
 * @param show the most definitions that one mention shows
 * @param skipAt the number of definitions from which it is not linked at all
 */
public record Ambiguity(int show, int skipAt) {
    static final Ambiguity DEFAULT = new Ambiguity(Integer.MAX_VALUE, Integer.MAX_VALUE);

    Ambiguity overriddenBy(YamlValue yaml) {
        yaml.withOnlyKeys("show", "skipAt");
        return new Ambiguity(
                yaml.get("show").integer(1, Integer.MAX_VALUE).orElse(show),
                yaml.get("skipAt").integer(2, Integer.MAX_VALUE).orElse(skipAt));
    }
}
