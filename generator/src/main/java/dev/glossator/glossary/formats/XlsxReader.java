package dev.glossator.glossary.formats;

import dev.glossator.base.diagnostic.Code;
import dev.glossator.base.diagnostic.InputLimits;
import dev.glossator.base.diagnostic.Problems;
import dev.glossator.input.files.SourceFile;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.io.IOUtils;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Reads a workbook: each visible sheet that has a header, or else the first that has rows. */
final class XlsxReader {

    /** One cell far to the right must not make every row that wide. */
    private static final int MOST_COLUMNS = 256;

    /** These are the built-in formats that follow each reader's system, in an order that no reader mistakes. */
    private static final Map<Integer, String> SYSTEM_FORMATS = Map.of(14, "yyyy-mm-dd", 22, "yyyy-mm-dd h:mm");

    private final SourceFile file;
    private final Map<Shown, String> storedValues = new HashMap<>();

    /** A cell's text, in the row where it stands. */
    private record Shown(int row, String text) {}

    XlsxReader(SourceFile file) {
        this.file = file;
    }

    Optional<List<TermRecord>> read(Locale lang, Problems problems) {
        try {
            if (isTooLarge(file.file())) {
                problems.report(
                        file.location(),
                        Code.LIMIT,
                        "this workbook unpacks to more than the limit of " + InputLimits.UNPACKED_MEGABYTES + " MB",
                        "save the glossary's sheet alone, or as CSV");
                return Optional.empty();
            }
            return Optional.of(choose(sheets(), problems).stream()
                    .flatMap(sheet -> sheet.read(lang, problems).stream())
                    .map(term -> term.storedAs(
                            storedValues.getOrDefault(new Shown(term.location().line(), term.title()), term.title())))
                    .toList());
        } catch (IOException | RuntimeException e) { // The library throws many kinds for a damaged file.
            problems.report(
                    file.location(),
                    Code.GLOSSARY_SYNTAX,
                    "this is not a readable xlsx workbook (" + e.getMessage() + ")",
                    "save it again as .xlsx, without a password");
            return Optional.empty();
        }
    }

    /** Counts the bytes, since the sizes that an archive states may be false. */
    private static boolean isTooLarge(Path file) throws IOException {
        long left = (long) InputLimits.UNPACKED_MEGABYTES << 20;

        try (ZipFile zip = new ZipFile(file.toFile())) {
            for (ZipEntry entry : zip.stream().toList()) {
                try (InputStream in = zip.getInputStream(entry)) {
                    left -= IOUtils.skip(in, left + 1);
                }
            }
        }
        return left < 0;
    }

    private List<Sheet> sheets() throws IOException {
        List<Sheet> sheets = new ArrayList<>();
        try (ReadableWorkbook workbook = open(file.file())) {
            for (var sheet : workbook.getSheets()
                    .filter(each -> each.getVisibility() == SheetVisibility.VISIBLE)
                    .toList()) {
                try (Stream<Row> rows = sheet.openStream()) {
                    sheets.add(new Sheet(rows.map(row -> new Sheet.Row(
                                    file.location().atLine(row.getRowNum()),
                                    row.stream()
                                            .limit(MOST_COLUMNS)
                                            .map(cell -> text(cell, row.getRowNum(), workbook.isDate1904()))
                                            .toList()))
                            .toList()));
                }
            }
        }
        return sheets.stream().filter(sheet -> !sheet.rows().isEmpty()).toList();
    }

    private static List<Sheet> choose(List<Sheet> sheets, Problems problems) {
        List<Sheet> headed =
                sheets.stream().filter(sheet -> sheet.knownColumns() > 0).toList();
        if (headed.isEmpty() && sheets.size() > 1) {
            problems.report(
                    sheets.get(0).rows().get(0).location(),
                    Code.SKIPPED_ENTRY,
                    "no sheet has a header, so only the first was read",
                    "put \"Term\" and \"Definition\" above the columns of each sheet that holds terms");
        }
        return headed.isEmpty() ? sheets.stream().limit(1).toList() : headed;
    }

    /** A workbook needs no styles, and the library asks for them only when it is to read formats. */
    private static ReadableWorkbook open(Path file) throws IOException {
        try {
            return new ReadableWorkbook(file.toFile(), new ReadingOptions(true, false));
        } catch (IOException | RuntimeException e) {
            return new ReadableWorkbook(file.toFile());
        }
    }

    private String text(@Nullable Cell cell, int row, boolean from1904) {
        if (cell == null) {
            return "";
        }
        // Excel spells out the carriage return of a pasted line end.
        String stored = cell.getText().replace("_x000D_", "");
        String shown = stored;
        if (cell.getValue() instanceof BigDecimal number) {
            shown = CellFormat.show(number, formatCode(cell), from1904);
        } else if (cell.getValue() instanceof Boolean) {
            shown = stored.toUpperCase(Locale.ROOT);
        }
        if (!shown.equals(stored)) {
            storedValues.putIfAbsent(new Shown(row, TermRecord.tidy(shown)), stored);
        }
        return shown;
    }

    private static String formatCode(Cell cell) {
        int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        // The built-in dates of East Asian systems have no code of their own.
        boolean isLocalDate = (id >= 27 && id <= 31) || id == 36 || (id >= 50 && id <= 58);
        return SYSTEM_FORMATS.getOrDefault(
                id, Objects.requireNonNullElse(cell.getDataFormatString(), isLocalDate ? "yyyy-mm-dd" : ""));
    }
}
