package dev.glossator.search;

/**
 * Writes natural numbers as text that needs no escapes and no separators, five bits a character, lowest first. A
 * number's last character is one of 32 from {@code #}, and its others are of the 32 from {@code ]}.
 */
final class Digits {
    private static final int BITS = 5;
    private static final int BASE = 1 << BITS;

    private final StringBuilder text = new StringBuilder();

    void add(int number) {
        int rest = number;
        while (rest >= BASE) {
            text.append((char) (']' + rest % BASE));
            rest >>= BITS;
        }
        text.append((char) ('#' + rest));
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
