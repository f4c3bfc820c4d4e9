package dev.glossator.render.search;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.glossator.base.text.Json;
import java.io.IOException;
import org.apache.lucene.util.ArrayUtil;

/**
 * Packs lists of natural numbers into text that needs no escapes, for {@code packed.js}. Each character holds six bits.
 * A list is a Rice code of how far each number is above a floor, so a number takes about as many bits as its list needs.
 */
final class PackedNumbers implements Json.Writable {
    private static final int BITS_PER_CHARACTER = 6;

    /** The characters count up from this one, and leave out the backslash. */
    private static final char ZERO = '#';

    private static final int BITS_OF_A_WIDTH = 5;

    private byte[] text = new byte[16];
    private int length;
    private long pending;
    private int pendingBits;

    /** No list may be empty. */
    PackedNumbers(int[]... lists) {
        for (int[] list : lists) {
            addList(list);
        }
        addBits(0, (BITS_PER_CHARACTER - pendingBits) % BITS_PER_CHARACTER);
    }

    private void addList(int[] list) {
        // A high floor would cost a short list more than it saves.
        int floor = list.length - 1;
        long sum = 0;
        for (int number : list) {
            floor = Math.min(floor, number);
            sum += number;
        }
        int width = highestBit((int) (sum / list.length) - floor);
        addAnySize(list.length);
        addAnySize(floor + 1);
        addBits(width, BITS_OF_A_WIDTH);
        for (int number : list) {
            addUnary((number - floor) >> width);
            addBits(number - floor, width);
        }
    }

    /** Writes a positive number in Elias's gamma code. */
    private void addAnySize(int number) {
        addUnary(highestBit(number));
        addBits(number, highestBit(number));
    }

    private void addUnary(int number) {
        for (int left = number; left > 0; left -= Integer.SIZE - 1) {
            addBits(0, Math.min(left, Integer.SIZE - 1));
        }
        addBits(1, 1);
    }

    /** Writes a number's lowest bits, the highest of them first. */
    private void addBits(int number, int count) {
        pending = (pending << count) | (number & ((1L << count) - 1));
        for (pendingBits += count; pendingBits >= BITS_PER_CHARACTER; length++) {
            pendingBits -= BITS_PER_CHARACTER;
            int character = ZERO + (int) ((pending >> pendingBits) & ((1 << BITS_PER_CHARACTER) - 1));
            text = ArrayUtil.grow(text, length + 1);
            text[length] = (byte) (character < '\\' ? character : character + 1);
        }
    }

    private static int highestBit(int number) {
        return Integer.SIZE - 1 - Integer.numberOfLeadingZeros(number | 1);
    }

    int length() {
        return length;
    }

    @Override
    public void writeTo(JsonGenerator json) throws IOException {
        json.writeRawUTF8String(text, 0, length);
    }
}
