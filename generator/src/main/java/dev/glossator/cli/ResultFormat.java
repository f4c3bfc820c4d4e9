package dev.glossator.cli;

/** How a command that reports prints its results. */
enum ResultFormat {
    TEXT,
    JSON
}
