package dev.glossator.render.search;

import dev.glossator.base.Parallel;
import dev.glossator.render.search.ShardWriter.Row;
import dev.glossator.search.AnalysedPages;
import dev.glossator.search.FieldTerms;
import dev.glossator.search.NumberedPages;
import dev.glossator.search.PageFields;
import dev.glossator.search.SearchField;
import dev.glossator.search.TextStrength;
import dev.glossator.search.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Turns the terms of each page into the lists of each term, which is cheaper than writing a Lucene index and reading it. */
final class PostingsExport {
    private final AnalysedPages site;

    /** The lists stand at their terms' numbers. */
    private final List<TermLists> lists = new ArrayList<>();

    private final List<TermLists> sorted = new ArrayList<>();

    PostingsExport(AnalysedPages site) {
        this.site = site;
    }

    /**
     * Reads the pages of one band of page numbers, and gives their positions. Positions are cut into bands because one edit
     * moves a page's every word. The bands must come in order.
     */
    List<Row<Object>> readBand(int number, int bands) {
        NumberedPages pages = site.pages();
        TermLists.Band band = analyse(
                number,
                IntStream.range(0, pages.list().size())
                        .filter(i -> (long) pages.number(i) * bands / pages.range() == number)
                        .toArray());
        for (int term = lists.size(); term < site.terms().size(); term++) {
            lists.add(new TermLists(site.terms().term(term), term));
            sorted.add(lists.get(term));
        }
        sorted.sort((one, other) -> one.term().compareTo(other.term()));
        List<Row<Object>> positions = new ArrayList<>();
        for (TermLists term : sorted) {
            term.addTexts(band).ifPresent(positions::add);
            term.addLabels(band);
        }
        return positions;
    }

    List<Row<Object>> postings() {
        List<Row<Object>> rows = new ArrayList<>();
        sorted.forEach(term -> term.addPostings(site.pages().range(), rows));
        return rows;
    }

    Vocabulary vocabulary() {
        return new Vocabulary(site, term -> lists.get(term).pages());
    }

    private TermLists.Band analyse(int band, int[] indexes) {
        NumberedPages pages = site.pages();
        List<PageFields> fields =
                Parallel.times(indexes.length, i -> site.analyse(pages.list().get(indexes[i])));
        List<FieldTerms> texts =
                fields.stream().map(page -> page.field(SearchField.TEXT)).toList();
        return new TermLists.Band(
                band,
                IntStream.of(indexes).map(pages::number).toArray(),
                texts.stream().map(text -> new TextStrength(text.length())).toArray(TextStrength[]::new),
                new TermPlaces(texts, site.terms().size()),
                new TermPlaces(
                        fields.stream()
                                .map(page -> page.field(SearchField.LABELS))
                                .toList(),
                        site.terms().size()));
    }
}
