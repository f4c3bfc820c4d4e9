package dev.glossator.bundle;

import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Joins modules into one classic script, since browsers refuse modules on file://. It knows the forms that the themes
 * use, at the start of a line: {@code import {a, b} from "./x.js";} and {@code export} before a declaration.
 */
public final class ScriptBundle {
    private static final Pattern IMPORT =
            Pattern.compile("^import \\{([^}]*)} from [\"'](.+)[\"'];?$", Pattern.MULTILINE);
    private static final Pattern EXPORT =
            Pattern.compile("^export (?=(?:async function|function\\*?|class|const) ([\\w$]+))", Pattern.MULTILINE);
    private static final Pattern COMMENT_LINES =
            Pattern.compile("^ *(?:/\\*\\*(?s:.*?)\\*/|//.*)\\n?", Pattern.MULTILINE);

    private final Sources sources;
    private final Map<String, String> variables = new HashMap<>();
    private final StringBuilder script = new StringBuilder();

    /** Where modules come from. */
    public interface Sources {
        /** A module's text. One that is not made of declarations gives its exports with {@code return}. */
        String read(String name);

        /** The name of the module that another imports. */
        String resolve(String importer, String written);
    }

    private ScriptBundle(Sources sources) {
        this.sources = sources;
    }

    public static boolean hasImports(String text) {
        return IMPORT.matcher(text).find();
    }

    public static String of(String entry, Sources sources) {
        ScriptBundle bundle = new ScriptBundle(sources);
        bundle.add(entry);
        return "(() => {\n\"use strict\";\n" + bundle.script + "})();\n";
    }

    /** Gives the variable that holds the module's exports. */
    private String add(String module) {
        String known = variables.get(module);
        if (known != null) {
            return known;
        }
        String variable = "$module" + variables.size();
        variables.put(module, variable);
        String text = IMPORT.matcher(COMMENT_LINES.matcher(sources.read(module)).replaceAll(""))
                .replaceAll(found ->
                        Matcher.quoteReplacement("const {" + found.group(1).replace(" as ", ": ") + "} = "
                                + add(sources.resolve(module, found.group(2))) + ";"));
        String exports =
                EXPORT.matcher(text).results().map(found -> found.group(1)).collect(joining(", "));
        script.append("const " + variable + " = (() => {\n")
                .append(EXPORT.matcher(text).replaceAll(""))
                .append(exports.isEmpty() ? "" : "return { " + exports + " };\n")
                .append("})();\n");
        return variable;
    }
}
