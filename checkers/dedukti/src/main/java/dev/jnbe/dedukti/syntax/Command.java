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

    /** The lexer is at a {@link Token#COMMAND}. */
    static Command at(Lexer lexer) {
        String word = lexer.text().substring(1);
        for (Command command : values()) {
            if (command.name().equals(word)) {
                return command;
            }
        }
        return UNKNOWN;
    }
}
