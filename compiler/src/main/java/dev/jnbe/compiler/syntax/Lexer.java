package dev.jnbe.compiler.syntax;

import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.text.Decoder;
import dev.jnbe.runtime.text.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Splits a {@code .lam} text into tokens. What is wrong becomes a token too, for the parser to report. */
final class Lexer {
    /** Longer ones first. */
    private static final String[] MARKS = {
        "(", ")", "->", "::", "==", "!=", "<=", ">=", "<>", "\\", ".", ",", ";", "=", "[", "]", "{", "}", "|", ":", "+",
        "-", "*", "/", "%", "<", ">"
    };

    private final String text;
    private final List<Token> tokens = new ArrayList<>();
    private final Map<String, String> names = new HashMap<>();
    private int at;

    private Lexer(String text) {
        this.text = text;
    }

    static List<Token> tokens(String text) {
        Lexer lexer = new Lexer(text);
        int end = 0;
        while (lexer.skipSpace()) {
            Run.poll();
            lexer.token();
            end = lexer.at;
        }
        lexer.tokens.add(new Token(Token.Kind.END, "", end, true));
        return lexer.tokens;
    }

    private boolean skipSpace() {
        while (at < text.length()) {
            if (text.startsWith("--", at)) {
                at = lineEnd();
            } else if (Characters.isSpace(text.charAt(at))) {
                at++;
            } else {
                return true;
            }
        }
        return false;
    }

    private int lineEnd() {
        int end = text.indexOf('\n', at);
        return end < 0 ? text.length() : end;
    }

    private void token() {
        int character = text.codePointAt(at);
        if (Names.isPart(character)) {
            name();
        } else if (isQuote(character)) {
            string();
        } else if (character == 'λ' || character == '→' || character == '−') {
            add(Token.Kind.MARK, character == 'λ' ? "\\" : character == '→' ? "->" : "-", at + 1);
        } else {
            for (String mark : MARKS) {
                if (text.startsWith(mark, at)) {
                    add(Token.Kind.MARK, mark, at + mark.length());
                    return;
                }
            }
            add(Token.Kind.BAD, Characters.complaint(character), at + Character.charCount(character));
        }
    }

    private void name() {
        int end = at;
        while (end < text.length() && Names.isPart(text.codePointAt(end))) {
            end += Character.charCount(text.codePointAt(end));
        }
        String spelling = text.substring(at, end);
        String name = names.get(spelling);
        if (name == null) {
            name = Names.normalised(spelling);
            names.put(spelling, name);
        }
        add(name.equals("let") || name.equals("in") ? Token.Kind.MARK : Token.Kind.NAME, name, end);
    }

    private static boolean isQuote(int character) {
        return character == '"' || character == '“' || character == '”';
    }

    private void string() {
        for (int end = at + 1; end < text.length() && text.charAt(end) != '\n'; end++) {
            if (text.charAt(end) == Decoder.UNDECODABLE) {
                add(Token.Kind.BAD, Characters.complaint(Decoder.UNDECODABLE), lineEnd());
                return;
            }
            if (isQuote(text.charAt(end))) {
                add(Token.Kind.STRING, text.substring(at + 1, end), end + 1);
                return;
            }
        }
        add(Token.Kind.BAD, "this `" + text.charAt(at) + "` is not closed on its line", lineEnd());
    }

    private void add(Token.Kind kind, String content, int end) {
        int start = at > 0 && text.charAt(at - 1) == '\uFEFF' ? at - 1 : at;
        tokens.add(new Token(kind, content, at, start == 0 || text.charAt(start - 1) == '\n'));
        at = end;
    }
}
