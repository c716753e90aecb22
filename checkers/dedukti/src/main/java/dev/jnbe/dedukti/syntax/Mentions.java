package dev.jnbe.dedukti.syntax;

import java.util.LinkedHashSet;
import java.util.Set;

/** Finds the modules that a file mentions, without parsing it. */
public final class Mentions {
    private Mentions() {}

    /** In the order of the text, up to the first thing that is no token. */
    public static Set<String> in(Source source) {
        Set<String> modules = new LinkedHashSet<>();
        try {
            Lexer lexer = new Lexer(source);
            for (lexer.release(); lexer.token != Token.END; lexer.release()) {
                item(lexer, modules);
            }
        } catch (Refusal refusal) {
            // The parser will say so, unless it finds an earlier error.
            return modules;
        }
        return modules;
    }

    private static void item(Lexer lexer, Set<String> modules) {
        Command command = lexer.token == Token.COMMAND ? lexer.command : null;
        if (command == Command.UNKNOWN) {
            lexer.skipToFinalDot();
        } else if (command == Command.REQUIRE || (lexer.token == Token.NAME && Parser.isRequire(lexer.word))) {
            lexer.advance();
            if (Parser.isModuleName(lexer)) {
                modules.add(Words.unquoted(lexer.word.text));
            }
        }
        while (lexer.token != Token.DOT && lexer.token != Token.END) {
            if (lexer.token == Token.OPEN_BRACE) {
                skipLabel(lexer);
                continue;
            } else if (lexer.token == Token.QUALIFIED_NAME) {
                modules.add(lexer.word.module);
            }
            lexer.advance();
        }
    }

    /** The module in a rule's label means nothing. */
    private static void skipLabel(Lexer lexer) {
        lexer.advance();
        int inside = lexer.start;
        if (!(lexer.accept(Token.QUALIFIED_NAME)
                && lexer.accept(Token.CLOSE_BRACE)
                && lexer.accept(Token.OPEN_SQUARE))) {
            lexer.seek(inside);
        }
    }
}
