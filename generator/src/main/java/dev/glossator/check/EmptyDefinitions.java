package dev.glossator.check;

import dev.glossator.diagnostic.Code;
import dev.glossator.diagnostic.Problems;
import dev.glossator.index.SiteIndex;

/** Entries that say nothing. */
final class EmptyDefinitions implements SiteCheck {
    @Override
    public Code code() {
        return Code.EMPTY_DEFINITION;
    }

    @Override
    public void run(SiteIndex site, Problems problems) {
        DefinedText.allIn(site)
                .filter(defined -> defined.isBlank() && !defined.hasPicture())
                .map(DefinedText::entry)
                .filter(entry -> entry.externalTarget().isEmpty())
                .forEach(entry -> problems.report(
                        entry.location(),
                        code(),
                        "\"" + entry.title() + "\" has no definition yet",
                        "say what it is in a sentence, or remove the entry"));
    }
}
