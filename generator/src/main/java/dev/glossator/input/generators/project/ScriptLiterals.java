package dev.glossator.input.generators.project;

import dev.glossator.base.diagnostic.InputLimits;
import dev.glossator.base.diagnostic.Location;
import dev.glossator.base.text.LineIndex;
import dev.glossator.base.yaml.YamlNode;
import dev.glossator.base.yaml.YamlValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.text.StringEscapeUtils;

/**
 * Reads the plain values in a script without running it: strings, lists, objects, and the names of constants and functions
 * in the same file that only hold one. Anything else is absent.
 */
public final class ScriptLiterals {
    private static final Pattern TOKEN = Pattern.compile(
            "\\s++|//.*+|/\\*(?s:.*?)\\*/|(\"(?:[^\"\\\\\\n]++|\\\\.){0,200}+\"|'(?:[^'\\\\\\n]++|\\\\.){0,200}+'|`[^`]*+`|[\\w$]++|\\.\\.\\.|=>|.)");
    private static final int MOST_VALUES = 200_000;

    private final List<MatchResult> tokens;
    private final LineIndex lines;
    private final Location file;
    private int at;
    private int depth;
    private int values;
    private boolean isComplete;

    ScriptLiterals(String script, Location file) {
        this.tokens = TOKEN.matcher(script)
                .results()
                .filter(token -> token.group(1) != null)
                .toList();
        this.lines = new LineIndex(script, 1);
        this.file = file;
    }

    /** Gives what a property or a constant of some name holds, wherever it stands; the least nested one counts. */
    public YamlValue find(String name) {
        int best = -1;
        int bestNesting = Integer.MAX_VALUE;
        int nesting = 0;
        for (int i = 0; i < tokens.size(); i++) {
            nesting += opens(i);
            if (unquoted(token(i)).equals(name)
                    && nesting < bestNesting
                    && ("{,".contains(token(i - 1))
                            ? ":,}".contains(token(i + 1))
                            : token(i - 1).equals("const"))) {
                best = i;
                bestNesting = nesting;
            }
        }
        boolean isAssigned = token(best + 1).equals(":") && !token(best - 1).equals("const");
        return Translation.lenient(best < 0 ? new YamlNode.Absent(file) : start(isAssigned ? best + 2 : best));
    }

    /** Gives what a module exports, or a JSON file holds. */
    public YamlValue exported() {
        YamlNode value = IntStream.range(0, tokens.size())
                .filter(i -> (token(i - 2) + token(i - 1)).matches("exportdefault|exports=")
                        || (i == 0 && token(0).equals("{")))
                .mapToObj(this::start)
                .findFirst()
                .orElse(new YamlNode.Absent(file));
        return Translation.lenient(value);
    }

    /** Whether the last value that was asked for held nothing but plain values. */
    public boolean isComplete() {
        return isComplete;
    }

    private YamlNode start(int index) {
        at = index;
        isComplete = true;
        return value();
    }

    private YamlNode value() {
        Location location =
                at < tokens.size() ? file.atLine(lines.lineAt(tokens.get(at).start())) : file;
        String first = token(at);
        int start = at++;
        depth++;
        Optional<YamlNode> value = depth > InputLimits.NESTING || values++ > MOST_VALUES
                ? Optional.empty()
                : switch (first) {
                    case "[" ->
                        Optional.of(
                                new YamlNode.Sequence(location, members("]", () -> List.of(value()), YamlNode::items)));
                    case "{" ->
                        Optional.of(new YamlNode.Mapping(location, members("}", this::field, YamlNode::fields)));
                    default ->
                        first.matches("(?s)[\"'`].+|true|false|\\d+") && !first.contains("${")
                                ? Optional.of(new YamlNode.Scalar(location, unquoted(first)))
                                : named(first);
                };
        depth--;
        boolean isWhole = value.isPresent()
                && (endsValue(at) || token(at).matches("as|satisfies|export|const|module|function|import"));
        if (!endsValue(at) || value.isEmpty()) {
            skipFrom(start);
        }
        isComplete &= isWhole;
        return isWhole ? value.get() : new YamlNode.Absent(location);
    }

    private <T> List<T> members(String closer, Supplier<List<T>> member, Function<YamlNode, List<T>> spread) {
        List<T> members = new ArrayList<>();
        while (at < tokens.size() && !token(at).equals(closer)) {
            boolean isSpread = token(at).equals("...");
            at += isSpread ? 1 : 0;
            int before = at;
            members.addAll(isSpread ? spread.apply(value()) : member.get());
            at += token(at).equals(",") || at == before ? 1 : 0;
        }
        at++;
        return members;
    }

    private List<YamlNode.Field> field() {
        String key = unquoted(token(at));
        at += token(at + 1).equals(":") ? 2 : 0;
        boolean wasComplete = isComplete;
        YamlNode value = value();
        // An item does without a title or a look that is computed.
        isComplete |= wasComplete && key.matches("text|label|title|description|className|collaps\\w+|customProps");
        return List.of(new YamlNode.Field(value.location(), key, value));
    }

    /** Follows {@code name} to {@code const name = …}, and {@code name()} to what that function returns at once. */
    private Optional<YamlNode> named(String name) {
        int after = token(at).equals("(") && token(at + 1).equals(")") ? at + 2 : at;
        for (int i = 1; i < tokens.size(); i++) {
            if (token(i).equals(name) && token(i - 1).matches("const|let|var|function")) {
                String opener = token(i - 1).equals("function") ? "{" : "=";
                at = IntStream.range(i, tokens.size())
                                .filter(next -> token(next).equals(opener))
                                .findFirst()
                                .orElse(tokens.size())
                        + 1;
                at += token(at).equals("return") ? 1 : 0;
                YamlNode value = value();
                at = after;
                return Optional.of(value);
            }
        }
        return Optional.empty();
    }

    private void skipFrom(int start) {
        int nesting = 0;
        for (at = start; at < tokens.size() && (nesting > 0 || !endsValue(at)); at++) {
            nesting += opens(at);
        }
    }

    private boolean endsValue(int index) {
        return index >= tokens.size() || ",;)]}".contains(token(index));
    }

    private int opens(int index) {
        return "([{".contains(token(index)) ? 1 : ")]}".contains(token(index)) ? -1 : 0;
    }

    private String token(int index) {
        return index < 0 || index >= tokens.size() ? " " : tokens.get(index).group();
    }

    private static String unquoted(String token) {
        return token.matches("(?s)[\"'`].+")
                ? StringEscapeUtils.unescapeEcmaScript(
                        token.substring(1, token.length() - 1).replaceAll("\\\\u(?!\\p{XDigit}{4})", "u"))
                : token;
    }
}
