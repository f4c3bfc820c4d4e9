package dev.glossator.glossary;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import dev.glossator.base.diagnostic.Code;
import dev.glossator.base.diagnostic.Problems;
import dev.glossator.base.html.Headings;
import dev.glossator.base.html.PlainText;
import dev.glossator.base.html.Siblings;
import dev.glossator.base.html.Slugs;
import dev.glossator.base.html.SourceLines;
import dev.glossator.base.html.UniqueIds;
import dev.glossator.base.language.Characters;
import dev.glossator.base.language.Language;
import dev.glossator.base.language.Token;
import dev.glossator.glossary.markdown.BoldTerm;
import dev.glossator.glossary.markdown.HeadingOutline;
import dev.glossator.glossary.markdown.ListedTerms;
import dev.glossator.input.files.PageSource;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jspecify.annotations.Nullable;

/** Reads a Markdown file whose headings are its terms. */
final class HeadingGlossary {
    private static final Pattern NAMES_A_GLOSSARY =
            Pattern.compile("(?iu).*(?:glos+a|глоссар|用語|术语|terminolog|begriffe|vocabular|definitions|\\bterms$).*");
    private static final Pattern NAMES_A_REMARK = Pattern.compile(
            "(?i)(?:about|introduction|overview|how to|see also|references|sources|notes|further|contributing|contents)\\b.*");
    /** A sub-heading that stands this often is part of a template for definitions, whatever its words. */
    private static final int REPEATS_OF_A_PART = 3;

    private static final Set<String> SMALL_WORDS =
            Set.of("a", "an", "and", "as", "at", "by", "for", "in", "is", "of", "on", "or", "the", "to", "with");

    private final PageSource source;
    private final GlossarySettings settings;
    private final ListedTerms listed;
    private final MarkdownExcerpts excerpts;
    private final Language language;
    private final Problems problems;
    private final List<ParsedEntry> entries = new ArrayList<>();
    private final IdentityHashMap<Element, StringBuilder> written = new IdentityHashMap<>();
    private final Element rest = new Element("body");
    private final MissedEntries passedOver = new MissedEntries();
    private final Map<String, Integer> titleCounts = new HashMap<>();

    /** What a glossary file holds: its entries, and all that belongs to none. */
    record Contents(Optional<String> title, List<ParsedEntry> entries, Element rest) {}

    /** A heading with what stands between it and the next. */
    private record Section(Element heading, List<Node> anchors, Element text) {
        int level() {
            return Headings.level(heading);
        }

        String title() {
            return PlainText.of(heading);
        }

        Stream<String> ids() {
            return Stream.concat(Stream.of(heading), anchors.stream())
                    .flatMap(node -> node.nodeStream(Element.class))
                    .flatMap(element -> UniqueIds.idOf(element).stream());
        }

        void moveTo(Element parent) {
            parent.appendChildren(anchors).appendChild(heading).appendChildren(List.copyOf(text.childNodes()));
        }
    }

    private record OpenEntry(int level, ParsedEntry entry) {}

    HeadingGlossary(
            PageSource source, GlossarySettings settings, ListedTerms listed, Language language, Problems problems) {
        this.source = source;
        this.settings = settings;
        this.listed = listed;
        this.excerpts = new MarkdownExcerpts(source);
        this.language = language;
        this.problems = problems;
    }

    /** Takes the tree apart. */
    Contents read(Element root) {

        List<Section> sections = split(root);
        sections.forEach(section -> titleCounts.merge(section.title(), 1, Integer::sum));
        Optional<String> title = Optional.empty();
        if (!sections.isEmpty() && startsWithTitle(sections)) {
            title = Optional.of(sections.get(0).title());
            sections.remove(0).moveTo(rest);
        }
        HeadingOutline outline = new HeadingOutline(sections.stream()
                .map(section -> HeadingOutline.Heading.of(section.heading(), section.text()))
                .toList());
        Deque<OpenEntry> open = new ArrayDeque<>();
        for (int i = 0; i < sections.size(); i++) {
            Section section = sections.get(i);
            while (!open.isEmpty() && open.peek().level() >= section.level()) {
                open.pop();
            }
            Optional<Section> next = i + 1 < sections.size() ? Optional.of(sections.get(i + 1)) : Optional.empty();
            place(section, next, open, outline);
        }
        entries.replaceAll(this::withMarkdown);
        if (settings.depths().isEmpty()) {
            Set<String> titles = entries.stream().map(ParsedEntry::title).collect(toSet());
            List.copyOf(entries).forEach(entry -> addBoldBullets(entry, titles));
        }

        passedOver.report(problems);
        return new Contents(title, entries, rest);
    }

    private List<Section> split(Element root) {
        List<Section> sections = new ArrayList<>();
        Element text = rest;
        List<Node> nodes = List.copyOf(root.childNodes());
        root.empty(); // At once: taking children away one by one takes quadratic time.
        for (Node node : nodes) {
            if (node instanceof Element heading && Headings.isHeading(heading)) {
                List<Node> anchors = takeTrailingAnchors(text);
                text = new Element("body");
                sections.add(new Section(heading, anchors, text));
            } else {
                text.appendChild(node);
            }
        }
        return sections;
    }

    /** An anchor just above a heading is that heading's. */
    private static List<Node> takeTrailingAnchors(Element text) {
        Element last = text.lastElementChild();
        if (last == null || Siblings.after(last).isPresent() || !isOnlyAnchors(last)) {
            return List.of();
        }
        last.remove();
        return List.of(last);
    }

    private static boolean isOnlyAnchors(Element element) {
        return Siblings.isEmptyAnchor(element)
                || (element.nameIs("p") && Siblings.visibleChildren(element).isEmpty());
    }

    private boolean startsWithTitle(List<Section> sections) {
        Section first = sections.get(0);
        boolean aboveTheRest = sections.stream().skip(1).allMatch(section -> section.level() > first.level());
        boolean soundsLikeTitle = NAMES_A_GLOSSARY.matcher(first.title()).matches();
        if (settings.depths().contains(first.level())) {
            return first.level() == 1 && soundsLikeTitle;
        }
        return first.level() == 1 ? aboveTheRest || soundsLikeTitle : aboveTheRest && soundsLikeTitle;
    }

    private void place(Section section, Optional<Section> next, Deque<OpenEntry> open, HeadingOutline outline) {
        int line = SourceLines.of(section.heading());
        int end = next.map(below -> SourceLines.of(below.heading())).orElse(Integer.MAX_VALUE);
        OpenEntry parent = open.peek();
        boolean hasText = !Siblings.visibleChildren(section.text()).isEmpty();
        boolean mayBeEntry = !section.title().isEmpty()
                && !listed.groups().contains(section.heading())
                && (settings.depths().isEmpty() || settings.depths().contains(section.level()));
        Optional<EntryAttributes> attributes = mayBeEntry
                ? AttributeComments.take(section.text(), source.file().location(), problems)
                : Optional.empty();
        boolean isDeclared = !settings.depths().isEmpty() || attributes.isPresent();
        OpenEntry owner = outline.isNeighbour(section.heading()) ? null : parent;
        if (mayBeEntry
                && (isDeclared
                        || (!outline.isGroup(section.heading()) && readsAsEntry(section, hasText, next, owner)))) {
            ParsedEntry entry = entry(section, attributes.orElse(EntryAttributes.NONE));
            entries.add(entry);
            open.push(new OpenEntry(section.level(), entry));
            written.put(entry.definition(), new StringBuilder(excerpts.between(excerpts.after(line), end)));
        } else if (parent != null) {
            if (mayBeEntry) {
                passedOver.add(section.title(), line, parent.entry(), "move it up a level or give it attributes");
            }
            section.moveTo(parent.entry().definition());
            requireNonNull(written.get(parent.entry().definition())).append(excerpts.between(line, end));
        } else if (hasText) {
            section.moveTo(rest);
        } else {
            section.ids().forEach(id -> rest.appendElement("span").id(id)); // Links to a group still arrive.
        }
    }

    private boolean readsAsEntry(Section section, boolean hasText, Optional<Section> next, @Nullable OpenEntry parent) {
        return !isGroup(section, hasText, next)
                && !isAppendix(section, next)
                && (parent == null
                        || (titleCounts.getOrDefault(section.title(), 0) < REPEATS_OF_A_PART
                                && sharesWord(section.title(), parent.entry().title())))
                && !isProseAmongLists(section);
    }

    private static boolean isGroup(Section section, boolean hasText, Optional<Section> next) {
        Optional<String> firstBelow =
                next.filter(below -> below.level() > section.level()).map(Section::title);
        boolean isLetter = section.title().matches("\\p{L}(?:\\s*[-–]\\s*\\p{L})?|0\\W9");
        // A letter stays a group despite a "back to top" link or the like; the language C does not.
        boolean headsItsLetter = isLetter
                && firstBelow
                        .filter(title -> title.regionMatches(true, 0, section.title(), 0, 1))
                        .isPresent();
        return headsItsLetter || (!hasText && (isLetter || firstBelow.isPresent()));
    }

    /** Recognises a closing "See also" or "References" that only lists links. */
    private static boolean isAppendix(Section section, Optional<Section> next) {
        return next.isEmpty()
                && NAMES_A_REMARK.matcher(section.title()).matches()
                && section.text().children().stream().allMatch(block -> block.is("ul, ol"));
    }

    /** In a file of tables or lists, a heading needs attributes or an id of its own to be a term. */
    private boolean isProseAmongLists(Section section) {
        boolean isProse = listed.prevail() && Headings.hasGeneratedId(section.heading());
        if (isProse
                && settings.format().isEmpty()
                && !NAMES_A_REMARK.matcher(section.title()).matches()) {
            problems.report(
                    SourceLines.locate(section.heading(), source.file().location()),
                    Code.SKIPPED_ENTRY,
                    "\"" + section.title() + "\" is no entry, since this file keeps its terms in tables or lists",
                    "give the heading an {#id} to make it one, or set the glossary's \"format\"");
        }
        return isProse;
    }

    private ParsedEntry withMarkdown(ParsedEntry entry) {
        return entry.withMarkdown(Optional.of(excerpts.standalone(String.valueOf(written.get(entry.definition())))));
    }

    private ParsedEntry entry(Section section, EntryAttributes attributes) {
        Element heading = section.heading();
        Optional<String> link = heading.getElementsByTag("a").stream()
                .filter(own -> PlainText.of(own).equals(section.title()))
                .map(own -> own.attr("href"))
                .findFirst();
        Optional<String> id = Headings.hasGeneratedId(heading) ? Optional.empty() : Optional.of(heading.id());
        return new ParsedEntry(
                section.title(),
                id,
                anchors(section),
                Optional.empty(),
                source,
                SourceLines.of(heading),
                attributes.withUriOr(link.filter(url -> url.matches("(?i)https?://.*"))),
                section.text(),
                Optional.empty(),
                link.flatMap(url -> TermDocument.of(url, source.file())),
                section.title());
    }

    private static List<String> anchors(Section section) {
        // GitHub takes {#id} for part of the title, and links that work there should work here.
        Stream<String> onGitHub = Stream.of(section.heading())
                .filter(heading -> !Headings.hasGeneratedId(heading))
                .map(heading -> Slugs.of(section.title() + " " + heading.id()));
        return Stream.concat(section.ids(), onGitHub).toList();
    }

    private void addBoldBullets(ParsedEntry parent, Set<String> titles) {
        for (Element item : parent.definition().select("> ul > li")) {
            BoldTerm.of(item)
                    .filter(term -> !titles.contains(term.title()))
                    .filter(term -> !language.phraseKey(term.title()).equals(language.phraseKey(parent.title())))
                    .ifPresent(term -> addBoldBullet(term, SourceLines.of(item), parent));
        }
    }

    private void addBoldBullet(BoldTerm term, int line, ParsedEntry parent) {
        if (sharesWord(term.title(), parent.title())) {
            int anchors = settings.layout() == GlossarySettings.Layout.IN_PLACE ? 1 : 0;
            EntryAttributes attributes = EntryAttributes.NONE.withSynonyms(
                    term.names().subList(1, term.names().size()));
            entries.add(ParsedEntry.of(term.title(), source, line, attributes, term.definition())
                    .knownAs(Optional.empty(), parent.anchors().subList(0, anchors), Optional.empty()));
        } else {
            passedOver.add(term.title(), line, parent, "give it a heading");
        }
    }

    private boolean sharesWord(String title, String entryTitle) {
        return TitleNames.of(entryTitle, List.of()).stream()
                .filter(name -> name.kind() == Name.Kind.TITLE)
                .anyMatch(name -> sharesWordWithName(title, name.text()));
    }

    private boolean sharesWordWithName(String title, String name) {
        // Scripts without spaces have no words to compare, so there the whole name must recur.
        boolean holdsName = Characters.kind(name.codePointAt(0)).ignoresSpacing() && title.contains(name);
        return holdsName || !Collections.disjoint(words(title), words(name));
    }

    private Set<String> words(String title) {
        return language.tokenize(title).stream()
                .filter(token -> token.kind() == Token.Kind.WORD && !SMALL_WORDS.contains(token.key()))
                .flatMap(token -> Stream.concat(Stream.of(language.stem(token)), language.forms(token.key()).stream()))
                .collect(toSet());
    }
}
