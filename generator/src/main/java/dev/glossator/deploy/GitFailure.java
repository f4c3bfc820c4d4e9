package dev.glossator.deploy;

import java.io.IOException;

/** git ran, and failed. The message is git's own. */
final class GitFailure extends IOException {
    private static final long serialVersionUID = 1;

    GitFailure(String message) {
        super(message);
    }
}
