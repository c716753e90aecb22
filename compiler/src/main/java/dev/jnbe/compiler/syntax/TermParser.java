package dev.jnbe.compiler.syntax;

import dev.jnbe.runtime.term.Decimals;
import dev.jnbe.runtime.term.Environment;
import dev.jnbe.runtime.term.Expr;
import dev.jnbe.runtime.term.Head;
import dev.jnbe.runtime.term.Operator;
import dev.jnbe.runtime.term.Scalar;
import dev.jnbe.runtime.text.Names;
import java.util.ArrayList;
import java.util.List;

/** Parses terms. Patterns are parsed as terms too, and checked when names are resolved. */
final class TermParser {
    private static final int AND = Operator.COMPARISON - 1;
    private static final int OR = AND - 1;

    private final Cursor in;

    /** The soft keywords that are names here: those that are defined, and above them those that are bound. */
    private final Environment<String> keywordsAsNames = new Environment<>();

    private boolean inPattern;
    private boolean inRule;

    TermParser(Cursor in) {
        this.in = in;
    }

    void bind(String name) {
        if (Names.isSoftKeyword(name)) {
            keywordsAsNames.bind(name, name);
        }
    }

    int scope() {
        return keywordsAsNames.depth();
    }

    void restore(int scope) {
        keywordsAsNames.restore(scope);
        inPattern = false;
    }

    void setInRule(boolean rule) {
        inRule = rule;
    }

    Expr term() {
        return operations(OR);
    }

    /** A whole pattern, or one that is an atom. Its names stay bound until {@link #restore}. */
    Expr pattern(boolean atom) {
        inPattern = true;
        Expr pattern = atom ? atom() : term();
        inPattern = false;
        return pattern;
    }

    private Expr operations(int loosest) {
        Expr left = application();
        while (in.peek().kind() == Token.Kind.MARK && !in.atNewItem()) {
            Token token = in.peek();
            Operator operator = Operator.spelled(token.text());
            if (token.is("::") && loosest <= Operator.CONS) {
                in.next();
                left = Expr.cons(left, operations(Operator.CONS), left.at());
            } else if (token.is("&&") && loosest <= AND) {
                in.next();
                left = Expr.conditional(left, operations(AND), new Expr.Builtin(Head.FALSE, token.at()), token.at());
            } else if (token.is("||") && loosest <= OR) {
                in.next();
                left = Expr.conditional(left, new Expr.Builtin(Head.TRUE, token.at()), operations(OR), token.at());
            } else if (operator != null && loosest <= operator.precedence()) {
                in.next();
                Expr right = operations(operator == Operator.JOIN ? Operator.CONS : operator.precedence() + 1);
                left = new Expr.Operation(operator, left, right, token.at());
                if (operator.isComparison() && in.peek().kind() == Token.Kind.MARK) {
                    Operator following = Operator.spelled(in.peek().text());
                    if (following != null && following.isComparison()) {
                        throw in.error(in.peek(), "comparisons do not chain; put one of them in parentheses");
                    }
                }
            } else {
                break;
            }
        }
        return left;
    }

    private Expr application() {
        if (atBinding()) {
            return binding();
        }
        Expr result;
        if (in.isNegative(0)) {
            int at = in.next().at();
            result = new Expr.Literal(Scalar.of(Decimals.parse(in.next().text()).negate()), at);
        } else {
            result = atom();
        }
        while (!in.atNewItem()) {
            if (atBinding()) {
                return new Expr.Apply(result, binding(), result.at());
            }
            if (!atAtom()) {
                break;
            }
            result = new Expr.Apply(result, atom(), result.at());
        }
        return result;
    }

    private boolean isKeyword(Token token) {
        return token.isName()
                && !inPattern
                && (Names.isSoftKeyword(token.text())
                        ? keywordsAsNames.find(token.text()) == null
                        : inRule && token.text().equals("when"));
    }

    private boolean atKeyword(String keyword) {
        return in.peek().isWord(keyword) && isKeyword(in.peek());
    }

    private boolean atAtom() {
        Token token = in.peek();
        return token.isName() ? !isKeyword(token) : token.is("(") || token.is("[") || token.kind() == Token.Kind.STRING;
    }

    private boolean atBinding() {
        Token token = in.peek();
        if (token.isWord("fix")) {
            int names = namesFrom(1, 0);
            return names >= 2 && in.peek(1 + names).is(".");
        }
        return token.is("\\") || token.is("let") || atKeyword("if") || atKeyword("case");
    }

    /** Counts a run of names. Once it has those that make the term complete, it stops at a new item. */
    private int namesFrom(int ahead, int needed) {
        int count = 0;
        int beforeBranch = -1;
        while (in.peek(ahead + count).isName() && (count < needed || !in.endsItem(ahead + count))) {
            Token token = in.peek(ahead + count);
            if (beforeBranch < 0 && startsBranch(token)) {
                beforeBranch = count;
            } else if (beforeBranch >= 0 && token.isWord("fix")) {
                // The dot of `then fix f x.` is not that of a λ before the `then`.
                return beforeBranch;
            }
            count++;
        }
        return count;
    }

    private boolean startsBranch(Token token) {
        return (token.isWord("then") || token.isWord("else")) && isKeyword(token) && in.isInside("if");
    }

    private Expr atom() {
        if (!atAtom()) {
            if (in.peek().is("-") && !inPattern) {
                throw in.error(in.peek(), "only an integer can be negative; write `0 - x` to negate a term");
            }
            throw in.expected(inPattern ? "a pattern" : "a term");
        }
        if (in.isQualified(0)) {
            return qualified();
        }
        if (in.peek().isName()) {
            Token name = in.next();
            if (inPattern) {
                bind(name.text());
            }
            return new Expr.Name(name.text(), name.at());
        }
        if (in.peek().kind() == Token.Kind.STRING) {
            Token string = in.next();
            return new Expr.Literal(Scalar.of(string.text()), string.at());
        }
        Token bracket = in.enter();
        if (bracket.is("[")) {
            List<Expr> elements = new ArrayList<>();
            while (elements.isEmpty() ? !in.peek().is("]") : in.accept(",")) {
                elements.add(term());
            }
            in.close("]");
            return Expr.list(elements, bracket.at());
        }
        Expr inner = term();
        if (in.accept(",")) {
            inner = Expr.pair(inner, term(), bracket.at());
            if (in.peek().is(",")) {
                throw in.error(in.peek(), "a pair has two parts; nest pairs for more: (a, (b, c))");
            }
        }
        in.close(")");
        return inner;
    }

    private Expr qualified() {
        int at = in.next().at();
        in.next();
        Token name = in.next();
        if (name.text().contains("'")) {
            throw in.error(name, "the standard library has no " + name.described());
        }
        return new Expr.Builtin(name.text(), at);
    }

    private Expr binding() {
        if (inPattern) {
            throw in.expected("a pattern");
        }
        int scope = scope();
        Expr result =
                switch (in.peek().text()) {
                    case "\\" -> lambda();
                    case "fix" -> fix();
                    case "let" -> let();
                    case "if" -> conditional();
                    default -> match();
                };
        restore(scope);
        return result;
    }

    private List<String> binders(int count) {
        List<String> names = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            names.add(in.name("a name to bind").text());
            bind(names.get(i));
        }
        return names;
    }

    private Expr lambda() {
        int at = in.next().at();
        int count = namesFrom(0, 2);
        boolean dotted = count > 0 && (in.peek(count).is(".") || in.peek(count).is("->"));
        List<String> parameters = binders(dotted ? count : 1);
        if (dotted) {
            in.next();
        }
        return Expr.lambda(parameters, term(), at);
    }

    private Expr fix() {
        int at = in.next().at();
        List<String> names = binders(namesFrom(0, 0));
        in.next();
        return new Expr.Fix(names.get(0), names.subList(1, names.size()), term(), at);
    }

    private Expr let() {
        Token keyword = in.enter();
        List<Token> names = new ArrayList<>();
        List<Expr> values = new ArrayList<>();
        do {
            Token name = in.name("a name to bind");
            bind(name.text());
            int scope = scope();
            List<String> parameters = binders(namesFrom(0, 0));
            if (in.peek().is("(") || in.peek().is("[")) {
                throw in.error(in.peek(), "a `let` takes no patterns: bind a name, and match it with `case`");
            }
            in.expect("=");
            names.add(name);
            values.add(Expr.lambda(parameters, term(), name.at()));
            restore(scope);
        } while (in.accept(";") && !in.peek().is("in") && in.peek().kind() != Token.Kind.END);
        if (in.peek().is("=")) {
            throw in.error(in.peek(), "a `;` is missing before this binding, or else the `in` of the `let` before it");
        }
        if (in.peek().kind() == Token.Kind.END) {
            throw in.error(keyword, "this `let` has no `in`");
        }
        if (!in.accept("in")) {
            throw in.expected("`;` or `in`");
        }
        in.leave();
        Expr result = term();
        for (int i = names.size() - 1; i >= 0; i--) {
            result = new Expr.Let(
                    names.get(i).text(), values.get(i), result, names.get(i).at());
        }
        return result;
    }

    private Expr conditional() {
        Token keyword = in.enter();
        Expr condition = term();
        continuation(keyword, "then");
        Expr then = term();
        continuation(keyword, "else");
        in.leave();
        return Expr.conditional(condition, then, term(), keyword.at());
    }

    private void continuation(Token opener, String keyword) {
        if (in.peek().kind() == Token.Kind.BAD) {
            throw in.expected(keyword);
        }
        if (!atKeyword(keyword)) {
            String cause = keywordsAsNames.find(keyword) == null ? "" : ", because `" + keyword + "` is a name here";
            throw in.error(opener, "this `" + opener.text() + "` has no `" + keyword + "`" + cause);
        }
        in.next();
    }

    private Expr match() {
        Token keyword = in.enter();
        Expr scrutinee = term();
        continuation(keyword, "of");
        in.leave();
        if (!in.peek().is("{")) {
            throw in.expected("`{` before the branches");
        }
        in.enter();
        List<Expr.Branch> branches = new ArrayList<>();
        do {
            int scope = scope();
            Expr pattern = pattern(false);
            in.expect("->");
            branches.add(new Expr.Branch(pattern, term()));
            restore(scope);
        } while (in.accept(";") && !in.peek().is("}"));
        if (in.peek().is("->")) {
            throw in.error(in.peek(), "a `;` is missing before this branch");
        }
        in.close("}");
        return new Expr.Case(scrutinee, branches, keyword.at());
    }
}
