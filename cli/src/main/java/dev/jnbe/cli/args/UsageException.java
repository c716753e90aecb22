package dev.jnbe.cli.args;

import org.jspecify.annotations.Nullable;

/** The command line is wrong. */
public final class UsageException extends RuntimeException {
    private static final long serialVersionUID = 1;

    UsageException(@Nullable Command command, String problem) {
        super(problem + "\nTry `jnbe " + (command == null ? "" : command.word() + " ") + "--help`.");
    }
}
