package dev.glossator.yaml;

import dev.glossator.diagnostic.Code;
import dev.glossator.diagnostic.Location;
import dev.glossator.diagnostic.Problems;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;

/** Parses YAML text into {@link YamlNode}s. */
public final class YamlParser {
    private static final LoadSettings SETTINGS =
            LoadSettings.builder().setCodePointLimit(Integer.MAX_VALUE).build();
    private static final Pattern FIELD_LINE = Pattern.compile("\\s*([\\w-]+):\\s+(\\S.*)");
    private static final Pattern NEXT_FIELD = Pattern.compile("(?m)^(?=[\\w-]+:(?:\\s|$))");

    private final Location start;
    // An alias shares its anchor's node, which keeps nested aliases from multiplying.
    private final IdentityHashMap<Node, YamlNode> converted = new IdentityHashMap<>();

    private YamlParser(Location start) {
        this.start = start;
    }

    /**
     * Reports a syntax error, and then gives an absent value.
     *
     * @param start where the text's first line stands in its file
     */
    public static YamlNode parse(String text, Location start, Code code, Problems problems) {
        YamlParser parser = new YamlParser(start);
        try {
            return parser.compose(text);
        } catch (YamlEngineException e) {
            parser.report(e, code, problems);
            return new YamlNode.Absent(start);
        }
    }

    /**
     * Parses fields that are written among prose, where {@code title: Caches: a guide} is a common slip. One faulty
     * field does not lose the others, and a one-line field that is not YAML is taken as the text it shows.
     */
    public static YamlNode parseFields(String text, Location start, Code code, Problems problems) {
        try {
            return new YamlParser(start).compose(text);
        } catch (YamlEngineException wholeTextFailed) {
            List<YamlNode.Field> fields = new ArrayList<>();
            Location next = start;
            for (String piece : NEXT_FIELD.split(text, -1)) {
                fields.addAll(new YamlParser(next).recoverField(piece, code, problems));
                next = next.atLine(next.line() + (int) piece.lines().count());
            }
            return new YamlNode.Mapping(start, fields);
        }
    }

    private List<YamlNode.Field> recoverField(String piece, Code code, Problems problems) {
        try {
            return compose(piece) instanceof YamlNode.Mapping mapping ? mapping.fields() : List.of();
        } catch (YamlEngineException e) {
            Matcher line = FIELD_LINE.matcher(piece.stripTrailing());
            if (line.matches() && "[{\"'".indexOf(line.group(2).charAt(0)) < 0) {
                return List.of(new YamlNode.Field(start, line.group(1), new YamlNode.Scalar(start, line.group(2))));
            }
            report(e, code, problems);
            return List.of();
        }
    }

    private void report(YamlEngineException failure, Code code, Problems problems) {
        Location where = start;
        String reason = failure.getMessage();
        if (failure instanceof MarkedYamlEngineException marked) {
            boolean ranOffTheEnd = marked.getProblem().contains("stream");
            where = locate(ranOffTheEnd ? marked.getContextMark() : marked.getProblemMark());
            reason = marked.getProblem();
        }
        problems.report(
                where,
                code,
                "this is not valid YAML (" + reason + ")",
                "indent with spaces, close every bracket, and quote text that holds \": \" or starts with a symbol");
    }

    private YamlNode compose(String text) {
        try {
            return new Compose(SETTINGS).composeString(text).map(this::convert).orElse(new YamlNode.Absent(start));
        } catch (StackOverflowError tooDeep) {
            throw new YamlEngineException("it is nested too deeply", tooDeep);
        }
    }

    private YamlNode convert(Node node) {
        YamlNode known = converted.get(node);
        if (known != null) {
            return known;
        }
        Location where = locate(node.getStartMark());
        YamlNode result = new YamlNode.Absent(where);
        converted.put(node, result); // What an alias inside its own anchor sees.
        if (node instanceof ScalarNode scalar && !isNull(scalar)) {
            result = new YamlNode.Scalar(where, scalar.getValue());
        } else if (node instanceof SequenceNode sequence) {
            result = new YamlNode.Sequence(
                    where, sequence.getValue().stream().map(this::convert).toList());
        } else if (node instanceof MappingNode mapping) {
            result = new YamlNode.Mapping(
                    where, mapping.getValue().stream().map(this::convertField).toList());
        }
        converted.put(node, result);
        return result;
    }

    private YamlNode.Field convertField(NodeTuple tuple) {
        String key = tuple.getKeyNode() instanceof ScalarNode scalar ? scalar.getValue() : "?";
        return new YamlNode.Field(locate(tuple.getKeyNode().getStartMark()), key, convert(tuple.getValueNode()));
    }

    /** "Null" and "NULL" stay words: they are likelier to be a term than a missing value. */
    private static boolean isNull(ScalarNode scalar) {
        return scalar.isPlain() && Set.of("", "~", "null").contains(scalar.getValue());
    }

    private Location locate(Optional<Mark> mark) {
        return start.line() == 0
                ? start
                : start.atLine(start.line() + mark.map(Mark::getLine).orElse(0));
    }
}
