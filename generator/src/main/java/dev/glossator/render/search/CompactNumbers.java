package dev.glossator.render.search;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.glossator.base.text.Json;
import java.io.IOException;
import java.util.Arrays;

/**
 * Writes natural numbers as text that needs no escapes and no separators, five bits a character, lowest first. A
 * number's last character is one of 32 from {@code #}, and its others are of the 32 from {@code ]}.
 */
final class CompactNumbers implements Json.Writable {
    private static final int BITS = 5;
    private static final int BASE = 1 << BITS;

    private static final int MOST_PER_NUMBER = 7;

    private byte[] text = new byte[2 * MOST_PER_NUMBER];
    private int length;
    private int page;

    /** How far a page's number is beyond the one that was last given here. */
    int gapTo(int next) {
        int gap = next - page;
        page = next;
        return gap;
    }

    void add(int number) {
        if (length + MOST_PER_NUMBER > text.length) {
            text = Arrays.copyOf(text, text.length + text.length / 2);
        }
        int rest = number;
        while (rest >= BASE) {
            text[length++] = (byte) (']' + (rest & (BASE - 1)));
            rest >>= BITS;
        }
        text[length++] = (byte) ('#' + rest);
    }

    int length() {
        return length;
    }

    @Override
    public void writeTo(JsonGenerator json) throws IOException {
        json.writeRawUTF8String(text, 0, length);
    }
}
