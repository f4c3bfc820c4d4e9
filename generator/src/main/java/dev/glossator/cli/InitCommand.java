package dev.glossator.cli;

import dev.glossator.base.diagnostic.Problems;
import dev.glossator.tools.init.StarterSite;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "init", description = "Start a site. No file is ever overwritten.")
final class InitCommand implements Callable<Integer> {
    @Parameters(arity = "0..1", paramLabel = "DIR", description = "Where to start it (default: the current folder).")
    private Path directory = Path.of("");

    @Mixin
    private Console console;

    @Override
    public Integer call() {
        Problems problems = new Problems();
        StarterSite.write(directory, problems).forEach(file -> console.result(file.toString()));
        int exitCode = console.report(problems, false);
        if (exitCode == Console.DONE) {
            console.progress(("Next: glossator serve --open " + directory).strip());
        }
        return exitCode;
    }
}
