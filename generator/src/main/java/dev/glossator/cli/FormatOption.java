package dev.glossator.cli;

import picocli.CommandLine.Option;

/** The option of the commands that print their results as text or as JSON. */
final class FormatOption {
    private enum Format {
        TEXT,
        JSON
    }

    @Option(names = "--format", paramLabel = "text|json", description = "How to print them (default: text).")
    private Format format = Format.TEXT;

    boolean isJson() {
        return format == Format.JSON;
    }
}
