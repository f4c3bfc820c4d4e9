package dev.glossator.view;

import dev.glossator.page.Body;
import dev.glossator.page.Page;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the languages that code blocks name, so that only their grammars are published and loaded. */
final class CodeLanguages {
    private static final Pattern CODE_CLASS = Pattern.compile("<code [^>]*?\\blanguage-([\\w+#-]+)");

    private CodeLanguages() {}

    /** In lower case and alphabetical order. */
    static List<String> in(Stream<Page> pages) {
        return pages.flatMap(page -> page.body().parts(Body.Html.class))
                .map(Body.Html::markup)
                .filter(markup -> markup.contains("language-"))
                .flatMap(markup -> CODE_CLASS.matcher(markup).results())
                .map(found -> found.group(1).toLowerCase(Locale.ROOT))
                .distinct()
                .sorted()
                .toList();
    }
}
