package dev.jnbe.cli.args;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The commands, each with the options and the number of files that it takes. */
public enum Command {
    RUN(
            "Run the queries of .lam, .rec and .jar files, or check .dk files and Lean exports.",
            0,
            Integer.MAX_VALUE,
            EnumSet.complementOf(EnumSet.of(Option.OUTPUT, Option.STAGE, Option.WERROR))),
    COMPILE(
            "Compile a file's declarations to a jar.",
            1,
            1,
            EnumSet.of(Option.OUTPUT, Option.INCLUDE, Option.STRATEGY, Option.ETA, Option.WERROR)),
    CHECK(
            "Report errors and warnings, and print no results.",
            1,
            Integer.MAX_VALUE,
            EnumSet.of(
                    Option.INCLUDE,
                    Option.ETA,
                    Option.TIMEOUT,
                    Option.JOBS,
                    Option.INTERPRET,
                    Option.TIME,
                    Option.WERROR,
                    Option.AXIOMS,
                    Option.SHOW,
                    Option.ARENA)),
    DUMP(
            "Show what the compiler makes of a file.",
            1,
            1,
            EnumSet.of(Option.STAGE, Option.INCLUDE, Option.STRATEGY, Option.ETA)),
    REPL(
            "Enter definitions and queries at a prompt.",
            0,
            Integer.MAX_VALUE,
            EnumSet.complementOf(EnumSet.of(
                    Option.EXPRESSION,
                    Option.OUTPUT,
                    Option.STAGE,
                    Option.JOBS,
                    Option.IO,
                    Option.WERROR,
                    Option.AXIOMS,
                    Option.SHOW,
                    Option.ARENA)));

    final String description;
    final int minFiles;
    final int maxFiles;

    @SuppressWarnings("ImmutableEnumChecker") // It is only ever read.
    final Set<Option> options;

    Command(String description, int minFiles, int maxFiles, Set<Option> options) {
        this.description = description;
        this.minFiles = minFiles;
        this.maxFiles = maxFiles;
        this.options = options;
    }

    boolean checksProofs() {
        return this == RUN || this == CHECK;
    }

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    static @Nullable Command named(String word) {
        for (Command command : values()) {
            if (command.word().equals(word)) {
                return command;
            }
        }
        return null;
    }
}
