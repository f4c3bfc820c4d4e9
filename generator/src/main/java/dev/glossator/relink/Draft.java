package dev.glossator.relink;

import dev.glossator.config.Hint;
import dev.glossator.diagnostic.Location;
import dev.glossator.diagnostic.Problems;
import dev.glossator.markdown.MarkdownParser;
import dev.glossator.page.Linkable;
import dev.glossator.page.Page;
import dev.glossator.page.PageInput;
import dev.glossator.site.SiteText;
import dev.glossator.source.PageSource;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One state of a file that is being edited, parsed. */
record Draft(MarkdownFile file, SavedText text, Linkable page, Targets targets, MarkdownParser parser) {
    static Optional<Draft> of(
            MarkdownFile file,
            SavedText text,
            SiteText site,
            GlossaryFiles glossaries,
            LinkRequest.Style style,
            Problems problems) {
        PageSource source = text.asPage(file.file(), problems);
        Page.Role role = file.entries().values().stream()
                .findFirst()
                .<Page.Role>map(Page.TermPage::new)
                .orElseGet(Page.Prose::new);
        return site.markdown()
                .parse(source, problems)
                .map(content -> new PageInput(source, role, site.tree().route(file.file()), Optional.empty(), content))
                .map(input -> site.linker().prepare(input, problems))
                .map(page -> new Draft(
                        file,
                        text,
                        page,
                        new Targets(glossaries, site.termLinks(), style.baseUrl(), file, page.matcher()),
                        site.markdown()));
    }

    PageSource source() {
        return page.input().source();
    }

    String markdown() {
        return source().markdown();
    }

    Location at(int line) {
        return file.file().location().atLine(line);
    }

    SavedText with(List<Splice> splices) {
        return text.with(source(), splices);
    }

    /**
     * Whether edits change the number of some links as they should, and nothing else that the page shows.
     *
     * @param hints by the URL of each such link
     */
    boolean isHarmless(List<Splice> splices, Map<String, Hint> hints, int moreLinks) {
        Problems unwanted = new Problems();
        Rendering before = Rendering.of(page.input().content(), hints);
        return parser.parse(with(splices).asPage(file.file(), unwanted), unwanted)
                .map(content -> Rendering.of(content, hints))
                .equals(Optional.of(new Rendering(before.shown(), before.links() + moreLinks)));
    }
}
