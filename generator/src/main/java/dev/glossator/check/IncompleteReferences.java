package dev.glossator.check;

import dev.glossator.bib.Work;
import dev.glossator.diagnostic.Code;
import dev.glossator.diagnostic.Problems;
import dev.glossator.index.References;
import dev.glossator.index.SiteIndex;
import java.util.stream.Stream;

/** Records that are only an address or an unparsed reference. */
final class IncompleteReferences implements SiteCheck {
    @Override
    public Code code() {
        return Code.INCOMPLETE_REFERENCE;
    }

    @Override
    public void run(SiteIndex site, Problems problems) {
        Stream.concat(
                        site.facts().library().works().stream(),
                        site.references().published().stream().map(References.Destination::work))
                .filter(Work::needsReview)
                .forEach(work -> problems.report(
                        work.location(),
                        code(),
                        "\"" + work.key() + "\" needs review: it has no title, so it is shown as it is",
                        "add its author, title and year"));
    }
}
