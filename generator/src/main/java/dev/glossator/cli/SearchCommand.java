package dev.glossator.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.glossator.tools.search.QueryAnswer;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "search", description = "Query the site's Lucene index. It needs no build, and writes nothing.")
final class SearchCommand extends SiteCommand {

    @Parameters(
            arity = "1..*",
            paramLabel = "QUERY",
            description = "Words and \"quoted phrases\", or - to read one query a line from standard input.")
    private List<String> words = new ArrayList<>();

    @Option(names = "--limit", paramLabel = "N", description = "How many results to print (default: 10).")
    private int limit = 10;

    @Mixin
    private FormatOption format;

    @Mixin
    private LanguageOption language;

    @Override
    public Integer call() {
        console.refuseIf(limit < 1, "--limit must be 1 or more");

        return show(model(language), model -> QueryAnswer.forEach(queries(), model, limit, this::print));
    }

    private Stream<String> queries() {
        return words.equals(List.of("-"))
                ? new BufferedReader(new InputStreamReader(System.in, UTF_8)).lines()
                : Stream.of(String.join(" ", words));
    }

    private void print(QueryAnswer answer) {
        if (format.isJson()) {
            console.results().println(answer.toJson());
        } else {
            answer.lines().forEach(console::result);
            console.progress(Console.printable(answer.summary()));
        }
    }
}
