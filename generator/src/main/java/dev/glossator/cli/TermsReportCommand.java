package dev.glossator.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.glossator.tools.exchange.ExportedFile;
import dev.glossator.tools.report.ReaderReport;
import dev.glossator.tools.report.ReportPage;
import dev.glossator.tools.report.ReportTable;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "report",
        description = "Show from a web server's logs which terms readers open, and what they search for in vain.")
final class TermsReportCommand extends SiteCommand {
    private enum Format {
        TEXT,
        JSON,
        CSV
    }

    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description = "A log in the combined format or JSON lines, perhaps gzipped; - is standard input.")
    private List<Path> logs = new ArrayList<>();

    @Option(
            names = {"--since", "--from"},
            paramLabel = "DAY",
            description = "The first day to count, as in 2025-01-31 (UTC).")
    private @Nullable String since;

    @Option(
            names = {"--until", "--to"},
            paramLabel = "DAY",
            description = "The last day to count.")
    private @Nullable String until;

    @Option(names = "--format", paramLabel = "text|json|csv", description = "How to print it (default: text).")
    private Format format = Format.TEXT;

    @Option(names = "--html", paramLabel = "FILE", description = "Write a page with charts instead.")
    private @Nullable Path html;

    @Option(
            names = "--limit",
            paramLabel = "N",
            description = "How many rows a table has in text and HTML (default: 25).")
    private int limit = 25;

    @Override
    public Integer call() {
        LocalDate first = day(since, LocalDate.MIN);
        LocalDate last = day(until, LocalDate.MAX);
        console.refuseIf(first.isAfter(last), "--since is after --until");
        console.refuseIf(limit < 1, "--limit must be 1 or more");
        console.refuseIf(
                logs.stream()
                        .anyMatch(log -> html != null
                                && log.toAbsolutePath()
                                        .normalize()
                                        .equals(html.toAbsolutePath().normalize())),
                "--html names one of the logs");
        config().map(config -> new ReaderReport(config, first, last, problems)).ifPresent(report -> {
            logs.forEach(log -> report.read(log, problems));
            if (!hasFailed()) {
                print(report);
                console.progress(Console.printable(report.summary()));
            }
        });
        return report();
    }

    private LocalDate day(@Nullable String written, LocalDate otherwise) {
        try {
            return written == null ? otherwise : LocalDate.parse(written);
        } catch (DateTimeParseException e) {
            console.refuseIf(true, "\"" + written + "\" is no day; write one as in 2025-01-31");
            return otherwise;
        }
    }

    private void print(ReaderReport report) {
        if (html != null) {
            save(new ExportedFile(ReportPage.of(report, limit).getBytes(UTF_8), "the report"), html);
            return;
        }
        switch (format) {
            case JSON -> console.print(report.toJson());
            case CSV -> report.toCsv().forEach(console::result);
            case TEXT -> report.tables().forEach(this::print);
        }
    }

    private void print(ReportTable table) {
        console.result(table.heading(limit));
        List<List<String>> cells = table.cells(limit);
        if (cells.size() > 1) {
            new Columns(cells).lines().forEach(console::result);
        }
        console.result("");
    }
}
