package dev.jnbe.dedukti.syntax;

/** The kinds of token. Those from {@link #DOT} on have one spelling. */
enum Token {
    END("the end of the file"),
    NAME("a name"),
    QUALIFIED_NAME("a name"),
    STRING("a string"),
    COMMAND("a command"),
    DOT("."),
    COMMA(","),
    COLON(":"),
    DEFINE(":="),
    OPEN("("),
    CLOSE(")"),
    OPEN_SQUARE("["),
    CLOSE_SQUARE("]"),
    OPEN_BRACE("{"),
    CLOSE_BRACE("}"),
    EQUAL("=="),
    ARROW("->"),
    FAT_ARROW("=>"),
    LONG_ARROW("-->"),
    TYPE("Type"),
    DEF("def"),
    DEFAC("defac"),
    DEFACU("defacu"),
    INJECTIVE("injective"),
    THM("thm"),
    PRIVATE("private"),
    ASSERT("assert");

    final String text;

    Token(String text) {
        this.text = text;
    }

    /** Whether it would otherwise be a name. */
    boolean isReserved() {
        return ordinal() >= EQUAL.ordinal();
    }

    @Override
    public String toString() {
        return ordinal() >= DOT.ordinal() ? "`" + text + "`" : text;
    }
}
