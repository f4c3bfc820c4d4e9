package dev.glossator.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.glossator.base.diagnostic.Problems;
import dev.glossator.input.settings.SiteRequest;
import dev.glossator.pipeline.SiteConfig;
import dev.glossator.pipeline.SiteModel;
import dev.glossator.pipeline.output.ResultFile;
import dev.glossator.tools.exchange.ExportedFile;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** What the commands that read a site have in common. */
abstract class SiteCommand implements Callable<Integer> {
    final Problems problems = new Problems();

    @Mixin
    SiteOptions site;

    @Mixin
    Console console;

    /** Gives the site's folder, if the command takes it without {@code --site} too. */
    @Nullable
    Path directory() {
        return null;
    }

    final SiteRequest request(@Nullable Path output) {
        return site.request(directory(), output);
    }

    /** Gives nothing if the configuration is wrong. */
    final Optional<SiteConfig> config() {
        return SiteConfig.read(request(null), problems);
    }

    final Optional<SiteConfig> config(LanguageOption language) {
        return config().flatMap(config -> config.in(language.tag(), problems));
    }

    final Optional<SiteModel> model(LanguageOption language) {
        return config().flatMap(config -> SiteModel.read(config, language.tag(), problems));
    }

    final boolean hasFailed() {
        return problems.fail(site.strict());
    }

    /** Prints the problems, and gives the exit code that they call for. */
    final int report() {
        return console.report(problems, site.strict());
    }

    /** Reports the problems, and closes with a line that counts them. */
    final int report(String summary) {
        int exitCode = report();
        console.progress(summary + Console.tally(problems) + ".");
        return exitCode;
    }

    /** Prints what a query found. Warnings would bury that, so they are printed only when they fail the command. */
    final <T> int show(Optional<T> found, Consumer<T> print) {
        if (found.isEmpty() || hasFailed()) {
            return report();
        }
        print.accept(found.get());
        return Console.DONE;
    }

    /** Writes an export to a file, or without one to standard output, unless the command has failed. */
    final void save(ExportedFile export, @Nullable Path file) {
        if (hasFailed()) {
            return;
        }
        if (file == null) {
            console.results().print(new String(export.content(), UTF_8));
        } else if (ResultFile.write(file, export.content(), problems)) {
            console.progress("Wrote " + export.summary() + " to " + file + ".");
        }
    }

    /** A command whose only argument is the site's folder. */
    abstract static class InFolder extends SiteCommand {
        @Parameters(arity = "0..1", paramLabel = "DIR", description = "The same as --site.")
        private @Nullable Path directory;

        @Override
        final @Nullable Path directory() {
            return directory;
        }
    }
}
