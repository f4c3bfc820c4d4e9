package dev.glossator.tools.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import java.util.zip.GZIPInputStream;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;

/** Reads a log, gzipped or not, a line at a time. No line, however long, is held whole. */
final class LogFile {
    private static final int LONGEST_LINE = 32_768;
    private static final int BUFFER = 1 << 16;

    private LogFile() {}

    /**
     * @param file "-" for standard input
     * @param lines is given each line that is not blank, or nothing for one that is too long, with its number
     */
    static void read(Path file, ObjIntConsumer<Optional<String>> lines) throws IOException {
        try (InputStream raw =
                new BufferedInputStream(file.toString().equals("-") ? System.in : Files.newInputStream(file))) {
            raw.mark(2);
            boolean isGzipped = raw.read() == 0x1F && raw.read() == 0x8B;
            raw.reset();
            try (Reader text = decoded(isGzipped ? new GZIPInputStream(raw, BUFFER) : raw)) {
                split(text, lines);
            }
        }
    }

    /** PowerShell saves what it is given as UTF-16, with a byte-order mark. */
    private static Reader decoded(InputStream text) throws IOException {
        BOMInputStream marked = BOMInputStream.builder()
                .setInputStream(text)
                .setByteOrderMarks(ByteOrderMark.UTF_16LE, ByteOrderMark.UTF_16BE)
                .get();
        return new InputStreamReader(marked, marked.hasBOM() ? marked.getBOMCharsetName() : UTF_8.name());
    }

    private static void split(Reader text, ObjIntConsumer<Optional<String>> lines) throws IOException {
        char[] buffer = new char[BUFFER];
        char[] line = new char[LONGEST_LINE];
        int length = 0;
        int number = 1;
        for (int count = text.read(buffer); count >= 0; count = text.read(buffer)) {
            for (int i = 0; i < count; i++) {
                if (buffer[i] == '\n') {
                    emit(line, length, number++, lines);
                    length = 0;
                } else if (length < LONGEST_LINE) {
                    line[length++] = buffer[i];
                }
            }
        }
        emit(line, length, number, lines);
    }

    private static void emit(char[] line, int length, int number, ObjIntConsumer<Optional<String>> lines) {
        String text = new String(line, 0, length).strip();
        if (!text.isEmpty()) {
            lines.accept(
                    Optional.of(text.startsWith("\uFEFF") ? text.substring(1) : text)
                            .filter(any -> length < LONGEST_LINE),
                    number);
        }
    }
}
