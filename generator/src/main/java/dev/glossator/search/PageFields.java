package dev.glossator.search;

import static java.util.stream.Collectors.joining;

import dev.glossator.base.url.SitePaths;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;

/** The terms in the two fields of one page. */
public final class PageFields {
    private static final Pattern INDEX_OR_EXTENSION = Pattern.compile("(?:^|/)(?:index\\.html)?$|\\.html$");

    private final AnalysedWords lexicon;
    private final GlossaryNames names;
    private final TermNumbers numbers;
    private final FieldTerms text = new FieldTerms();
    private final FieldTerms labels = new FieldTerms();
    private int position;
    private int label;

    PageFields(SearchPage page, AnalysedWords lexicon, GlossaryNames names, TermNumbers numbers) {
        this.lexicon = lexicon;
        this.names = names;
        this.numbers = numbers;
        addText(page);
        addLabels(page);
    }

    /** The term that tells a title from its inflections. It sorts beside the first word, and so shares its shard. */
    static String exactTitle(List<String> forms) {
        return String.join("=", forms.subList(0, Math.min(forms.size(), QueryText.MAX_WORDS))) + "=";
    }

    public FieldTerms field(SearchField field) {
        return field == SearchField.TEXT ? text : labels;
    }

    private void addText(SearchPage page) {

        addWords(page.title());
        addWords(page.about().description());
        for (SearchPage.Section section : page.sections()) {
            addWords(section.heading());
            addWords(section.text());
            section.terms().forEach(this::addMention);
        }
        addMention(page.definedTerm());
    }

    private void addWords(String words) {
        for (WordScanner scanner = new WordScanner(words); scanner.next(); ) {
            text.add(position++, lexicon.analyse(scanner.word()).terms());
        }
        position++; // The gap keeps a phrase from running on into the next text.
    }

    private void addMention(String key) {
        names.entry(key).ifPresent(entry -> text.add(position, numbers.of(entry.term())));
    }

    private void addLabels(SearchPage page) {

        labels.add(0, numbers.of(exactTitle(Spelling.forms(page.title()))));
        addLabel(LabelKind.TITLE, page.title(), page.sections().get(0).terms());
        BiConsumer<LabelKind, List<String>> addAll =
                (kind, texts) -> texts.forEach(each -> addLabel(kind, each, List.of()));
        names.entry(page.definedTerm())
                .ifPresent(
                        entry -> addAll.accept(LabelKind.TITLE, entry.source().names()));
        String path = INDEX_OR_EXTENSION.matcher(page.address().path()).replaceFirst("");
        addAll.accept(LabelKind.FILE_NAME, List.of(SitePaths.name(path)));
        addAll.accept(
                LabelKind.PLACE,
                List.of(place(SitePaths.folder(path), page.about().trail())));
        addAll.accept(LabelKind.KEYWORD, page.about().keywords());
        addAll.accept(LabelKind.DESCRIPTION, List.of(page.about().description()));
        page.sections().forEach(section -> addLabel(LabelKind.HEADING, section.heading(), section.terms()));
        addAll.accept(LabelKind.LINK, page.about().linkTexts());
    }

    /** The navigation mostly repeats the folders' names, so each word is taken once. */
    private static String place(String folder, List<String> trail) {
        return WordScanner.words(folder + " " + String.join(" ", trail)).stream()
                .map(word -> word.toLowerCase(Locale.ROOT))
                .distinct()
                .collect(joining(" "));
    }

    /** @param mentioned the entries that the linker found nearby, which knows better whether "it" means IT */
    private void addLabel(LabelKind kind, String written, List<String> mentioned) {
        List<AnalysedWords.Entry> words =
                WordScanner.words(written).stream().map(lexicon::analyse).toList();
        if (words.isEmpty() || label == LabelWord.MOST_LABELS) {
            return;
        }
        int telling = (int) words.stream().filter(word -> !word.isStopWord()).count();
        int length = Math.min(telling == 0 ? words.size() : telling, LabelWord.MOST_WORDS);
        List<List<GlossaryNames.NamedEntry>> named =
                mentioned.isEmpty() ? List.of() : names.atEachOf(lexicon.words(written));
        int offset = 0;
        for (int i = 0; i < words.size() && offset < LabelWord.MOST_WORDS; i++) {
            boolean counts = telling == 0 || !words.get(i).isStopWord();
            int at = new LabelWord(label, kind, length, offset, counts).position();
            labels.add(at, words.get(i).terms());
            for (GlossaryNames.NamedEntry entry :
                    named.isEmpty() ? List.<GlossaryNames.NamedEntry>of() : named.get(i)) {
                if (mentioned.contains(entry.source().key())) {
                    labels.add(at, numbers.of(entry.term()));
                }
            }
            offset += counts ? 1 : 0;
        }
        label++;
    }
}
