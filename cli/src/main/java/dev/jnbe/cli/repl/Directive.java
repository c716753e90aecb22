package dev.jnbe.cli.repl;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The commands of the prompt. A prefix of a name stands for the first command that it fits. */
enum Directive {
    LOAD("FILE", "add the declarations of a .lam, .rec or .jar file"),
    RELOAD("", "read the loaded files again"),
    RESET("", "forget all but the files of the command line"),
    TYPE("TERM", "show the type of a term"),
    TIME("[QUERY]", "time this query, or turn the timing of all queries on or off"),
    HELP("", "show this text"),
    QUIT("", "leave, as Ctrl-D does");

    static final String BLOCK_START = ":{";
    static final String BLOCK_END = ":}";

    final String argument;
    private final String description;

    Directive(String argument, String description) {
        this.argument = argument;
        this.description = description;
    }

    String spelling() {
        return ":" + name().toLowerCase(Locale.ROOT);
    }

    /** Whether a line is meant as a command, and not as the continuation of a list or a signature. */
    static boolean isMeant(String line) {
        return line.strip().matches("(?s):[\\p{L}?{}].*");
    }

    static Optional<Directive> spelled(String word) {
        return word.equals(":?")
                ? Optional.of(HELP)
                : Stream.of(values())
                        .filter(known -> known.spelling().startsWith(word))
                        .findFirst();
    }

    static String help() {
        String row = "  %-16s%s\n";
        StringBuilder text = new StringBuilder("""
                Enter a term to see its normal form, or any other item of a .lam file. Clauses that follow each
                other make one function; a later definition replaces it. An unfinished item goes on in the next
                line. Tab completes names, and Ctrl-C stops a query.

                """);
        for (Directive directive : values()) {
            text.append(row.formatted(directive.spelling() + " " + directive.argument, directive.description));
        }
        return text
                + row.formatted(
                        BLOCK_START + " ... " + BLOCK_END, "enter several lines at once, as for mutual recursion");
    }
}
