package dev.glossator.config;

import dev.glossator.diagnostic.Location;
import dev.glossator.yaml.YamlValue;
import java.util.ArrayList;
import java.util.List;

/**
 * One item of the navigation as its author listed it.
 *
 * @param title empty for the page's own
 * @param target a page, a folder or a URL; empty for a group that is only a heading
 */
public record NavConfig(Location location, String title, String target, List<NavConfig> children) {
    /** Reads items of the forms {@code page.md}, {@code Title: page.md} and {@code Title: [items]}. */
    static List<NavConfig> readAll(YamlValue list) {
        List<NavConfig> items = new ArrayList<>();
        for (YamlValue item : list.items()) {
            if (item.isMap()) {
                item.fields().forEach(field -> items.add(read(field.key(), field)));
            } else {
                item.text().ifPresent(target -> items.add(read("", item)));
            }
        }
        return items;
    }

    private static NavConfig read(String title, YamlValue value) {
        return value.isText()
                ? new NavConfig(value.location(), title, value.text().orElseThrow(), List.of())
                : new NavConfig(value.location(), title, "", readAll(value));
    }
}
