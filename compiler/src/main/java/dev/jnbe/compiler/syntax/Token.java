package dev.jnbe.compiler.syntax;

/** A word of a {@code .lam} file. */
record Token(Kind kind, String text, int at, int end, boolean inFirstColumn) {
    enum Kind {
        NAME,
        /** The text has the characters, with the escapes read. */
        STRING,
        /** What is in quotes after {@code import}. It has no escapes, since a backslash may separate directories. */
        PATH,
        /** Punctuation, an operator, {@code let} or {@code in}. The text has the plain spelling. */
        MARK,
        /** The text says what is wrong. */
        BAD,
        END
    }

    boolean is(String mark) {
        return kind == Kind.MARK && text.equals(mark);
    }

    boolean isName() {
        return kind == Kind.NAME;
    }

    boolean isWord(String word) {
        return isName() && text.equals(word);
    }

    String described() {
        return switch (kind) {
            case END -> "the end of the input";
            case STRING, PATH -> "a string";
            default -> "`" + text + "`";
        };
    }
}
