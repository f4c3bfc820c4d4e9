package dev.glossator.site.checks;

import dev.glossator.base.diagnostic.Code;
import dev.glossator.base.diagnostic.Problems;
import dev.glossator.base.html.PlainText;
import dev.glossator.glossary.Entry;
import dev.glossator.glossary.linking.Match;
import dev.glossator.glossary.linking.Mention;
import dev.glossator.site.page.LinkablePage;
import dev.glossator.site.page.PageCheck;
import java.util.List;

/** Uses of a name that an entry lists under {@code avoid}.  */
final class AvoidedNames implements PageCheck {
    private final UnwantedNames avoided;

    AvoidedNames(List<Entry> entries) {
        this.avoided = new UnwantedNames(entries, entry -> entry.attributes().avoid());
    }

    @Override
    public Code code() {
        return Code.AVOIDED_NAME;
    }

    @Override
    public void run(LinkablePage page, Problems problems) {
        for (Mention mention : avoided.in(page)) {
            Match match = mention.match();
            String written = PlainText.oneLine(mention.run().readable(match.start(), match.end()));
            if (isAvoided(match, written)) {
                problems.report(
                        page.locate(mention.run(), match.start()),
                        code(),
                        "the glossary advises against \"" + written + "\" ("
                                + match.entry().location() + ")",
                        "write \"" + match.entry().names().get(0).text() + "\"");
            }
        }
    }

    /** The matcher reads "back-end" as "back end", and "github" as "Github", so there the very spelling decides. */
    private static boolean isAvoided(Match match, String written) {
        List<String> avoid = match.entry().attributes().avoid();
        String name = match.name().text();
        return avoid.contains(name)
                || avoid.contains(written)
                || avoid.stream()
                        .anyMatch(bad -> !bad.equalsIgnoreCase(name)
                                && written.regionMatches(true, 0, bad, 0, bad.length())
                                && !name.regionMatches(true, 0, bad, 0, bad.length()));
    }
}
