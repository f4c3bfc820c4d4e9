package dev.glossator.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.glossator.Glossator;
import dev.glossator.diagnostic.Problem;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The {@code glossator} command. */
@Command(
        name = "glossator",
        description = "Builds a documentation site in which every term explains itself.",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Main.Version.class,
        subcommands = {
            InitCommand.class,
            BuildCommand.class,
            ServeCommand.class,
            DeployCommand.class,
            SearchCommand.class,
            CheckCommand.class,
            TermsCommand.class,
            LinkCommand.class,
            AnnotateCommand.class,
            BibCommand.class,
            ThemeCommand.class,
            CompletionCommand.class
        },
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {"0:done", "1:problems in the site", "2:wrong usage or configuration"})
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        System.exit(run(writer(System.out), writer(System.err), args));
    }

    static int run(PrintWriter out, PrintWriter err, String... args) {
        CommandLine command = new CommandLine(new Main())
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionExceptionHandler((failure, failed, parsed) -> reportCrash(failure, err, args));
        int exitCode;
        try {
            exitCode = command.execute(args);
        } catch (StackOverflowError | OutOfMemoryError failure) {
            exitCode = reportCrash(failure, err, args);
        }
        out.flush();
        err.flush();
        return exitCode;
    }

    private static int reportCrash(Throwable failure, PrintWriter err, String[] args) {
        err.println(Problem.internal(failure));
        if (Stream.of(args).anyMatch(argument -> argument.matches("--verbose|-[a-z]*v[a-z]*"))) {
            failure.printStackTrace(err);
        }
        return Console.PROBLEMS;
    }

    /** UTF-8 whatever the locale, so that a term in a message arrives whole. */
    private static PrintWriter writer(OutputStream stream) {
        return new PrintWriter(new OutputStreamWriter(stream, UTF_8), true);
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"Glossator " + Glossator.version()};
        }
    }
}
