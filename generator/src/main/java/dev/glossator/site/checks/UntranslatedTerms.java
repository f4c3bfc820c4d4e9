package dev.glossator.site.checks;

import static java.util.stream.Collectors.toSet;

import dev.glossator.base.diagnostic.Code;
import dev.glossator.base.diagnostic.Problems;
import dev.glossator.base.html.PlainText;
import dev.glossator.glossary.Entry;
import dev.glossator.glossary.Name;
import dev.glossator.glossary.linking.Match;
import dev.glossator.glossary.linking.Mention;
import dev.glossator.site.page.LinkablePage;
import dev.glossator.site.page.PageCheck;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Uses, in a translated page, of the original's name for an entry that the translation calls otherwise. */
final class UntranslatedTerms implements PageCheck {
    /** The original's names that the translation does not have too, by entry key. */
    private final Map<String, List<String>> foreign = new HashMap<>();

    private final UnwantedNames names;

    UntranslatedTerms(List<Entry> translated, List<Entry> originals) {
        Set<String> own = originals.isEmpty()
                ? Set.of()
                : translated.stream()
                        .flatMap(entry -> entry.names().stream())
                        .map(name -> folded(name.text()))
                        .collect(toSet());
        for (Entry original : originals) {
            // Abbreviations are mostly the same in every language.
            foreign.put(
                    original.key(),
                    original.names().stream()
                            .filter(name -> name.kind() != Name.Kind.ABBREVIATION
                                    && original.attributes().link())
                            .map(Name::text)
                            .filter(name -> !own.contains(folded(name)) && !name.equals(name.toUpperCase(Locale.ROOT)))
                            .toList());
        }
        this.names = new UnwantedNames(translated, entry -> foreign.getOrDefault(entry.key(), List.of()));
    }

    @Override
    public Code code() {
        return Code.UNTRANSLATED_TERM;
    }

    @Override
    public void run(LinkablePage page, Problems problems) {
        Set<String> reported = new HashSet<>();
        for (Mention mention : names.in(page)) {
            Match match = mention.match();
            Entry entry = match.entry();
            if (foreign.getOrDefault(entry.key(), List.of())
                            .contains(match.name().text())
                    && !isInBrackets(mention)
                    && reported.add(entry.key())) {
                problems.report(
                        page.locate(mention.run(), match.start()),
                        code(),
                        "\"" + PlainText.oneLine(mention.run().readable(match.start(), match.end()))
                                + "\" is the original's name for a translated term (" + entry.location() + ")",
                        "write \"" + entry.names().get(0).text()
                                + "\", or list the name under that entry's \"synonyms\"");
            }
        }
    }

    /** Translators give the original's name in brackets after their own. */
    private static boolean isInBrackets(Mention mention) {
        int start = mention.match().start();
        return start > 0 && "(（".indexOf(mention.run().text().charAt(start - 1)) >= 0;
    }

    private static String folded(String name) {
        return name.toLowerCase(Locale.ROOT).replace('-', ' ');
    }
}
