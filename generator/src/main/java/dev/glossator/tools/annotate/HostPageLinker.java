package dev.glossator.tools.annotate;

import dev.glossator.base.html.PlainText;
import dev.glossator.base.html.UniqueIds;
import dev.glossator.base.text.TextEdit;
import dev.glossator.base.url.Address;
import dev.glossator.glossary.linking.Linker;
import dev.glossator.glossary.linking.LinkingSettings;
import dev.glossator.glossary.linking.Mention;
import dev.glossator.glossary.linking.TermMatcher;
import dev.glossator.glossary.linking.TermMatchers;
import dev.glossator.glossary.linking.TextRuns;
import dev.glossator.site.page.PageSections;
import dev.glossator.site.page.PageSettings;
import dev.glossator.site.page.TermUse;
import dev.glossator.site.page.TermUses;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.select.Evaluator;

/** Runs the linker on a host's page, and turns its decisions into edits. It is safe for any number of threads. */
record HostPageLinker(
        PageSettings settings, Locale lang, TermMatchers matchers, Optional<Evaluator> selector, HostPaths paths) {

    record Linked(HostPage page, List<TextEdit> edits) {}

    static Optional<Locale> languageOf(Document page) {
        Element html = page.expectFirst("html");
        String tag = html.attr(html.hasAttr("lang") ? "lang" : "xml:lang");
        return Optional.of(Locale.forLanguageTag(tag.strip().replace('_', '-')))
                .filter(lang -> !lang.getLanguage().isEmpty());
    }

    /** @param source whose tree is used up */
    Linked link(String path, HtmlSource source) {
        Document page = source.document();
        String folderUrl = paths.rootFrom(path, page) + HostFolder.OWN_FOLDER + "/";
        // This comes before the headings get ids, so that selectors see the page as it is saved.
        ContentArea content = ContentArea.of(page, selector);
        HostHeadings headings = new HostHeadings(page);
        TextPositions.collapseSpace(page);

        LinkingSettings linking = settings.linking();
        Address address = paths.address(path);
        TermMatcher matcher = matchers.matcher(languageOf(page).orElse(lang), path, linking, List.of());
        List<Mention> mentions = new Linker(matcher, linking, address)
                .decide(TextRuns.of(page, linking.skip(), content::leavesOut), link -> Optional.empty());
        Optional<Element> heading = content.onlyTopHeading();
        TermUses uses = new TermUses(
                mentions,
                new PageSections(
                        settings.backlinkDepth(), heading.map(Element::id).orElse(""), new UniqueIds(page)));

        MentionSpans spans = new MentionSpans(source.text());
        TermTags tags = new TermTags(linking, folderUrl);
        List<TextEdit> edits = new ArrayList<>();
        Map<String, String> sectionsOfUnmarked = new HashMap<>();
        int links = 0;
        for (int i = 0; i < mentions.size(); i++) {
            Mention mention = mentions.get(i);
            Optional<String> anchor = Optional.ofNullable(uses.anchors().get(i));
            List<MentionSpans.Stretch> places = mention.fate().isMarked() ? spans.of(mention) : List.of();
            if (places.isEmpty()) {
                anchor.ifPresent(
                        id -> sectionsOfUnmarked.put(id, mention.run().section().id()));
            } else {
                edits.addAll(tags.around(mention, places, anchor));
                links++;
            }
        }
        // Even a page without terms needs the script, since a reader may go on from it without a reload.
        if (links > 0 || PopupFiles.isWholePage(page)) {
            edits.add(0, PopupFiles.tags(source, folderUrl));
        }
        List<TermUse> reachable = uses.list().stream()
                .map(use -> use.at(headings.ofHeading(sectionsOfUnmarked.getOrDefault(use.anchor(), use.anchor()))))
                .toList();
        String title = heading.map(PlainText::of).orElseGet(page::title);
        return new Linked(
                new HostPage(address, title.isEmpty() ? path : title, reachable, links, !content.isEmpty()), edits);
    }
}
