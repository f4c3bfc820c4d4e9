package dev.glossator.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.glossator.Glossator;
import dev.glossator.diagnostic.Problem;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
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
            ThemeCommand.class
        },
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {"0:done", "1:problems in the site", "2:wrong usage or configuration"})
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        System.exit(run(writer(System.out), writer(System.err), args));
    }

    static int run(PrintWriter out, PrintWriter err, String... args) {
        int exitCode = new CommandLine(new Main())
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionExceptionHandler(Main::reportCrash)
                .execute(args);
        out.flush();
        err.flush();
        return exitCode;
    }

    private static int reportCrash(Exception failure, CommandLine command, CommandLine.ParseResult parsed) {
        command.getErr().println(Problem.internal(failure));
        if (command.getParseResult().hasMatchedOption("-v")) {
            failure.printStackTrace(command.getErr());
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
