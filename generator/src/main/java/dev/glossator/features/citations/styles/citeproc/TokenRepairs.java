package dev.glossator.features.citations.styles.citeproc;

import de.undercouch.citeproc.csl.internal.behavior.FormattingAttributes;
import de.undercouch.citeproc.csl.internal.token.TextToken;
import de.undercouch.citeproc.csl.internal.token.Token;
import dev.glossator.base.language.Characters;
import dev.glossator.input.bibliography.Person;
import dev.glossator.input.bibliography.RichText;
import dev.glossator.input.bibliography.Work;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Finishes citeproc's output for one work, at the {@link StyleMarkers} and from what the {@link CslItem} kept back. */
final class TokenRepairs {
    private final WorkLabel identity;
    private final LocaleTerms terms;
    private final boolean demotesParticles;
    private final boolean hyphenatesInitials;
    private final Deque<Token> rest;
    private final List<Token> done = new ArrayList<>();
    private int namesDepth;
    private int namesStart = -1;
    private int namesEnd = -1;

    /** This is where in {@link #done} the last given name ended, and what is still to follow the next. */
    private int givenEnd = -1;

    private String afterGiven = "";

    TokenRepairs(List<Token> tokens, WorkLabel identity, LocaleTerms terms, CitationStyle style) {
        this.rest = new ArrayDeque<>(tokens);
        this.identity = identity;
        this.terms = terms;
        this.demotesParticles = style.option("style/demote-non-dropping-particle")
                .orElse("display-and-sort")
                .equals("display-and-sort");
        this.hyphenatesInitials = !style.has("style/initialize-with-hyphen", "false");
    }

    FormattedWork repair() {
        while (!rest.isEmpty()) {
            Token token = rest.remove();
            if (token instanceof TextToken text) {
                repair(text);
            } else {
                done.add(token);
            }
        }
        return new FormattedWork(done, Math.max(0, namesStart), Math.max(0, namesEnd));
    }

    private void repair(TextToken token) {
        String text = token.getText();
        if (text.equals(StyleMarkers.NAMES_START)) {
            namesStart = namesStart < 0 ? done.size() : namesStart;
            namesDepth++;
            dropLeadingDelimiter();
        } else if (text.equals(StyleMarkers.NAMES_END)) {
            namesEnd = --namesDepth == 0 && namesEnd < 0 ? done.size() : namesEnd;
        } else if (text.endsWith(StyleMarkers.GIVEN_END)) {
            if (!hyphenatesInitials
                    && done.get(done.size() - 1) instanceof TextToken given
                    && given.getText().matches("[\\p{Lu}. -]+")) {
                done.set(done.size() - 1, given.copyWithText(given.getText().replace("-", "")));
            }
            add(token, afterGiven + StyleMarkers.removedFrom(text));
            afterGiven = "";
            givenEnd = done.size();
        } else if (text.contains(StyleMarkers.PERSON)) {
            addFamily(token);
        } else if (text.startsWith(StyleMarkers.NUMBER)) {
            addOrdinal(text.substring(1).toLowerCase(Locale.ROOT));
        } else if (namesDepth > 0 && text.equalsIgnoreCase(Person.OTHERS)) {
            addEtAl(token);
        } else {
            translatedState(text).ifPresentOrElse(word -> add(token, word), () -> addRich(token));
        }
    }

    /** citeproc parts the translators from the editors even if there are no editors. */
    private void dropLeadingDelimiter() {
        if (rest.peek() instanceof TextToken next && next.getText().matches("[;,.&\\s]+")) {
            rest.remove();
        }
    }

    /** Styles print a work's status as it is, but BibLaTeX's is a key that stands for a word in any language. */
    private Optional<String> translatedState(String text) {
        Work work = identity.item().work();
        return Optional.of(text.toLowerCase(Locale.ROOT))
                .filter(state -> state.equals("in press") || state.equals("forthcoming"))
                .filter(state -> work.isFromBibtex() && state.equalsIgnoreCase(work.variable("status")))
                .map(terms::word)
                .filter(word -> !word.isEmpty())
                .map(word -> Character.isUpperCase(text.charAt(0)) ? Characters.capitalised(word) : word);
    }

    /** citeproc puts particles and suffixes where they belong only if the given name comes first. */
    private void addFamily(TextToken token) {
        int mark = token.getText().indexOf(StyleMarkers.PERSON);
        String family = token.getText().substring(0, mark);
        CslItem.Name name =
                identity.item().people().get(Integer.parseInt(token.getText().substring(mark + 1)));
        Person person = name.person();
        String withParticle = joined(person.particle(), family);
        boolean followsGiven = givenEnd == done.size() - 1
                && givenEnd >= 0
                && done.get(givenEnd).toString().isBlank();
        boolean precedesGiven = rest.stream()
                .limit(4)
                .map(Token::toString)
                .takeWhile(text -> !text.contains(StyleMarkers.PERSON))
                .anyMatch(text -> text.endsWith(StyleMarkers.GIVEN_END));
        if (followsGiven) {
            add(token, joined(withParticle, person.suffix()));
        } else if (precedesGiven) {
            boolean staysInFront = name.keepsParticle() && !demotesParticles;
            add(token, staysInFront ? withParticle : family);
            afterGiven = (staysInFront || person.particle().isEmpty() ? "" : " " + person.particle())
                    + (person.suffix().isEmpty() ? "" : ", " + person.suffix());
        } else {
            String given = identity.givenNames().getOrDefault(person, "");
            add(token, joined(given, name.keepsParticle() || !given.isEmpty() ? withParticle : family));
        }
    }

    private static String joined(String one, String other) {
        return (one.matches(".*['’-]") ? one + other : one + " " + other).strip();
    }

    private void addOrdinal(String formAndNoun) {
        if (rest.peek() instanceof TextToken number && number.getText().matches("\\d{1,6}")) {
            rest.remove();
            String noun = formAndNoun.substring(formAndNoun.indexOf(' ') + 1);
            add(number, terms.ordinal(Integer.parseInt(number.getText()), noun, formAndNoun.startsWith("long")));
        }
    }

    private void addEtAl(TextToken others) {
        while (done.size() > namesStart
                && done.get(done.size() - 1) instanceof TextToken last
                && last.getType() == TextToken.Type.DELIMITER) {
            done.remove(done.size() - 1);
        }
        add(others, " " + terms.word("et-al"));
    }

    private void addRich(TextToken token) {
        String text = token.getText();
        List<RichText.Run> runs = identity.item().richTexts().getOrDefault(text.toLowerCase(Locale.ROOT), List.of());
        if (runs.stream().mapToInt(run -> run.text().length()).sum() != text.length()) {
            done.add(token);
            return;
        }
        int start = 0;
        for (RichText.Run run : runs) {
            int format = format(token.getFormattingAttributes(), run.tags());
            String piece = run.tags().contains(RichText.NO_CASE)
                    ? run.text()
                    : text.substring(start, start + run.text().length());
            // Quotation marks find their partners only within one token.
            if (start > 0 && done.get(done.size() - 1).getFormattingAttributes() == format) {
                piece = done.remove(done.size() - 1) + piece;
            }
            done.add(new TextToken(piece, token.getType(), format, token.isFirstField()));
            start += run.text().length();
        }
    }

    /** Italics within italics are upright. */
    private static int format(int around, Set<RichText> tags) {
        return tags.stream().mapToInt(tag -> format(around, tag)).reduce(around, FormattingAttributes::merge);
    }

    private static int format(int around, RichText tag) {
        boolean isItalic = FormattingAttributes.getFontStyle(around) == FormattingAttributes.FS_ITALIC;
        return switch (tag) {
            case ITALIC ->
                FormattingAttributes.ofFontStyle(
                        isItalic ? FormattingAttributes.FS_NORMAL : FormattingAttributes.FS_ITALIC);
            case BOLD -> FormattingAttributes.ofFontWeight(FormattingAttributes.FW_BOLD);
            case SUPERSCRIPT -> FormattingAttributes.ofVerticalAlign(FormattingAttributes.VA_SUP);
            case SUBSCRIPT -> FormattingAttributes.ofVerticalAlign(FormattingAttributes.VA_SUB);
            case SMALL_CAPS -> FormattingAttributes.ofFontVariant(FormattingAttributes.FV_SMALLCAPS);
            case NO_CASE -> FormattingAttributes.UNDEFINED;
        };
    }

    private void add(TextToken like, String text) {
        if (!text.isEmpty()) {
            String bare = StyleMarkers.removedFrom(text);
            done.add(new TextToken(bare, TextToken.Type.TEXT, like.getFormattingAttributes(), like.isFirstField()));
        }
    }
}
