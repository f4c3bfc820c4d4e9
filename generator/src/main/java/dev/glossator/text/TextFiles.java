package dev.glossator.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.glossator.diagnostic.Code;
import dev.glossator.diagnostic.IoFailures;
import dev.glossator.diagnostic.Location;
import dev.glossator.diagnostic.Problems;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;

/** Reads text as editors on any system save it. */
public final class TextFiles {
    private static final Charset WESTERN = Charset.forName("windows-1252");

    private TextFiles() {}

    /** The file's text with {@code \n} line ends and no byte-order mark, or nothing after reporting why. */
    public static Optional<String> read(Path file, Location location, Problems problems) {
        try {
            String text = decode(Files.readAllBytes(file), location, problems);
            text = text.startsWith("\uFEFF") ? text.substring(1) : text;
            return Optional.of(text.replace("\r\n", "\n").replace('\r', '\n'));
        } catch (IOException e) {
            problems.report(
                    location,
                    Code.UNREADABLE_FILE,
                    "cannot read this file (" + IoFailures.reason(e) + ")",
                    "make it readable, or list it under \"exclude\"");
            return Optional.empty();
        }
    }

    private static String decode(byte[] bytes, Location location, Problems problems) {
        Optional<Charset> wide = wideCharset(bytes);
        if (wide.isPresent()) {
            return new String(bytes, wide.get());
        }
        String text = new String(bytes, UTF_8);
        int replaced = text.indexOf('\uFFFD');
        if (replaced < 0 || Arrays.equals(text.getBytes(UTF_8), bytes)) {
            return text;
        }
        problems.report(
                location.atLine((int) text.substring(0, replaced + 1).lines().count()),
                Code.ENCODING,
                "this file is not UTF-8, so it was read as " + WESTERN.name(),
                "save it as UTF-8");
        return new String(bytes, WESTERN);
    }

    /** UTF-16 shows in its byte-order mark, or in the zero byte that goes with an ASCII first character. */
    private static Optional<Charset> wideCharset(byte[] bytes) {
        if (bytes.length < 2) {
            return Optional.empty();
        }
        int firstUnit = Short.toUnsignedInt(ByteBuffer.wrap(bytes).getShort());
        if (firstUnit == 0xFFFE || (bytes[0] > 0 && bytes[1] == 0)) {
            return Optional.of(StandardCharsets.UTF_16LE);
        }
        if (firstUnit == 0xFEFF || (bytes[0] == 0 && bytes[1] > 0)) {
            return Optional.of(StandardCharsets.UTF_16BE);
        }
        return Optional.empty();
    }
}
