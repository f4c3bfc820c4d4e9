package dev.glossator.cli;

import static dev.glossator.base.text.Counts.count;

import dev.glossator.pipeline.TracedSite;
import dev.glossator.tools.review.Explanation;
import dev.glossator.tools.review.MentionQuery;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "explain", description = "Show each mention in a page, and why it is linked or not.")
final class TermsExplainCommand extends SiteCommand {

    @Parameters(
            index = "0",
            arity = "0..1",
            paramLabel = "PAGE",
            description = "A page's file. With a TERM alone, or with --html, the default is every page.")
    private @Nullable String page;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "TERM",
            description = "Only the entries with this name or id.")
    private @Nullable String term;

    @Option(
            names = "--html",
            paramLabel = "FILE",
            description = "Write a page that shows every link in its sentence, by term.")
    private @Nullable Path html;

    @Mixin
    private FormatOption format;

    @Mixin
    private LanguageOption language;

    @Override
    public Integer call() {
        console.refuseIf(page == null && html == null, "Name a PAGE or a TERM, or give --html FILE for all");
        Optional<MentionQuery> query = config(language)
                .map(config -> page == null ? config : config.ofPage(page))
                .map(config -> new MentionQuery(new TracedSite(config, problems), page, term, problems));
        if (html == null) {
            query.flatMap(MentionQuery::explain).ifPresent(this::print);
        } else {
            query.flatMap(MentionQuery::review).ifPresent(review -> save(review, html));
        }
        // Warnings would bury the results, so they are printed only when they fail the command.
        return hasFailed() ? report() : Console.DONE;
    }

    private void print(List<Explanation> explanations) {
        if (format.isJson()) {
            console.print("mentions", explanations, Explanation::toJson);
        } else {
            explanations.forEach(each -> console.result(each.line()));
        }
        console.progress(count(explanations.size(), "mention") + "; "
                + explanations.stream().filter(Explanation::isLinked).count() + " linked.");
    }
}
