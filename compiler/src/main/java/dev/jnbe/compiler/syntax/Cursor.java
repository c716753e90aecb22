package dev.jnbe.compiler.syntax;

import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.term.Head;
import dev.jnbe.runtime.term.Ints;
import dev.jnbe.runtime.text.Names;
import dev.jnbe.runtime.text.Place;
import dev.jnbe.runtime.text.Refusal;
import dev.jnbe.runtime.text.Source;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The parsers' place in the tokens, and the rule that says where an item ends. */
final class Cursor {
    private final Source source;
    private final Token[] tokens;
    private int position;
    private int itemStart;

    /** The brackets, and the {@code let}, {@code if} and {@code case}, that still wait for their end. */
    private final Ints open = new Ints();

    Cursor(Source source, boolean inLibrary) {
        this.source = source;
        this.tokens = Lexer.tokens(source, inLibrary).toArray(new Token[0]);
    }

    Token peek() {
        return tokens[position];
    }

    Token peek(int ahead) {
        return tokens[Math.min(position + ahead, tokens.length - 1)];
    }

    Token next() {
        Run.poll();
        return tokens[position < tokens.length - 1 ? position++ : position];
    }

    int position() {
        return position;
    }

    /** Notes that an item begins here, and returns the position. */
    int beginItem() {
        itemStart = position;
        return position;
    }

    /** Whether {@code std.name} begins so far ahead. It has no spaces. */
    boolean isQualified(int ahead) {
        Token first = peek(ahead);
        return first.isWord(Head.LIBRARY)
                && peek(ahead + 1).is(".")
                && peek(ahead + 2).isName()
                && peek(ahead + 2).at() == first.at() + Head.LIBRARY.length() + 1;
    }

    Place place(Token token) {
        return source.at(token.at());
    }

    boolean accept(String mark) {
        boolean found = peek().is(mark);
        position += found ? 1 : 0;
        return found;
    }

    void expect(String mark) {
        if (!accept(mark)) {
            throw expected("`" + mark + "`");
        }
    }

    Token name(String what) {
        if (!peek().isName()) {
            throw expected(what);
        }
        return next();
    }

    /** Whether this word has been passed since that position. */
    boolean hasPassed(String word, int start) {
        for (Token token : Arrays.asList(tokens).subList(start, position)) {
            if (token.isWord(word)) {
                return true;
            }
        }
        return false;
    }

    /** Whether the next token is a name of the same item. */
    boolean atName() {
        return peek().isName() && !atNewItem();
    }

    /** Consumes a token that opens something: until {@link #leave}, the item cannot end. */
    Token enter() {
        open.add(position);
        return next();
    }

    /** Whether this keyword opened the innermost thing that is open. */
    boolean isInside(String keyword) {
        return !open.isEmpty() && tokens[open.top()].isWord(keyword);
    }

    void leave() {
        open.pop();
    }

    /** Consumes the bracket that closes the innermost one. */
    void close(String bracket) {
        Token found = peek();
        if (!accept(bracket)) {
            Token opener = tokens[open.top()];
            if (found.kind() == Token.Kind.BAD || found.is(":")) {
                throw expected("`" + bracket + "`");
            }
            throw error(
                    opener,
                    "this `" + opener.text() + "` is not closed: expected `" + bracket + "` before " + found.described()
                            + (found.kind() == Token.Kind.END
                                    ? ""
                                    : " on line " + place(found).line())
                            + advice());
        }
        leave();
    }

    /** Whether the item ends here, given that it is complete if nothing is open. */
    boolean atNewItem() {
        return endsItem(0);
    }

    boolean endsItem(int ahead) {
        return open.isEmpty() && startsItem(ahead);
    }

    boolean startsItem(int ahead) {
        Token token = peek(ahead);
        if (!token.inFirstColumn()) {
            return false;
        }
        return token.kind() != Token.Kind.MARK
                || token.is("(")
                || token.is("[")
                || token.is("\\")
                || token.is("let")
                || isNegative(ahead);
    }

    boolean isNegative(int ahead) {
        return peek(ahead).is("-")
                && peek(ahead + 1).isName()
                && Names.isDigits(peek(ahead + 1).text());
    }

    Refusal expected(String what) {
        return expected(what, advice());
    }

    /** An item that stops short is at fault itself, and not the one after it. */
    Refusal expected(String what, String remedy) {
        Token found = peek();
        if (found.kind() == Token.Kind.BAD) {
            return error(found, found.text());
        }
        String text = source.text();
        int end = position > itemStart ? peek(-1).end() : found.at();
        int next = end;
        while (next < text.length() && text.charAt(next) != '\n' && Characters.isSpace(text.charAt(next))) {
            next++;
        }
        if (text.startsWith("-->", next)) {
            return new Refusal(
                    source.at(next),
                    "expected " + what + ", but `--` began a comment here; write `=` in a rule, and `->` elsewhere");
        }
        if (position > itemStart && found.kind() != Token.Kind.END && atNewItem()) {
            return new Refusal(source.at(end), "expected " + what + " before the end of the line" + remedy);
        }
        return error(found, "expected " + what + ", but found " + found.described() + remedy);
    }

    String advice() {
        return Habits.advice(peek(position > 0 ? -1 : 0), peek(), peek(1));
    }

    Refusal error(Token token, String message) {
        return new Refusal(place(token), message);
    }

    /** The habit from another language that has stopped the current item, if one has. */
    @Nullable
    Refusal habit() {
        Token word = Habits.falseKeyword(Arrays.asList(tokens).subList(itemStart, position), peek());
        if (word != null) {
            return error(word, Habits.complaint(word));
        }
        return peek().is(";") && (open.isEmpty() || peek(-1).is(";") || peek(-1).is("let") || peek(1).is(";"))
                ? error(peek(), Habits.SEMICOLON)
                : null;
    }

    /** After an error in the current item, goes on to where the next one seems to begin. */
    void recover() {
        int lets = 0;
        while (!open.isEmpty()) {
            lets += tokens[open.pop()].is("let") ? 1 : 0;
        }
        if (lets == 0) {
            // The parser may have run into the next item.
            while (position > itemStart && !startsItem(0)) {
                position--;
            }
        }
        for (int ahead = 0; lets > 0 && peek(ahead).kind() != Token.Kind.END; ahead++) {
            lets += peek(ahead).is("let") ? 1 : peek(ahead).is("in") ? -1 : 0;
            if (lets == 0) {
                position = Math.min(position + ahead + 2, tokens.length - 1);
            }
        }
        while (peek().kind() != Token.Kind.END && (position == itemStart || !startsItem(0))) {
            next();
        }
    }
}
