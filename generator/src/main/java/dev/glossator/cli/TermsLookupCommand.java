package dev.glossator.cli;

import dev.glossator.base.html.PlainText;
import dev.glossator.base.text.Counts;
import dev.glossator.pipeline.SiteConfig;
import dev.glossator.tools.lookup.Candidate;
import dev.glossator.tools.lookup.DraftEntries;
import dev.glossator.tools.lookup.LookupSource;
import dev.glossator.tools.lookup.TermLookup;
import dev.glossator.tools.lookup.WantedTerm;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "lookup", description = "Show definitions from reference works on the web, and add one as a draft.")
final class TermsLookupCommand extends SiteCommand {
    @Parameters(paramLabel = "TERM", description = "The terms to look up.")
    private List<String> terms = new ArrayList<>();

    @Option(
            names = "--from",
            paramLabel = "FILE",
            description = "Take them from \"terms discover --format json\"; - is standard input.")
    private @Nullable Path from;

    @Option(
            names = "--source",
            split = ",",
            paramLabel = "NAME",
            description = "${COMPLETION-CANDIDATES} (default: all that can be asked).")
    private List<LookupSource> sources = new ArrayList<>();

    @Option(
            names = "--limit",
            paramLabel = "N",
            description = "How many candidates to print for each term (default: 8).")
    private int limit = 8;

    @Option(names = "--add", description = "Add a candidate for each term to the glossary, as a draft.")
    private boolean add;

    @Option(names = "--pick", paramLabel = "N", description = "The candidate to add (default: 1).")
    private int pick = 1;

    @Option(
            names = "--into",
            paramLabel = "PATH",
            description = "The Markdown file or the folder to add to (default: the site's glossary).")
    private @Nullable Path into;

    @Mixin
    private FormatOption format;

    @Mixin
    private WebOptions web = new WebOptions();

    @Mixin
    private LanguageOption language;

    @Override
    public Integer call() {
        console.refuseIf(
                (terms.isEmpty() && from == null)
                        || terms.stream().map(PlainText::harmless).anyMatch(String::isEmpty),
                "name a TERM, or give --from");
        console.refuseIf(limit < 1 || pick < 1, "--limit and --pick must be 1 or more");
        console.refuseIf(!add && (pick > 1 || into != null), "--pick and --into need --add");
        boolean isAnswered = config(language).map(this::lookUp).orElse(false);
        return Math.max(report(), isAnswered ? Console.DONE : Console.PROBLEMS);
    }

    private boolean lookUp(SiteConfig config) {
        List<WantedTerm> wanted = new ArrayList<>();
        terms.forEach(term -> wanted.add(new WantedTerm(term, "")));
        if (from != null) {
            wanted.addAll(WantedTerm.proposedIn(from, problems));
        }
        TermLookup lookup = new TermLookup(config, sources, System.getenv(), web.client(console, config), problems);
        if (hasFailed()) {
            return false;
        }
        List<TermLookup.Answer> answers = lookup.lookUp(wanted);
        if (format.isJson()) {
            console.print("terms", answers, answer -> new TermLookup.Answer(answer.wanted(), shown(answer)).toJson());
        } else {
            answers.forEach(this::print);
        }
        answers.stream()
                .filter(answer -> answer.candidates().size() < pick)
                .forEach(answer -> console.progress((pick == 1 ? "Nothing was found" : "There is no candidate " + pick)
                        + " for \"" + answer.wanted().term() + "\"."));
        if (add && !hasFailed()) {
            new DraftEntries(config, problems)
                    .add(answers, pick, Optional.ofNullable(into))
                    .forEach(console::progress);
        }
        return answers.stream().anyMatch(answer -> answer.candidates().size() >= pick);
    }

    private List<Candidate> shown(TermLookup.Answer answer) {
        return answer.candidates().stream().limit(Math.max(limit, pick)).toList();
    }

    private void print(TermLookup.Answer answer) {
        List<Candidate> shown = shown(answer);
        if (!shown.isEmpty()) {
            console.result(answer.wanted().term() + ": " + shown.size() + " of "
                    + Counts.count(answer.candidates().size(), "candidate"));
        }
        for (int i = 0; i < shown.size(); i++) {
            List<String> lines = shown.get(i).lines();
            console.result(String.format(Locale.ROOT, "%2d. %s", i + 1, lines.get(0)));
            lines.stream().skip(1).forEach(line -> console.result("    " + line));
        }
    }
}
