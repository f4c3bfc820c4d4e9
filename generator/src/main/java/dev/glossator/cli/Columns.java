package dev.glossator.cli;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Rows of text whose cells line up. The first cell names its row, and a later one that is a number stands to the right. */
record Columns(List<List<String>> rows) {
    /** One long cell should not push all the others apart. */
    private static final int WIDEST = 40;

    Stream<String> lines() {
        int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        for (List<String> row : rows) {
            Arrays.setAll(
                    widths, i -> Math.max(widths[i], Math.min(WIDEST, row.get(i).length())));
        }
        return rows.stream().map(row -> line(row, widths));
    }

    private static String line(List<String> row, int[] widths) {
        StringBuilder line = new StringBuilder();
        for (int i = 0; i < row.size(); i++) {
            String cell = row.get(i);
            String padding = " ".repeat(Math.max(0, widths[i] - cell.length()));
            line.append(i > 0 && cell.matches("\\d+") ? padding + cell : cell + padding)
                    .append("  ");
        }
        return line.toString().stripTrailing();
    }
}
