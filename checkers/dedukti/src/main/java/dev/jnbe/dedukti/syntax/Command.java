package dev.jnbe.dedukti.syntax;

/** The words that may follow {@code #}. */
enum Command {
    EVAL,
    INFER,
    CHECK,
    CHECKNOT,
    ASSERT,
    ASSERTNOT,
    PRINT,
    REQUIRE,
    NAME,
    GDT,
    /** Any other; free text follows it. */
    UNKNOWN;

    /** The longest that a word starts with: no blank need follow a command. */
    static Command startOf(String word) {
        Command longest = UNKNOWN;
        for (Command command : values()) {
            if (word.startsWith(command.name())
                    && (longest == UNKNOWN
                            || command.name().length() > longest.name().length())) {
                longest = command;
            }
        }
        return longest;
    }
}
