package dev.jnbe.compiler.syntax;

import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.link.Native;
import dev.jnbe.runtime.text.Decoder;
import dev.jnbe.runtime.text.Names;
import dev.jnbe.runtime.text.Source;
import dev.jnbe.runtime.text.Strings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Splits a {@code .lam} text into tokens. What is wrong becomes a token too, for the parser to report. */
final class Lexer {
    private static final String[] DIRECTIVES = {"#include", "#define", "#if"};

    private final Source source;
    private final String text;

    /** Whether names may start with {@link Native#MARK}. */
    private final boolean inLibrary;

    private final List<Token> tokens = new ArrayList<>();
    private final Map<String, String> names = new HashMap<>();
    private int at;
    private boolean foreignCommentSeen;

    private Lexer(Source source, boolean inLibrary) {
        this.source = source;
        this.text = source.text();
        this.inLibrary = inLibrary;
    }

    static List<Token> tokens(Source source, boolean inLibrary) {
        Lexer lexer = new Lexer(source, inLibrary);
        int end = 0;
        while (lexer.skipSpace()) {
            Run.poll();
            lexer.token();
            end = lexer.at;
        }
        lexer.tokens.add(new Token(Token.Kind.END, "", end, end, true));
        return lexer.tokens;
    }

    /** Passes white space and comments, and says whether a token follows. */
    private boolean skipSpace() {
        while (at < text.length()) {
            char character = text.charAt(at);
            if (Characters.isSpace(character)) {
                at++;
            } else if (character == '#' && atDirective()) {
                // What follows would be misread without the preprocessor.
                bad("this line is for the C preprocessor; run that first, as in `cpp -P`", text.length());
            } else if (character == '#' || (character == '-' && isNext('-'))) {
                at = lineEnd();
            } else if (character == '{' && isNext('-') && !followsOf()) {
                blockComment();
            } else if (character == '/' && (isNext('/') || isNext('*'))) {
                foreignComment();
            } else {
                return true;
            }
        }
        return false;
    }

    private boolean isNext(char character) {
        return at + 1 < text.length() && text.charAt(at + 1) == character;
    }

    private boolean atDirective() {
        for (String directive : DIRECTIVES) {
            if (text.startsWith(directive, at)) {
                return inFirstColumn();
            }
        }
        return false;
    }

    /** There the brace opens branches, of which the first may match a negative integer. */
    private boolean followsOf() {
        return !tokens.isEmpty() && tokens.get(tokens.size() - 1).isWord("of");
    }

    private void blockComment() {
        int depth = 0;
        int end = at;
        do {
            Run.poll();
            if (end >= text.length()) {
                bad("this `{-` is not closed: expected `-}` before the end of the input", end);
                return;
            }
            int change = text.startsWith("{-", end) ? 1 : text.startsWith("-}", end) ? -1 : 0;
            depth += change;
            end += change == 0 ? 1 : 2;
        } while (depth > 0);
        at = end;
    }

    /** A comment as in C. Only the first is reported, since one remedy serves for all. */
    private void foreignComment() {
        int close = isNext('*') ? text.indexOf("*/", at + 2) : -1;
        int end = close < 0 ? lineEnd() : close + 2;
        if (!foreignCommentSeen) {
            foreignCommentSeen = true;
            bad(
                    isNext('*')
                            ? "`/*` starts no comment; write `{-` and `-}` around one"
                            : "`//` starts no comment; write `--` or `#` before one, or `/` to divide",
                    end);
        }
        at = end;
    }

    private int lineEnd() {
        int end = text.indexOf('\n', at);
        return end < 0 ? text.length() : end;
    }

    private void token() {
        int character = text.codePointAt(at);
        if (Names.isPart(character) || (inLibrary && character == Native.MARK)) {
            name();
        } else if (isQuote(character) && followsImport()) {
            path();
        } else if (character == '"') {
            string();
        } else {
            String mark = mark(character);
            if (mark.isEmpty()) {
                bad(Characters.complaint(character), at + Character.charCount(character));
            } else {
                add(Token.Kind.MARK, mark, at + (character < 128 ? mark.length() : 1));
            }
        }
    }

    /** The plain spelling of the longest mark that starts here, or nothing. */
    private String mark(int character) {
        return switch (character) {
            case '(' -> "(";
            case ')' -> ")";
            case '[' -> "[";
            case ']' -> "]";
            case '{' -> "{";
            case '}' -> "}";
            case '\\', 'λ' -> "\\";
            case '.' -> ".";
            case ',' -> ",";
            case ';' -> ";";
            case '+' -> isNext('+') ? "++" : "+";
            case '*' -> "*";
            case '/' -> "/";
            case '%' -> "%";
            case '−' -> "-";
            case '→' -> "->";
            case '-' -> isNext('>') ? "->" : "-";
            case ':' -> isNext(':') ? "::" : ":";
            case '=' -> isNext('=') ? "==" : "=";
            case '!' -> isNext('=') ? "!=" : "";
            case '<' -> isNext('=') ? "<=" : isNext('>') ? "<>" : "<";
            case '>' -> isNext('=') ? ">=" : ">";
            case '|' -> isNext('|') ? "||" : "|";
            case '&' -> isNext('&') ? "&&" : "";
            default -> "";
        };
    }

    private void name() {
        int end = at + Character.charCount(text.codePointAt(at));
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

    private boolean followsImport() {
        Token last = tokens.isEmpty() ? null : tokens.get(tokens.size() - 1);
        return last != null && last.isWord("import") && (last.inFirstColumn() || tokens.size() == 1);
    }

    private void string() {
        int end = Strings.end(text, at);
        if (end < 0) {
            bad("this `\"` is not closed on its line", lineEnd());
        } else if (source.isDamaged() && text.substring(at, end).indexOf(Decoder.UNDECODABLE) >= 0) {
            bad(Characters.complaint(Decoder.UNDECODABLE), end);
        } else {
            try {
                add(Token.Kind.STRING, Strings.unquoted(text, at, end), end);
            } catch (Strings.Misspelled misspelled) {
                at = misspelled.at;
                bad(misspelled.complaint, end);
            }
        }
    }

    private void path() {
        for (int end = at + 1; end < text.length() && text.charAt(end) != '\n'; end++) {
            if (text.charAt(end) == Decoder.UNDECODABLE) {
                bad(Characters.complaint(Decoder.UNDECODABLE), lineEnd());
                return;
            }
            if (isQuote(text.charAt(end))) {
                add(Token.Kind.PATH, text.substring(at + 1, end), end + 1);
                return;
            }
        }
        bad("this `" + text.charAt(at) + "` is not closed on its line", lineEnd());
    }

    private boolean inFirstColumn() {
        int start = at > 0 && text.charAt(at - 1) == '\uFEFF' ? at - 1 : at;
        return start == 0 || text.charAt(start - 1) == '\n';
    }

    private void bad(String complaint, int end) {
        add(Token.Kind.BAD, complaint, end);
    }

    private void add(Token.Kind kind, String content, int end) {
        tokens.add(new Token(kind, content, at, end, inFirstColumn()));
        at = end;
    }
}
