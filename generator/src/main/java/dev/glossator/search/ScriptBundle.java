package dev.glossator.search;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Joins the search modules into one classic script, since browsers refuse modules on file://. They end up in one scope,
 * so an import cannot rename, and no two modules may declare one name.
 */
final class ScriptBundle {
    private static final String FOLDER = "/dev/glossator/themes/default/search/";
    private static final Pattern IMPORT = Pattern.compile("^import \\{[^}]*} from \"\\./(.+)\";\\n", Pattern.MULTILINE);
    private static final Pattern EXPORT = Pattern.compile("^export ", Pattern.MULTILINE);
    private static final Pattern COMMENT = Pattern.compile("^ *(?:/\\*\\*(?s:.*?)\\*/|//.*)\\n?", Pattern.MULTILINE);

    private final Set<String> added = new HashSet<>();
    private final StringBuilder body = new StringBuilder();

    private ScriptBundle() {}

    static String script() throws IOException {
        ScriptBundle bundle = new ScriptBundle();
        bundle.add("main.js");
        return "(() => {\n\"use strict\";\n" + bundle.body + "})();\n";
    }

    static String styles() throws IOException {
        return read("search.css");
    }

    private void add(String module) throws IOException {
        if (added.add(module)) {
            Matcher imports = IMPORT.matcher(read(module));
            while (imports.find()) {
                add(imports.group(1));
            }
            body.append(EXPORT.matcher(COMMENT.matcher(imports.replaceAll("")).replaceAll(""))
                    .replaceAll(""));
        }
    }

    private static String read(String name) throws IOException {
        try (InputStream resource = ScriptBundle.class.getResourceAsStream(FOLDER + name)) {
            if (resource == null) {
                throw new FileNotFoundException(FOLDER + name);
            }
            return new String(resource.readAllBytes(), UTF_8);
        }
    }
}
