package dev.glossator.tools.init;

import dev.glossator.base.diagnostic.Code;
import dev.glossator.base.diagnostic.Location;
import dev.glossator.base.diagnostic.Problems;
import dev.glossator.base.diagnostic.Suggestions;
import dev.glossator.base.url.SitePaths;
import dev.glossator.pipeline.SiteConfig;
import dev.glossator.render.theme.Theme;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Copies a built-in theme's files into a site's theme folder, where they replace the originals. */
public final class ThemeCopy {
    private ThemeCopy() {}

    /** @param wanted files or folders of the theme; none stands for all. If one is unknown, nothing is copied. */
    public static List<NewFile> copy(SiteConfig config, List<String> wanted, Problems problems) {
        Map<String, byte[]> files = Theme.builtInFiles(config.theme().name());
        Set<String> names = files.keySet();
        List<String> unknown = wanted.stream()
                .filter(path -> names.stream().noneMatch(name -> isAtOrBelow(name, path)))
                .toList();
        for (String path : unknown) {
            String meant = names.stream()
                    .filter(name -> name.endsWith("/" + path))
                    .findFirst()
                    .or(() -> Suggestions.nearest(path, names))
                    .orElseThrow();
            problems.report(
                    Location.of("--only"),
                    Code.CONFIG,
                    "the theme has no \"" + path + "\"",
                    Suggestions.didYouMean(meant));
        }
        String remedy = "check the folder's permissions and free space";
        List<NewFile> copied = new ArrayList<>();
        files.forEach((name, content) -> {
            if (unknown.isEmpty() && (wanted.isEmpty() || wanted.stream().anyMatch(path -> isAtOrBelow(name, path)))) {
                Path file = config.folders().theme().resolve(name);
                NewFile.write(file, config.folders().locate(file), content, remedy, problems)
                        .ifPresent(copied::add);
            }
        });
        return copied;
    }

    private static boolean isAtOrBelow(String name, String path) {
        return name.equals(path) || name.startsWith(SitePaths.asFolder(path));
    }
}
