package dev.jnbe.dedukti.syntax;

import dev.jnbe.dedukti.kernel.Rule;
import dev.jnbe.dedukti.kernel.Signature;
import dev.jnbe.dedukti.kernel.Symbol;
import dev.jnbe.dedukti.kernel.Term;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads terms and patterns, and resolves their names as it goes. */
final class TermParser {
    private final Lexer lexer;
    private final Context context;
    private final Signature signature;

    /** How many variables are in scope. */
    private int depth;

    /** The arguments of all the applications that are being read. */
    private Term[] stack = new Term[64];

    private int top;

    /** While a left side is read: its {@code _} and {@code {t}}, which lie outside the rule's named variables. */
    private @Nullable List<Rule.Variable> anonymous;

    private int namedCount;

    /** While a {@code {t}} is read: how many λs of the left side it is under. It does not see them. */
    private int hidden;

    private boolean skipping;

    /** The levels of the named variables of the last left side, as they first occur in it. */
    final Set<Integer> occurrences = new LinkedHashSet<>();

    TermParser(Lexer lexer, Context context, Signature signature) {
        this.lexer = lexer;
        this.context = context;
        this.signature = signature;
    }

    /** Brings a variable into scope, and returns what {@link #unbind} needs. */
    int bind(Word name) {
        int shadowed = name.level;
        name.level = depth++;
        return shadowed;
    }

    void unbind(Word name, int shadowed) {
        name.level = shadowed;
        depth--;
    }

    /** The variables in scope are the rule's named ones; the others are added to the list. */
    Term leftSide(List<Rule.Variable> others) {
        anonymous = others;
        namedCount = depth;
        occurrences.clear();
        Term left = application();
        anonymous = null;
        return left;
    }

    Term term() {
        int place = lexer.start;
        Term head;
        if (isTypedBinder()) {
            Word name = binderAndColon();
            return abstraction(place, name, application());
        } else if (isBinder() && lexer.fatArrowFollows()) {
            Word name = lexer.word;
            lexer.advance();
            lexer.advance();
            return lambda(place, name, null);
        } else if (!lexer.accept(Token.OPEN)) {
            head = atom();
        } else if (isTypedBinder()) {
            int binderPlace = lexer.start;
            Word name = binderAndColon();
            Term domain = application();
            if (lexer.accept(Token.CLOSE)) {
                lexer.expect(Token.ARROW);
                return product(place, name, domain);
            } else if (lexer.accept(Token.DEFINE)) {
                Term value = closed(term());
                lexer.expect(Token.FAT_ARROW);
                return Term.Application.of(lambda(place, name, domain), value);
            }
            head = closed(abstraction(binderPlace, name, domain));
        } else {
            head = closed(term());
        }
        Term left = applied(head);
        if (!lexer.accept(Token.ARROW)) {
            return left;
        }
        depth++;
        Term codomain = term();
        depth--;
        return new Term.Product(place, signature, "", left, codomain);
    }

    /** Passes over a term whose names need not mean anything. */
    void skipTerm() {
        skipping = true;
        term();
        skipping = false;
    }

    private boolean isBinder() {
        return lexer.token == Token.NAME;
    }

    private boolean isTypedBinder() {
        return isBinder() && lexer.colonFollows();
    }

    private Word binderAndColon() {
        Word name = lexer.word;
        lexer.advance();
        lexer.advance();
        return name;
    }

    private Term closed(Term term) {
        lexer.expect(Token.CLOSE);
        return term;
    }

    private Term abstraction(int place, Word name, Term domain) {
        if (lexer.accept(Token.ARROW)) {
            return product(place, name, domain);
        } else if (lexer.accept(Token.FAT_ARROW)) {
            return lambda(place, name, domain);
        }
        throw lexer.unexpected("`->` or `=>` after the type of `" + Printer.cut(name.text) + "`");
    }

    private Term product(int place, Word name, Term domain) {
        return new Term.Product(place, signature, name.text, domain, under(name));
    }

    private Term lambda(int place, Word name, @Nullable Term domain) {
        return new Term.Lambda(place, name.text, domain, under(name));
    }

    private Term under(Word name) {
        int shadowed = bind(name);
        Term body = term();
        unbind(name, shadowed);
        return body;
    }

    Term application() {
        return applied(atom());
    }

    private Term applied(Term head) {
        int bottom = top;
        while (startsAtom()) {
            Term argument = atom();
            if (top == stack.length) {
                stack = Arrays.copyOf(stack, 2 * top);
            }
            stack[top++] = argument;
        }
        if (top == bottom) {
            return head;
        }
        Term[] arguments = new Term[top - bottom];
        System.arraycopy(stack, bottom, arguments, 0, arguments.length);
        top = bottom;
        return Term.Application.of(head, arguments);
    }

    private boolean startsAtom() {
        Token token = lexer.token;
        return token == Token.NAME
                || token == Token.QUALIFIED_NAME
                || token == Token.OPEN
                || token == Token.TYPE
                || (token == Token.OPEN_BRACE && anonymous != null);
    }

    private Term atom() {
        if (!startsAtom()) {
            throw lexer.unexpected(anonymous == null ? "a term" : "a pattern");
        } else if (lexer.accept(Token.OPEN)) {
            return closed(term());
        }
        int place = lexer.start;
        Term atom;
        if (anonymous != null && (lexer.token == Token.OPEN_BRACE || lexer.word.isUnderscore())) {
            atom = anonymousVariable(place, anonymous);
        } else {
            atom = lexer.token == Token.TYPE || skipping ? new Term.Sort(place, signature) : named(place, lexer.word);
        }
        lexer.advance();
        return atom;
    }

    private Term anonymousVariable(int place, List<Rule.Variable> others) {
        Term guard = null;
        if (lexer.accept(Token.OPEN_BRACE)) {
            anonymous = null;
            hidden = depth - namedCount;
            guard = term();
            hidden = 0;
            anonymous = others;
            lexer.require(Token.CLOSE_BRACE);
        }
        others.add(new Rule.Variable(guard == null ? "_" : "{...}", null, guard));
        return new Term.Variable(place, depth + others.size() - 1);
    }

    private Term named(int place, Word name) {
        if (name.level == Word.UNBOUND) {
            return new Term.Constant(place, name.symbol != null ? name.symbol : resolve(place, name));
        }
        int index = depth - 1 - name.level;
        if (name.level < namedCount) {
            index -= hidden;
            if (anonymous != null) {
                occurrences.add(name.level);
            }
        } else if (name.level < namedCount + hidden) {
            throw new Refusal(place, "`" + name.text + "` is bound outside the braces, so they cannot mention it");
        }
        return new Term.Variable(place, index);
    }

    private Symbol resolve(int place, Word name) {
        if (name.isUnderscore() && !context.declares(name.text)) {
            throw new Refusal(place, "`_` is not declared; it stands for any term only in the left side of a rule");
        }
        Symbol symbol = name.token == Token.NAME
                ? context.symbol(place, name.text)
                : context.symbol(place, name.module, name.text);
        name.symbol = symbol;
        return symbol;
    }
}
