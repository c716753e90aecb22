package dev.jnbe.dedukti.syntax;

import dev.jnbe.dedukti.kernel.Rule;
import dev.jnbe.dedukti.kernel.Term;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the rules that stand before one dot. */
final class RuleParser {
    private static final int NONE = -1;

    /** A variable in the square brackets. {@code annotation} is the place of its type, or {@link #NONE}. */
    private record Declared(Word name, int place, int annotation, int shadowed) {}

    private final Lexer lexer;
    private final TermParser terms;
    private final Context context;
    private String firstHead = "";

    RuleParser(Lexer lexer, TermParser terms, Context context) {
        this.lexer = lexer;
        this.terms = terms;
        this.context = context;
    }

    Entry rules() {
        List<Rule> rules = new ArrayList<>();
        do {
            rules.add(rule());
        } while (lexer.token == Token.OPEN_SQUARE || lexer.token == Token.OPEN_BRACE);
        return new Entry.Rules((rules.size() == 1 ? "a rule for " : "rules for ") + firstHead, rules);
    }

    private Rule rule() {
        if (lexer.accept(Token.OPEN_BRACE)) {
            lexer.expect(lexer.token == Token.QUALIFIED_NAME ? Token.QUALIFIED_NAME : Token.NAME);
            lexer.expect(Token.CLOSE_BRACE);
        }
        List<Declared> declared = declarations();
        if (firstHead.isEmpty()) {
            firstHead = lexer.text();
        }
        List<Rule.Variable> anonymous = new ArrayList<>();
        Term left = terms.leftSide(anonymous);
        lexer.require(Token.LONG_ARROW);
        int arrow = lexer.start;

        List<Rule.Variable> variables = new ArrayList<>();
        for (int level = 0; level < declared.size(); level++) {
            Declared variable = declared.get(level);
            if (!terms.occurrences.contains(level)) {
                unused(variable, anonymous);
            }
            variables.add(0, new Rule.Variable(variable.name.text, annotation(declared, level), null));
        }
        variables.addAll(anonymous);

        enterScope(declared, declared.size());
        lexer.seek(arrow);
        lexer.advance();
        Term right = terms.term();
        for (int level = declared.size() - 1; level >= 0; level--) {
            terms.unbind(declared.get(level).name, declared.get(level).shadowed);
        }
        return new Rule(variables, left, right);
    }

    /** Binds the variables. Their types are read later, since the left side decides what is in scope there. */
    private List<Declared> declarations() {
        List<Declared> declared = new ArrayList<>();
        lexer.expect(Token.OPEN_SQUARE);
        while (lexer.token != Token.CLOSE_SQUARE) {
            if (!declared.isEmpty()) {
                lexer.expect(Token.COMMA);
            }
            Word name = lexer.word;
            int place = lexer.start;
            lexer.expect(Token.NAME);
            int annotation = lexer.accept(Token.COLON) ? lexer.start : NONE;
            while (!endsDeclaration()) {
                if (annotation == NONE || lexer.token == Token.DOT || lexer.token == Token.END) {
                    throw lexer.unexpected("`,` or `]`");
                }
                lexer.advance();
            }
            declared.add(new Declared(name, place, annotation, terms.bind(name)));
        }
        lexer.advance();
        return declared;
    }

    private boolean endsDeclaration() {
        return lexer.token == Token.COMMA || lexer.token == Token.CLOSE_SQUARE;
    }

    /** That of a variable which the left side does not use is dropped with it. */
    private @Nullable Term annotation(List<Declared> declared, int level) {
        if (declared.get(level).annotation == NONE) {
            return null;
        }
        lexer.seek(declared.get(level).annotation);
        Term type = null;
        if (terms.occurrences.contains(level)) {
            enterScope(declared, level);
            type = terms.term();
        } else {
            terms.skipTerm();
        }
        if (!endsDeclaration()) {
            throw lexer.unexpected("`,` or `]`");
        }
        return type;
    }

    /**
     * Leaves in scope the variables that come before a level, in the brackets or on the left. One that the left side
     * does not use hides no symbol; where there is none it stays, so that its use gets a better message.
     */
    private void enterScope(List<Declared> declared, int level) {
        for (Declared variable : declared) {
            variable.name.level = Word.UNBOUND;
        }
        for (int other = 0; other < level; other++) {
            Word name = declared.get(other).name;
            if (terms.occurrences.contains(other) || !context.declares(name.text)) {
                name.level = other;
            }
        }
        for (int other : terms.occurrences) {
            if (other == level) {
                break;
            }
            declared.get(other).name.level = other;
        }
    }

    private void unused(Declared variable, List<Rule.Variable> anonymous) {
        String message = "the variable `" + variable.name.text + "` is matched nowhere in the left side";
        for (Rule.Variable other : anonymous) {
            if (other.guard() != null) {
                throw new Refusal(variable.place, message + ", which a rule with `{...}` does not allow");
            }
        }
        context.warn(variable.place, message + ", and is dropped");
    }
}
