package dev.glossator.glossary.markdown;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import dev.glossator.base.html.Headings;
import dev.glossator.base.html.PlainText;
import dev.glossator.base.html.Siblings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jsoup.nodes.Element;

/**
 * Tells from all of a file's headings which of those with text stand above terms, and not above the sections of their
 * own definition. Such a heading is a group with an introduction, or a term that was written a level too high.
 */
public final class HeadingOutline {
    private static final Pattern NAMES_A_PART = Pattern.compile(
            "(?i)(?:see also|related|further|more|how|why|when|what|where|about|for example|\\d+)\\b.*|.*[?:？：]"
                    + "|(?:\\w+ )?examples?(?: \\d+)?|(?:definition|description|summary|overview|introduction|background"
                    + "|history|purpose|usage|use case|syntax|detail|note|reference|source|link|synonym|benefit|drawback"
                    + "|advantage|disadvantage|limitation)s?");
    private static final Pattern NAMES_A_GROUP = Pattern.compile(
            "(?i).*(?:\\b(?:terms|terminology|concepts|definitions|vocabulary|glossary)|begriffe|用語|术语)");
    private static final Pattern INTRODUCES =
            Pattern.compile("(?i)^terms\\b|\\bthis section\\b|\\b(?:these|following) (?:terms|concepts)\\b");
    private static final Pattern PLURAL = Pattern.compile(".*[a-z](?<![isu])s");
    private static final int SEVERAL = 3;

    private final List<Heading> headings;
    private final Map<String, Long> titleCounts;
    /** For each level, this counts the headings that are plainly terms. */
    private final Map<Integer, Integer> plainTerms = new HashMap<>();
    /** For each level, this tells by how many the likely groups outnumber the likely entries with sections. */
    private final Map<Integer, Integer> groupVotes = new HashMap<>();

    private final Set<Integer> levelsOfBareGroups = new HashSet<>();
    private final Set<Element> groups = new HashSet<>();
    private final Set<Element> neighbours = new HashSet<>();

    /** @param text what stands between the heading and the next */
    public record Heading(Element element, int level, String title, Element text) {
        public static Heading of(Element element, Element text) {
            return new Heading(element, Headings.level(element), PlainText.of(element), text);
        }

        /** A letter's link back to the top does not count. */
        boolean hasText() {
            return !Siblings.visibleChildren(text).isEmpty() && !ListedTerms.isLetter(title);
        }

        String opening() {
            Element paragraph = text.selectFirst("> p");
            return paragraph == null ? "" : PlainText.of(paragraph);
        }

        int initial() {
            return title.codePoints()
                    .filter(Character::isLetterOrDigit)
                    .map(Character::toLowerCase)
                    .findFirst()
                    .orElse(0);
        }
    }

    /** @param headings all but the file's title */
    public HeadingOutline(List<Heading> headings) {
        this.headings = headings;
        this.titleCounts = headings.stream().collect(groupingBy(Heading::title, counting()));
        countLevels();
        List<Integer> childless = new ArrayList<>();
        for (int i = 0; i < headings.size(); i++) {
            if (headings.get(i).hasText() && below(i).isEmpty()) {
                childless.add(i);
            } else if (headings.get(i).hasText() && !judge(i)) {
                i += below(i).size();
            }
        }
        addEmptyGroups(childless.stream().map(headings::get).toList());
    }

    /** Tells whether a heading only groups terms, although it has text. */
    public boolean isGroup(Element heading) {
        return groups.contains(heading);
    }

    /** Tells whether a heading is a term beside the one that it stands below. */
    public boolean isNeighbour(Element heading) {
        return neighbours.contains(heading);
    }

    /** What stands below a heading with text is in doubt, so it says nothing about how the file uses its levels. */
    private void countLevels() {
        for (int i = 0; i < headings.size(); i++) {
            Heading heading = headings.get(i);
            List<Heading> below = below(i);
            if (heading.hasText()) {
                boolean soundsLikeGroup = soundsLikeGroup(heading);
                if (!termsAmong(below).isEmpty()) {
                    groupVotes.merge(heading.level(), soundsLikeGroup || isPlural(heading) ? 1 : -1, Integer::sum);
                } else if (mayBeTerm(heading) && !soundsLikeGroup) {
                    plainTerms.merge(heading.level(), 1, Integer::sum);
                }
                i += below.size();
            } else if (!termsAmong(below).isEmpty() && !ListedTerms.isLetter(heading.title())) {
                levelsOfBareGroups.add(heading.level());
            }
        }
    }

    /** Notes what a heading with text and sub-headings is, and tells whether terms stand below it. */
    private boolean judge(int index) {
        Heading heading = headings.get(index);
        List<Heading> terms = termsAmong(below(index));
        if (terms.isEmpty() || !mayBeTerm(heading)) {
            return false;
        }
        int beside = plainTerms.getOrDefault(heading.level(), 0);
        boolean atUsualLevel = plainTerms.getOrDefault(terms.get(0).level(), 0) > Math.max(1, beside);
        boolean isStray = atUsualLevel && keepsAlphabet(index);
        if (!isStray && readsAsGroup(heading, terms.size(), atUsualLevel)) {
            groups.add(heading.element());
            return true;
        }
        if (isStray || (atUsualLevel && terms.size() >= SEVERAL)) {
            terms.stream()
                    .filter(term -> term.level() == terms.get(0).level())
                    .forEach(term -> neighbours.add(term.element()));
        }
        return false;
    }

    /** @param atUsualLevel whether its terms stand at the level at which the rest of the file has them */
    private boolean readsAsGroup(Heading heading, int terms, boolean atUsualLevel) {
        int level = heading.level();
        boolean mayBeGroup = isPlural(heading)
                || levelsOfBareGroups.contains(level)
                || heading.opening().isEmpty();
        boolean amongLikelyGroups = groupVotes.getOrDefault(level, 0) > plainTerms.getOrDefault(level, 0) + 1;
        return terms > 1
                && !opensWithDefinition(heading)
                && (soundsLikeGroup(heading)
                        || (atUsualLevel && mayBeGroup)
                        || (amongLikelyGroups && terms >= SEVERAL));
    }

    /** A group's terms may be missing, as when another tool would have included them. */
    private void addEmptyGroups(List<Heading> childless) {
        Set<Integer> levels = new HashSet<>(levelsOfBareGroups);
        groups.forEach(group -> levels.add(Headings.level(group)));
        childless.stream()
                .filter(heading -> levels.contains(heading.level())
                        && NAMES_A_GROUP.matcher(heading.title()).matches()
                        && !opensWithDefinition(heading))
                .forEach(heading -> groups.add(heading.element()));
    }

    private List<Heading> below(int index) {
        int end = index + 1;
        while (end < headings.size()
                && headings.get(end).level() > headings.get(index).level()) {
            end++;
        }
        return headings.subList(index + 1, end);
    }

    /** Gives none if most are sections such as "Example", since the others are then sections too. */
    private List<Heading> termsAmong(List<Heading> below) {
        List<Heading> terms = below.stream().filter(this::mayBeTerm).toList();
        long parts = below.stream()
                .filter(heading -> heading.level() == below.get(0).level() && heading.hasText() && !mayBeTerm(heading))
                .count();
        return terms.size() >= parts ? terms : List.of();
    }

    private boolean mayBeTerm(Heading heading) {
        return heading.hasText()
                && titleCounts.getOrDefault(heading.title(), 0L) == 1
                && !NAMES_A_PART.matcher(heading.title()).matches();
    }

    /** Tells whether the alphabet runs on from the heading before, through this one and its terms, to the one after. */
    private boolean keepsAlphabet(int index) {
        if (index == 0) {
            return false;
        }
        int end = Math.min(headings.size(), index + below(index).size() + 2);
        int[] initials = headings.subList(index - 1, end).stream()
                .filter(heading -> !heading.hasText() || mayBeTerm(heading))
                .mapToInt(Heading::initial)
                .toArray();
        return IntStream.range(1, initials.length).allMatch(i -> initials[i - 1] <= initials[i]);
    }

    private static boolean isPlural(Heading heading) {
        return PLURAL.matcher(heading.title()).matches();
    }

    private static boolean soundsLikeGroup(Heading heading) {
        return NAMES_A_GROUP.matcher(heading.title()).matches()
                || INTRODUCES.matcher(heading.opening()).find();
    }

    /** Recognises "A culture that…" and "Starters are…". */
    private static boolean opensWithDefinition(Heading heading) {
        return !INTRODUCES.matcher(heading.opening()).find()
                && Pattern.compile("(?iu)an? |(?:the )?" + Pattern.quote(heading.title()) + " (?:is|are) ")
                        .matcher(heading.opening())
                        .lookingAt();
    }
}
