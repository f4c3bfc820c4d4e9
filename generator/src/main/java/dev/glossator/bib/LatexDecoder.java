package dev.glossator.bib;

import dev.glossator.html.PlainText;
import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Turns one field's LaTeX into text. It keeps its own stack, so that no nesting is too deep for it. */
final class LatexDecoder {
    private static final Map<String, String> LIGATURES = Map.of("--", "–", "``", "“", "''", "”", "!`", "¡", "?`", "¿");
    private static final Set<String> SILENT = Set.of(
            "relax",
            "protect",
            "rm",
            "tt",
            "sf",
            "normalfont",
            "upshape",
            "small",
            "xspace",
            "-",
            "/",
            "@",
            "!",
            "(",
            ")");

    private final String latex;
    private final boolean rich;
    private final StringBuilder text = new StringBuilder();

    /** For each open brace, the tags that close with it. */
    private final Deque<String> closers = new ArrayDeque<>();

    private String accent = "";
    private boolean inMath;
    private int at;

    /** @param rich whether to keep emphasis and protected letter case, as {@link RichText} */
    LatexDecoder(String latex, boolean rich) {
        this.latex = latex;
        this.rich = rich;
    }

    String decode() {
        while (at < latex.length()) {
            char c = latex.charAt(at++);
            switch (c) {
                case '\\' -> command();
                // A group that starts with a command only holds a special character together.
                case '{' ->
                    open(
                            closers.isEmpty() && accent.isEmpty() && !inMath && !latex.startsWith("\\", at)
                                    ? Optional.of(RichText.NO_CASE)
                                    : Optional.empty());
                case '}' -> close();
                case '~' -> append("\u00A0");
                case '$' -> dollar();
                case '^', '_' -> script(c);
                default -> character(c);
            }
        }
        while (!closers.isEmpty()) {
            close();
        }
        return Normalizer.normalize(PlainText.oneLine(text), Normalizer.Form.NFC);
    }

    private void character(char c) {
        String ligature = at < latex.length() ? LIGATURES.get(latex.substring(at - 1, at + 1)) : null;
        if (latex.startsWith("---", at - 1)) {
            at += 2;
            append("—");
        } else if (ligature != null) {
            at++;
            append(ligature);
        } else {
            append(String.valueOf(c));
        }
    }

    /** One without a partner is a price. */
    private void dollar() {
        if (inMath || latex.indexOf('$', at) >= 0) {
            inMath = !inMath;
        } else {
            append("$");
        }
    }

    private void script(char c) {
        RichText tag = c == '^' ? RichText.SUPERSCRIPT : RichText.SUBSCRIPT;
        if (!inMath || at == latex.length()) {
            append(String.valueOf(c));
        } else if (takeBrace()) {
            open(Optional.of(tag));
        } else if (Character.isLetterOrDigit(latex.charAt(at))) {
            open(Optional.of(tag));
            append(String.valueOf(latex.charAt(at++)));
            close();
        }
    }

    private void command() {
        String name = commandName();
        Optional<String> mark = LatexSymbols.accent(name);
        Optional<String> symbol = LatexSymbols.symbol(name);
        if (mark.isPresent()) {
            accentOrItself(name, mark.get());
        } else if (symbol.isPresent()) {
            append(
                    accent.isEmpty()
                            ? symbol.get()
                            : symbol.get().replace('ı', 'i').replace('ȷ', 'j'));
        } else if (name.length() == 1 && !Character.isLetter(name.charAt(0)) && !SILENT.contains(name)) {
            append("\\,;: \n".contains(name) ? " " : name);
        } else if (!SILENT.contains(name)) {
            markup(name);
        }
    }

    private void accentOrItself(String name, String mark) {
        if (latex.startsWith("{}", at)) {
            append(name);
        } else {
            accent = mark;
        }
    }

    private String commandName() {
        int start = at;
        while (at < latex.length() && latex.charAt(at) < 128 && Character.isLetter(latex.charAt(at))) {
            at++;
        }
        if (at == start) {
            at = Math.min(latex.length(), at + 1);
            return latex.substring(start, at);
        }
        String name = latex.substring(start, at);
        while (at < latex.length() && latex.charAt(at) <= ' ') {
            at++;
        }
        return name;
    }

    /** An unknown command leaves its argument, or else itself, so that no word is lost. */
    private void markup(String name) {
        Optional<RichText> tag = RichText.ofCommand(name);
        if (!takeBrace()) {
            tag.ifPresentOrElse(this::declare, () -> append("\\" + name + (latex.charAt(at - 1) == ' ' ? " " : "")));
            return;
        }
        switch (name) {
            case "url", "path" -> append(argument());
            case "href", "noopsort" -> argument();
            case "enquote", "mkbibquote" -> {
                append("“");
                closers.push("”");
            }
            default -> open(tag);
        }
    }

    /** As in {@code {\em this}}. */
    private void declare(RichText tag) {
        if (rich && !Objects.toString(closers.peek(), "").contains(tag.closing())) {
            text.append(tag.opening());
            closers.push(tag.closing() + Objects.toString(closers.poll(), ""));
        }
    }

    private String argument() {
        int close = latex.indexOf('}', at);
        int end = close < 0 ? latex.length() : close;
        String argument = latex.substring(at, end);
        at = Math.min(latex.length(), end + 1);
        return argument;
    }

    private boolean takeBrace() {
        boolean found = latex.startsWith("{", at);
        at += found ? 1 : 0;
        return found;
    }

    private void open(Optional<RichText> tag) {
        Optional<RichText> shown = tag.filter(any -> rich && !latex.startsWith("}", at));
        shown.ifPresent(known -> text.append(known.opening()));
        closers.push(shown.map(RichText::closing).orElse(""));
    }

    private void close() {
        text.append(Objects.toString(closers.poll(), ""));
    }

    private void append(String piece) {
        if (accent.isEmpty() || !piece.isBlank()) {
            text.append(piece).append(accent);
            accent = "";
        }
    }
}
