package dev.glossator.glossary.formats;

import dev.glossator.base.diagnostic.Code;
import dev.glossator.base.diagnostic.Location;
import dev.glossator.base.diagnostic.Problems;
import dev.glossator.base.html.PlainText;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads rows of cells, from whichever kind of spreadsheet. */
final class Sheet {
    /** This is how far down a header may stand below titles and notes. */
    private static final int HEADER_ROWS = 20;

    private static final Pattern LABEL = Pattern.compile("(?:\\S+\\s+){0,3}\\S*[^.!?。\\s]|\\S{0,5}");
    private static final Pattern PADDING = Pattern.compile("^[\\s\\h]+|(?<![\\s\\h])[\\s\\h]++$");

    private final List<Row> rows;
    private final int headerIndex;

    record Row(Location location, List<String> cells) {
        Row {
            cells = cells.stream()
                    .map(cell -> PADDING.matcher(cell).replaceAll(""))
                    .toList();
        }

        List<Integer> filled() {
            return IntStream.range(0, cells.size())
                    .filter(i -> !cells.get(i).isEmpty())
                    .boxed()
                    .toList();
        }

        String first() {
            return cells.get(filled().get(0));
        }
    }

    Sheet(List<Row> all) {
        this.rows = all.stream().filter(row -> !row.filled().isEmpty()).toList();
        this.headerIndex = findHeader();
    }

    List<Row> rows() {
        return rows;
    }

    /** Tells how many columns the header names, which is 0 if there is no header. */
    int knownColumns() {
        return headerIndex < 0 ? 0 : known(rows.get(headerIndex)).size();
    }

    /**
     * Finds a row of known labels, or else a first row of short labels of which one names the term or the definition.
     */
    private int findHeader() {
        List<Integer> top =
                IntStream.range(0, Math.min(HEADER_ROWS, rows.size())).boxed().toList();
        return top.stream()
                .filter(i -> namesColumns(rows.get(i), 2))
                .findFirst()
                .or(() -> top.stream()
                        .filter(i -> rows.get(i).filled().size() > 1)
                        .findFirst()
                        .filter(i -> namesColumns(rows.get(i), 1)
                                && rows.get(i).cells().stream().allMatch(LABEL.asMatchPredicate())))
                .orElse(-1);
    }

    private static ColumnHeader known(Row row) {
        return ColumnHeader.known(
                LanguageColumns.areIn(row.cells())
                        ? row.cells().stream().map(LanguageColumns::plain).toList()
                        : row.cells());
    }

    private static boolean namesColumns(Row row, int least) {
        ColumnHeader header = known(row);
        return header.size() >= least && (header.has(Column.TERM) || header.has(Column.DEFINITION));
    }

    /** @param lang which columns to prefer in a table of several languages */
    List<TermRecord> read(Locale lang, Problems problems) {
        List<String> written =
                headerIndex < 0 ? List.of() : rows.get(headerIndex).cells();
        Optional<LanguageColumns> languages =
                Optional.of(written).filter(LanguageColumns::areIn).map(labels -> new LanguageColumns(labels, lang));
        LanguageColumns.Reading usual = new LanguageColumns.Reading(
                "", written, headerIndex < 0 ? positions() : ColumnHeader.of(written), List.of());
        Set<Integer> reported = new HashSet<>();
        List<TermRecord> records = new ArrayList<>();
        for (Row row : rows.subList(headerIndex + 1, rows.size())) {
            LanguageColumns.Reading reading =
                    languages.map(all -> all.of(row.cells())).orElse(usual);
            ColumnHeader header = reading.header();
            if (row.filled().size() == 1 && row.filled().get(0) <= header.indexOf(Column.TERM)) {
                skip(row, problems);
            } else if (!row.cells().equals(written)) {
                row.filled().stream()
                        .filter(i -> header.at(i).isEmpty() && (i >= written.size() || reported.add(i)))
                        .forEach(i -> reportUnread(row, i, reading.labels(), problems));
                Optional<String> original = languages.flatMap(all -> all.originalTerm(reading, row.cells()));
                TermRecord.of(row.location(), header.parse(row.cells(), row.location(), problems), problems)
                        .map(term -> term.in(reading.lang(), original))
                        .ifPresent(records::add);
            }
        }
        return records;
    }

    private ColumnHeader positions() {
        List<Row> full = rows.stream().filter(row -> row.filled().size() > 1).toList();
        int first = full.stream().mapToInt(row -> row.filled().get(0)).min().orElse(0);
        boolean numbered = !full.isEmpty()
                && full.stream()
                        .allMatch(row -> row.filled().size() > 2 && row.first().matches("\\d+"));
        int term = numbered ? first + 1 : first;
        if (!full.isEmpty() && full.stream().allMatch(row -> endsWithTerm(row, term))) {
            return ColumnHeader.positional(term + 1, term);
        }
        Stream<Integer> later =
                full.stream().flatMap(row -> row.filled().stream()).filter(i -> i > term);
        return ColumnHeader.positional(term, later.min(Integer::compare).orElse(term + 1));
    }

    /** Tells whether a sentence comes first, and a name after it. */
    private static boolean endsWithTerm(Row row, int first) {
        return row.filled().equals(List.of(first, first + 1))
                && row.first().matches("(?s).* .*[.。]")
                && LABEL.matcher(row.cells().get(first + 1)).matches();
    }

    /** A lone letter only divides the rows. */
    private static void skip(Row row, Problems problems) {
        if (!row.first().matches("\\p{L}")) {
            problems.report(
                    row.location(),
                    Code.SKIPPED_ENTRY,
                    "\"" + PlainText.shorten(row.first(), 40) + "\" has no definition, so its row was skipped",
                    "add one in the next column, or move a title above a header row");
        }
    }

    private void reportUnread(Row row, int index, List<String> labels, Problems problems) {
        String label = index < labels.size() ? labels.get(index) : "";
        if (label.isEmpty() && !row.cells().get(index).matches("\\d+")) {
            problems.report(
                    row.location(),
                    Code.ENTRY_ATTRIBUTE,
                    "\"" + PlainText.shorten(row.cells().get(index), 40)
                            + "\" is in a column without a header, so it was left out",
                    "name the column, or quote a definition that holds the separator");
        } else if (!ColumnHeader.isAside(label)) {
            DataFile.reportUnknown(label, rows.get(headerIndex).location(), problems);
        }
    }
}
