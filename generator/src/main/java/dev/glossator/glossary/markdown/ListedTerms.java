package dev.glossator.glossary.markdown;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import dev.glossator.base.diagnostic.Location;
import dev.glossator.base.diagnostic.Problems;
import dev.glossator.base.html.Headings;
import dev.glossator.base.html.Markup;
import dev.glossator.base.html.PlainText;
import dev.glossator.glossary.formats.GlossaryFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;

/**
 * The terms that a Markdown file keeps in tables and lists. A definition may hold a table or a list too, so the whole
 * file decides whether its headings are terms or only divide the lists.
 *
 * @param groups the headings that the lists stood under
 * @param prevail whether the file is one of lists, so that its other headings are prose
 */
public record ListedTerms(List<ListedTerm> terms, Set<Element> groups, boolean prevail) {
    public static final ListedTerms NONE = new ListedTerms(List.of(), Set.of(), false);

    private static final Set<GlossaryFormat> DETECTED =
            Set.of(GlossaryFormat.TABLE, GlossaryFormat.DEFINITION_LIST, GlossaryFormat.BOLD);
    private static final Pattern LETTERS = Pattern.compile("(?i)\\p{L}(?:\\h*[-–,]\\h*\\p{L})*|0\\W9|#");

    private static final Pattern GLOSSARY_HEADING = Pattern.compile("(?i)glossary|terminology|terms|definitions");
    private static final int FEW_TERMS = 2;

    /** What a section says about its file. A heading with {@code PROSE} is a term unless the lists prevail. */
    private enum Role {
        LIST,
        LIKELY_LIST,
        ENTRY,
        PROSE
    }

    /** Takes the lists out of the tree. */
    public static ListedTerms take(Element root, Optional<GlossaryFormat> format, Location file, Problems problems) {
        if (format.isPresent()) {
            return format.get() == GlossaryFormat.HEADINGS
                    ? NONE
                    : taken(sections(root, Set.of(format.get()), file), true, problems);
        }
        List<ListedTerm> abbreviations = taken(
                        sections(root, Set.of(GlossaryFormat.ABBREVIATIONS), file), false, problems)
                .terms();
        ListedTerms found = prevailing(sections(root, DETECTED, file), problems);
        if (!found.prevail() && abbreviations.isEmpty() && hasOnlyLettersBelowItsTitle(root)) {
            List<ListSection> lines = sections(root, Set.of(GlossaryFormat.TEXT), file);
            // Any sentence may hold a colon, so such lines count only where no heading could be a term.
            if (lines.stream().allMatch(section -> isAboveTerms(section, lines)) && count(lines) > 1) {
                found = taken(lines, true, problems);
            }
        }
        return new ListedTerms(
                Stream.concat(found.terms().stream(), abbreviations.stream()).toList(),
                found.groups(),
                found.prevail());
    }

    /** Tells whether an element's children list several terms, in the given format or in one that is detected. */
    public static boolean areIn(Element parent, Optional<GlossaryFormat> format, Location file) {
        return !format.equals(Optional.of(GlossaryFormat.HEADINGS))
                && count(sections(parent, format.map(Set::of).orElse(DETECTED), file)) > 1;
    }

    /** Tells whether a heading's text only names a part of the alphabet. */
    static boolean isLetter(String title) {
        return LETTERS.matcher(title).matches();
    }

    private static boolean hasOnlyLettersBelowItsTitle(Element root) {
        return root.children().stream()
                .filter(Headings::isHeading)
                .skip(1)
                .allMatch(heading -> isLetter(PlainText.of(heading)));
    }

    private static ListedTerms prevailing(List<ListSection> sections, Problems problems) {
        Map<String, Long> uses = sections.stream()
                .flatMap(section ->
                        section.terms().stream().map(ListedTerm::title).distinct())
                .collect(groupingBy(Function.identity(), counting()));
        Map<Role, List<ListSection>> byRole = sections.stream()
                .filter(section -> section.hasProse()
                        || section.isEntry()
                        || !section.lists().isEmpty())
                .collect(groupingBy(section -> role(section, sections, uses)));
        Function<Role, List<ListSection>> all = role -> byRole.getOrDefault(role, List.of());
        long prose = all.apply(Role.PROSE).size();
        long entries = all.apply(Role.ENTRY).size();
        List<ListSection> sure = all.apply(Role.LIST);
        // One bold line above a glossary of headings is a remark.
        boolean bySure = count(sure) > prose
                && (count(sure) > 1 || entries == 0 || sure.stream().anyMatch(ListSection::isSure));
        boolean byLikely =
                all.apply(Role.LIKELY_LIST).size() > prose + entries && count(all.apply(Role.LIKELY_LIST)) > 1;
        List<ListSection> lists = Stream.concat(sure.stream(), all.apply(Role.LIKELY_LIST).stream())
                .toList();
        return bySure || byLikely ? taken(lists, true, problems) : NONE;
    }

    /** @param uses under how many headings each title is listed */
    private static Role role(ListSection section, List<ListSection> all, Map<String, Long> uses) {
        if (section.isEntry()) {
            return Role.ENTRY;
        }
        if (section.isSure() || isAboveTerms(section, all) || isHeadedAsGlossary(section)) {
            return Role.LIST;
        }
        // The same bold words under several headings, such as "Purpose" and "Usage", label the parts of entries.
        List<String> titles = section.terms().stream().map(ListedTerm::title).toList();
        long repeated = titles.stream()
                .filter(title -> uses.getOrDefault(title, 0L) > 1)
                .count();
        boolean areLabels = 2 * repeated >= titles.size()
                || titles.stream().anyMatch(title -> title.matches("(?i)definition|meaning|description"));
        // After some prose, a list must be long, and the file must hold more than this one.
        boolean isLong = titles.size() > FEW_TERMS && uses.size() > titles.size();
        if (!areLabels && (section.startsWithList() || isLong)) {
            return Role.LIKELY_LIST;
        }
        return hasOwnId(section) ? Role.ENTRY : Role.PROSE;
    }

    private static boolean isHeadedAsGlossary(ListSection section) {
        return section.startsWithList()
                && section.heading()
                        .filter(heading ->
                                GLOSSARY_HEADING.matcher(PlainText.of(heading)).matches())
                        .isPresent();
    }

    private static boolean hasOwnId(ListSection section) {
        return section.heading()
                .filter(heading -> !Headings.hasGeneratedId(heading))
                .isPresent();
    }

    /** Tells whether a section stands under no heading that could be a term: under none, the title, or a letter. */
    private static boolean isAboveTerms(ListSection section, List<ListSection> all) {
        Element heading = section.heading().orElse(null);
        if (heading != null && isLetter(PlainText.of(heading))) {
            return section.startsWithList() || !section.hasProse();
        }
        Stream<Element> later = all.stream().skip(2).flatMap(other -> other.heading().stream());
        return heading == null
                || (section.equals(all.get(1)) && heading.nameIs("h1") && later.noneMatch(other -> other.nameIs("h1")));
    }

    private static long count(List<ListSection> sections) {
        return sections.stream().mapToLong(section -> section.terms().size()).sum();
    }

    private static ListedTerms taken(List<ListSection> sections, boolean prevail, Problems problems) {
        List<ListSection> holding =
                sections.stream().filter(section -> !section.lists().isEmpty()).toList();
        for (ListSection section : holding) {
            section.listBlocks().forEach(Element::remove);
            section.lists().forEach(list -> problems.addAll(list.problems().inFileOrder()));
        }
        return new ListedTerms(
                holding.stream().flatMap(section -> section.terms().stream()).toList(),
                holding.stream().flatMap(section -> section.heading().stream()).collect(toSet()),
                prevail);
    }

    private static List<ListSection> sections(Element root, Set<GlossaryFormat> formats, Location file) {
        List<ListSection> sections = new ArrayList<>(List.of(new ListSection(Optional.empty())));
        for (Element block : root.children()) {
            if (Headings.isHeading(block)) {
                sections.add(new ListSection(Optional.of(block)));
            } else if (!block.hasClass(Markup.FOOTNOTES)) {
                Element inner = block.nameIs("div") && block.childrenSize() == 1 ? block.child(0) : block;
                Optional<TermList> terms = formats.stream()
                        .flatMap(format -> read(inner, format, file).stream())
                        .filter(list -> !list.terms().isEmpty())
                        .findFirst();
                sections.get(sections.size() - 1).add(block, terms);
            }
        }
        return sections;
    }

    private static Optional<TermList> read(Element block, GlossaryFormat format, Location file) {
        boolean isList = block.nameIs("ul") || block.nameIs("ol");
        boolean isParagraph = block.nameIs("p");
        return Optional.ofNullable(
                switch (format) {
                    case TABLE -> block.nameIs("table") ? TableTerms.read(block, file) : null;
                    case DEFINITION_LIST -> block.nameIs("dl") ? DefinitionListTerms.read(block, file) : null;
                    case BOLD ->
                        isList ? BoldTerms.readList(block, file) : isParagraph ? BoldTerms.readParagraph(block) : null;
                    default -> isList || isParagraph ? LineTerms.read(block, format, file) : null;
                });
    }
}
