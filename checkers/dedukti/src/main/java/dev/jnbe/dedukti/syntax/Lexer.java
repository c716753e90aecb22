package dev.jnbe.dedukti.syntax;

import java.util.Locale;

/** The tokens of a source, one at a time. */
final class Lexer {
    /** The classes of bytes, as bits. What can be in a module's name can be in any name. */
    private static final byte IN_NAME = 1;

    private static final byte IN_MODULE = 2;

    private static final int DOS_END_MARK = 0x1A;

    /** By byte, plus one for the sake of {@link Source#END}. */
    private static final byte[] CLASSES = new byte[257];

    static {
        for (int c = 0; c < 128; c++) {
            if (Character.isLetterOrDigit(c) || c == '_') {
                CLASSES[c + 1] = IN_NAME | IN_MODULE;
            } else if ("!?'+*~&^@=$%/<>|-\\".indexOf(c) >= 0) {
                CLASSES[c + 1] = IN_NAME;
            }
        }
    }

    private final Source source;
    private final Words words = new Words();

    Token token = Token.END;
    int start;
    private int end;

    /** The last name or keyword. */
    Word word = new Word(new byte[0], 0, Token.NAME, "", "");

    /** The last command. */
    Command command = Command.UNKNOWN;

    Lexer(Source source) {
        this.source = source;
        end = source.start();
    }

    static boolean isPlainModuleName(String name) {
        for (int i = 0; i < name.length(); i++) {
            if (name.charAt(i) > 127 || (CLASSES[name.charAt(i) + 1] & IN_MODULE) == 0) {
                return false;
            }
        }
        return !name.isEmpty();
    }

    /** Forgets all up to the end of this token, and reads the next. */
    void release() {
        end = source.release(end);
        advance();
    }

    /** Reads again the token that starts at a place. */
    void seek(int place) {
        end = place;
        advance();
    }

    String text() {
        return source.text(start, end);
    }

    boolean colonFollows() {
        int next = skipBlanks(end);
        return source.at(next) == ':' && source.at(next + 1) != '=';
    }

    boolean fatArrowFollows() {
        int next = skipBlanks(end);
        return source.at(next) == '=' && source.at(next + 1) == '>' && !isInName(source.at(next + 2));
    }

    void expect(Token wanted) {
        require(wanted);
        advance();
    }

    void require(Token wanted) {
        if (token != wanted) {
            throw unexpected(wanted.toString());
        }
    }

    boolean accept(Token wanted) {
        if (token != wanted) {
            return false;
        }
        advance();
        return true;
    }

    Refusal unexpected(String wanted) {
        String found = token == Token.END || token == Token.STRING ? token.toString() : "`" + Printer.cut(text()) + "`";
        return new Refusal(start, "expected " + wanted + ", found " + found);
    }

    void advance() {
        start = skipBlanks(end);
        end = start + 1;
        int first = source.at(start);
        token = isInName(first) || isQuote(start) ? name() : punctuation(first);
    }

    private Token punctuation(int first) {
        return switch (first) {
            case '(' -> Token.OPEN;
            case ')' -> Token.CLOSE;
            case '.' -> Token.DOT;
            case ',' -> Token.COMMA;
            case '[' -> Token.OPEN_SQUARE;
            case ']' -> Token.CLOSE_SQUARE;
            case '{' -> Token.OPEN_BRACE;
            case '}' -> Token.CLOSE_BRACE;
            case ':' -> source.at(end) == '=' ? upTo(end + 1, Token.DEFINE) : Token.COLON;
            case '"' -> upTo(endOfString(), Token.STRING);
            case '#' -> command();
            case Source.END -> upTo(start, Token.END);
            default -> throw strayCharacter();
        };
    }

    private Token upTo(int place, Token kind) {
        end = place;
        return kind;
    }

    private Refusal strayCharacter() {
        source.at(start + 3);
        int character = source.text(start, Math.min(start + 4, source.limit)).codePointAt(0);
        String shown = character > ' ' && character < 127
                ? "`" + (char) character + "`"
                : String.format(Locale.ROOT, "U+%04X", character);
        return new Refusal(start, "unexpected character " + shown + advice(character));
    }

    private static String advice(int character) {
        if (character == 0) {
            return "; the file is binary, or UTF-16 without a byte-order mark, so save it as UTF-8";
        } else if (character == 0xFFFD) {
            return "; the file may be in Latin-1 or Windows-1252, so save it as UTF-8";
        } else if (Character.isSpaceChar(character) || Character.getType(character) == Character.FORMAT) {
            return "; it is invisible, so write a plain space instead";
        }
        return character > 127 ? "; write such a name as {|name|}" : "";
    }

    private int skipBlanks(int from) {
        int place = from;
        while (true) {
            int c = source.at(place);
            if (c == ' ' || (c >= '\t' && c <= '\r') || c == DOS_END_MARK) {
                place++;
            } else if (c == '(' && source.at(place + 1) == ';') {
                place = endOfComment(place);
            } else {
                return place;
            }
        }
    }

    private int endOfComment(int opening) {
        int place = opening + 2;
        for (int depth = 1; depth > 0; place++) {
            int c = source.at(place);
            if (c == Source.END) {
                throw new Refusal(opening, "this comment is never closed; comments nest");
            } else if (c == '(' && source.at(place + 1) == ';') {
                depth++;
                place++;
            } else if (c == ';' && source.at(place + 1) == ')') {
                depth--;
                place++;
            }
        }
        return place;
    }

    private static boolean isInName(int c) {
        return CLASSES[c + 1] != 0;
    }

    private boolean isQuote(int place) {
        return source.at(place) == '{' && source.at(place + 1) == '|';
    }

    private Token name() {
        boolean canBeModule = scanName(start);
        int dot = Words.UNQUALIFIED;
        if (canBeModule && source.at(end) == '.' && (isInName(source.at(end + 1)) || isQuote(end + 1))) {
            dot = end;
            scanName(dot + 1);
        }
        word = words.find(source.bytes, start, dot, end);
        return word.token;
    }

    /** Moves the token's end past a name without a module, and tells whether that could be the name of one. */
    private boolean scanName(int from) {
        int place = from;
        if (isQuote(from)) {
            for (place += 2; source.at(place) != '|' || source.at(place + 1) != '}'; place++) {
                if (source.at(place) == Source.END || source.endsLine(place)) {
                    throw new Refusal(from, "this name has no `|}` on its line");
                }
            }
            end = place + 2;
            return true;
        }
        int common = IN_MODULE;
        for (int kind = CLASSES[source.at(place) + 1]; kind != 0; kind = CLASSES[source.at(++place) + 1]) {
            common &= kind;
        }
        end = place;
        return common != 0;
    }

    private int endOfString() {
        int place = start + 1;
        for (int c = source.at(place); c != '"'; c = source.at(place)) {
            if (c == Source.END) {
                throw new Refusal(start, "this string is never closed");
            }
            place += c == '\\' ? 2 : 1;
        }
        return place + 1;
    }

    private Token command() {
        int place = start + 1;
        while ((CLASSES[source.at(place) + 1] & IN_MODULE) != 0) {
            place++;
        }
        command = Command.startOf(source.text(start + 1, place));
        return upTo(
                command == Command.UNKNOWN ? place : start + 1 + command.name().length(), Token.COMMAND);
    }

    /** Passes over free text, to make its final dot the current token. */
    void skipToFinalDot() {
        int place = end;
        while (source.at(place) != '.' || !endsFreeText(place + 1)) {
            if (source.at(place++) == Source.END) {
                throw new Refusal(start, "this command has no final dot");
            }
        }
        seek(place);
    }

    /** A blank, or what can only start a comment or an item. A name after a dot makes a qualified name. */
    private boolean endsFreeText(int afterDot) {
        int c = source.at(afterDot);
        boolean startsItem = c == '#' || c == '[' || (c == '{' && !isQuote(afterDot));
        return c <= ' ' || c > 127 || startsItem || (c == '(' && source.at(afterDot + 1) == ';');
    }
}
