package dev.glossator.sitetests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;

/** One finished run of the packaged command, in a process of its own. */
record Run(int exitCode, String out, String err) {
    static Run glossator(Object... arguments) {
        return of(process(arguments));
    }

    /** Builds a site, and fails the test unless that succeeds. */
    static Path build(Path site, Path output, Object... options) {
        Run run = glossator(Stream.concat(Stream.of("build", site, "-o", output), Stream.of(options))
                .toArray());
        assertThat(run.exitCode()).as(run.err()).isZero();
        return output;
    }

    /** The jar, not bin/glossator, which might start a second Maven build inside this one. */
    static ProcessBuilder process(Object... arguments) {
        Stream<Object> java = Stream.of(
                Path.of(System.getProperty("java.home"), "bin", "java"),
                "-XX:TieredStopAtLevel=1",
                "-jar",
                Checkout.ROOT.resolve("generator/target/glossator.jar"));
        ProcessBuilder process = new ProcessBuilder(
                Stream.concat(java, Stream.of(arguments)).map(String::valueOf).toList());
        process.environment().put("LC_ALL", "C.UTF-8");
        return process;
    }

    /** bin/glossator, as a user runs it. Only for benchmarks, whose script has brought it up to date. */
    static ProcessBuilder launcher(Object... arguments) {
        return new ProcessBuilder(Stream.concat(Stream.of(Checkout.ROOT.resolve("bin/glossator")), Stream.of(arguments))
                .map(String::valueOf)
                .toList());
    }

    static Run of(ProcessBuilder command) {
        try {
            Process process = command.start();
            process.getOutputStream().close();
            FutureTask<byte[]> err = new FutureTask<>(process.getErrorStream()::readAllBytes);
            new Thread(err).start();
            String out = new String(process.getInputStream().readAllBytes(), UTF_8);
            return new Run(process.waitFor(), out, new String(err.get(), UTF_8));
        } catch (IOException | InterruptedException | ExecutionException e) {
            throw new AssertionError("could not run " + command.command(), e);
        }
    }
}
