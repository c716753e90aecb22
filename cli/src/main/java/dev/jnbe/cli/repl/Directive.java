package dev.jnbe.cli.repl;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The commands of the prompt. A prefix of a name stands for the first command that it fits. */
enum Directive {
    LOAD("FILE...", "add the declarations of .lam, .rec or .jar files"),
    RELOAD("", "read the loaded files again"),
    RESET("", "forget all but the files of the command line"),
    TYPE("TERM", "show the type of a term"),
    TIME("[QUERY]", "time this query, or turn the timing of all queries on or off"),
    INFO("NAME...", "show the declarations and rules of these names, with their places"),
    BROWSE("", "list the declared names, with their types"),
    REMOVE("RULE", "take out a rule; its left side is enough if no other has it"),
    CHECK("", "show the warnings of `jnbe check`"),
    EXPLAIN("QUERY", "run this query, and say why its stuck calls are stuck"),
    TRACE("QUERY", "run this query, and show each clause or rule that fires"),
    PROFILE("QUERY", "run this query, and show the clauses and rules that fire most"),
    SET("[OPTION...]", "set options of `jnbe run`, such as --fuel 1000, or show those that are set"),
    UNSET("OPTION...", "take these options back"),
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

    boolean accepts(String given) {
        return argument.startsWith("[") || given.isEmpty() == argument.isEmpty();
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
        String row = "  %-18s%s\n";
        StringBuilder text = new StringBuilder("""
                Enter a term to see its normal form, or any other item of a .lam file. Clauses that follow each
                other make one function; a later definition replaces it. An unfinished item goes on in the next
                line. Tab completes names, and Ctrl-C stops a query. The last result is called `it`.

                """);
        for (Directive directive : values()) {
            text.append(row.formatted(directive.spelling() + " " + directive.argument, directive.description));
        }
        return text
                + row.formatted(
                        BLOCK_START + " ... " + BLOCK_END, "enter several lines at once, as for mutual recursion");
    }
}
