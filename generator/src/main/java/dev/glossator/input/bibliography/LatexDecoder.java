package dev.glossator.input.bibliography;

import dev.glossator.base.html.PlainText;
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
            "relax", "protect", "rm", "tt", "sf", "normalfont", "upshape", "small", "xspace", "-", "/", "@", "!");

    private final String latex;
    private final boolean rich;
    private final StringBuilder text = new StringBuilder();

    /** This holds for each open brace the tags that close with it. */
    private final Deque<String> closers = new ArrayDeque<>();

    private String accent = "";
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
                            closers.isEmpty() && accent.isEmpty() && !latex.startsWith("\\", at)
                                    ? Optional.of(RichText.NO_CASE)
                                    : Optional.empty());
                case '}' -> close();
                case '~' -> append("\u00A0");
                case '$' -> dollar();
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

    /** One without a partner is a price, and so are two that each stand before a number. */
    private void dollar() {
        String closer = latex.startsWith("$", at) ? "$$" : "$";
        int start = at + closer.length() - 1;
        int end = latex.indexOf(closer, start);
        while (end > start && latex.charAt(end - 1) == '\\') {
            end = latex.indexOf(closer, end + 1);
        }
        if (end < 0 || (isDigit(start) && isDigit(end + 1) && latex.charAt(end - 1) != '}')) {
            append("$");
        } else {
            formula(latex.substring(start, end));
            at = end + closer.length();
        }
    }

    private boolean isDigit(int index) {
        return index < latex.length() && Character.isDigit(latex.charAt(index));
    }

    private void formula(String tex) {
        text.append(TexFormula.text(tex, rich));
    }

    private void command() {
        String name = commandName();
        Optional<String> mark = LatexSymbols.accent(name);
        Optional<String> symbol = LatexSymbols.symbol(name);
        if (name.equals("(")) {
            int close = latex.indexOf("\\)", at);
            formula(latex.substring(at, close < 0 ? latex.length() : close));
            at = close < 0 ? latex.length() : close + 2;
        } else if (mark.isPresent()) {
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
        String name = latex.substring(at, Latex.endOfCommand(latex, at));
        at += name.length();
        while (at < latex.length() && latex.charAt(at) <= ' ' && name.matches("[a-zA-Z]+")) {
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
            case "href", "noopsort", "textcolor", "color", "foreignlanguage", "selectlanguage", "vspace" -> argument();
            case "hspace" -> append(argument().startsWith("0") ? "" : " ");
            case "ensuremath" -> formula(argument());
            case "frac", "nicefrac", "sfrac", "SI", "qty" ->
                formula("\\" + name + "{" + argument() + "}" + nextGroup());
            case "texorpdfstring" -> {
                // The second argument says the same without TeX.
                argument();
                if (takeBrace()) {
                    open(Optional.empty());
                }
            }
            case "enquote", "mkbibquote" -> {
                append("“");
                closers.push("”");
            }
            default -> open(tag);
        }
    }

    /** Handles a command that holds to the end of its group, as in {@code {\em this}}. */
    private void declare(RichText tag) {
        if (rich && !Objects.toString(closers.peek(), "").contains(tag.closing())) {
            text.append(tag.opening());
            closers.push(tag.closing() + Objects.toString(closers.poll(), ""));
        }
    }

    /** Reads to the end of the group whose opening brace has been taken. */
    private String argument() {
        String argument = latex.substring(at, Latex.endOfGroup(latex, at));
        at = Math.min(latex.length(), at + argument.length() + 1);
        return argument;
    }

    private String nextGroup() {
        return takeBrace() ? "{" + argument() + "}" : "";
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
