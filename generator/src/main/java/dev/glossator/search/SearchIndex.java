package dev.glossator.search;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.lucene.analysis.core.KeywordAnalyzer;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.NoMergePolicy;
import org.apache.lucene.store.ByteBuffersDirectory;

/** Lucene's index of a site, with one document for each page. It lives in memory, and so is never stale. */
public final class SearchIndex implements AutoCloseable {
    private static final int BUFFER_MEGABYTES = 64;

    private final AnalysedPages site;
    private final List<TextStrength> strengths = new ArrayList<>();
    private final IndexReader reader;
    private final Vocabulary vocabulary;

    /** Closing the index closes the pages too. */
    public SearchIndex(AnalysedPages site) {
        this.site = site;
        try {
            reader = indexPages();
            Map<String, Integer> frequencies = postings(SearchField.TEXT).frequencies();
            postings(SearchField.LABELS)
                    .frequencies()
                    .forEach((term, pages) -> frequencies.merge(term, pages, Math::max));
            vocabulary = new Vocabulary(
                    site, term -> frequencies.getOrDefault(site.terms().term(term), 0));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Finds definitions, then pages, as the exported search does in a browser. */
    public SearchResults search(String query, int limit) {
        try {
            return new Searcher(this).search(query, limit);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        site.close();
        try {
            reader.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    AnalysedPages site() {
        return site;
    }

    /** Gives the pages in the order of their documents. */
    List<SearchPage> pages() {
        return site.pages().list();
    }

    Vocabulary vocabulary() {
        return vocabulary;
    }

    PostingsReader postings(SearchField field) throws IOException {
        return new PostingsReader(reader, field);
    }

    TextStrength strength(int document) {
        return strengths.get(document);
    }

    IndexReader reader() {
        return reader;
    }

    /** Segments are never merged, since that could change the order of the documents. */
    private IndexReader indexPages() throws IOException {
        IndexWriterConfig configuration = new IndexWriterConfig(new KeywordAnalyzer())
                .setMergePolicy(NoMergePolicy.INSTANCE)
                .setRAMBufferSizeMB(BUFFER_MEGABYTES)
                .setUseCompoundFile(false)
                .setCommitOnClose(false);

        try (IndexWriter writer = new IndexWriter(new ByteBuffersDirectory(), configuration)) {
            for (SearchPage page : pages()) {
                PageFields fields = site.analyse(page);
                writer.addDocument(Stream.of(SearchField.values())
                        .map(field -> new TextField(field.name(), new TermStream(fields.field(field), site.terms())))
                        .toList());
                strengths.add(new TextStrength(fields.field(SearchField.TEXT).length()));
            }
            return DirectoryReader.open(writer);
        }
    }
}
