package dev.glossator.input.generators.vitepress;

import dev.glossator.base.url.SitePaths;
import dev.glossator.base.yaml.YamlNode;
import dev.glossator.base.yaml.YamlValue;
import dev.glossator.input.files.FileTitles;
import dev.glossator.input.generators.project.ScriptLiterals;
import dev.glossator.input.generators.project.Translation;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jsoup.Jsoup;

/**
 * Translates VitePress's sidebar into {@code nav}. Where each part of a site has its own, each becomes a group.
 *
 * @param prefix the folder of the sources that its links start from
 */
record VitePressSidebar(String prefix) {
    List<YamlNode> items(ScriptLiterals script) {
        YamlValue sidebar = script.find("sidebar");
        if (!script.isComplete()) {
            return List.of();
        }
        if (!sidebar.isMap()) {
            return items(sidebar, "");
        }
        Map<List<YamlNode>, YamlValue> parts = new LinkedHashMap<>();
        sidebar.fields()
                .forEach(part -> parts.putIfAbsent(
                        part.isMap()
                                ? items(
                                        part.get("items"),
                                        part.get("base").text().orElse(""))
                                : items(part, ""),
                        part));
        return parts.entrySet().stream()
                .flatMap(part -> {
                    String title = FileTitles.of(SitePaths.name(part.getValue().key()));
                    return parts.size() == 1 || part.getKey().size() == 1 || title.isEmpty()
                            ? part.getKey().stream()
                            : Stream.of(Translation.navItem(
                                    Optional.of(title),
                                    new YamlNode.Sequence(part.getValue().location(), part.getKey())));
                })
                .toList();
    }

    private List<YamlNode> items(YamlValue list, String base) {
        return list.items().stream()
                .filter(YamlValue::isMap)
                .flatMap(item -> item(item, item.get("base").text().orElse(base)).stream())
                .toList();
    }

    private List<YamlNode> item(YamlValue item, String base) {
        Optional<String> title = item.get("text")
                .text()
                .map(text -> Jsoup.parseBodyFragment(text).text());
        Optional<YamlNode> page = item.get("link")
                .text()
                .map(link -> new YamlNode.Scalar(
                        item.location(),
                        link.contains("://")
                                ? link
                                : prefix
                                        + (base + link)
                                                .replaceAll("^/+|(?<=/)/", "")
                                                .replaceFirst("(^|/)(?=#|$)", "$1index")));
        List<YamlNode> children = items(item.get("items"), base);
        if (children.isEmpty()) {
            return page.map(target -> Translation.navItem(title, target)).stream()
                    .toList();
        }
        List<YamlNode> all = Stream.concat(page.stream(), children.stream()).toList();
        return title.isEmpty() ? all : List.of(Translation.navItem(title, new YamlNode.Sequence(item.location(), all)));
    }
}
