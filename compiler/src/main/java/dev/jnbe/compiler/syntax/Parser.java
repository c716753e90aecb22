package dev.jnbe.compiler.syntax;

import static java.util.Objects.requireNonNullElse;

import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.term.Expr;
import dev.jnbe.runtime.term.Item;
import dev.jnbe.runtime.term.Laws;
import dev.jnbe.runtime.term.TypeExpr;
import dev.jnbe.runtime.text.Place;
import dev.jnbe.runtime.text.Problem;
import dev.jnbe.runtime.text.Refusal;
import dev.jnbe.runtime.text.Source;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Parses a {@code .lam} text into items. After an error it goes on with the next item. */
public final class Parser {
    /** After so many errors the rest are likely to be noise. */
    public static final int MAX_PROBLEMS = 50;

    /** The end of a message about a line that starts with {@code when}, under a rule. */
    public static final String INDENT_WHEN = "; a `when` in column 1 starts a new item, so indent it";

    /** Loads a file as soon as its import is read, since its definitions may turn keywords into names. */
    public interface Importer {
        /** Returns the soft keywords that the file and its imports declare. */
        Collection<String> load(Item.Import item);
    }

    private final Cursor in;
    private final TermParser terms;
    private final TypeParser types;
    private final List<Item> items = new ArrayList<>();

    /** The habits that have been reported. One message serves for each. */
    private final Set<String> habits = new HashSet<>();

    /** {@code keywordsAsNames} are the soft keywords that have been defined before this text. */
    public Parser(Source source, Collection<String> keywordsAsNames) {
        this(source, keywordsAsNames, false);
    }

    /** For the source of a library, which can name the runtime's own functions. */
    public static Parser ofLibrary(Source source) {
        return new Parser(source, List.of(), true);
    }

    private Parser(Source source, Collection<String> keywordsAsNames, boolean inLibrary) {
        Run.beforeRecursion(source.text().length());
        in = new Cursor(source, inLibrary);
        terms = new TermParser(in);
        types = new TypeParser(in);
        for (String name : keywordsAsNames) {
            terms.bind(name);
        }
    }

    /** The whole text as one term. */
    public Expr term() {
        try {
            Expr term = terms.term();
            end("the end of the term");
            return term;
        } catch (Refusal refusal) {
            throw requireNonNullElse(in.habit(), refusal);
        }
    }

    /** The whole text as one type. */
    public TypeExpr type() {
        TypeExpr type = types.type();
        end("the end of the type");
        return type;
    }

    private void end(String what) {
        if (in.peek().kind() != Token.Kind.END) {
            throw in.expected(what);
        }
    }

    public List<Item> items(Importer importer, List<Problem> problems) {
        while (in.peek().kind() != Token.Kind.END && problems.size() < MAX_PROBLEMS) {
            int start = in.beginItem();
            boolean stray =
                    in.peek().isWord("when") && !items.isEmpty() && items.get(items.size() - 1) instanceof Item.Rule;
            int scope = terms.scope();
            try {
                item(importer);
                if (!in.atNewItem()) {
                    throw trailing(start);
                }
            } catch (Refusal refusal) {
                report(refusal, stray ? INDENT_WHEN : "", problems);
                terms.restore(scope);
                in.recover();
            }
            terms.setInRule(false);
        }
        return items;
    }

    private void report(Refusal refusal, String remedy, List<Problem> problems) {
        Refusal habit = in.habit();
        for (Problem problem : (habit != null ? habit : refusal).problems()) {
            // A token that stops one item may begin the next, and stop that too.
            boolean repeated = !problems.isEmpty()
                    && problems.get(problems.size() - 1).place().equals(problem.place());
            if (!repeated && (habit == null || habits.add(problem.message()))) {
                problems.add(Problem.error(problem.place(), problem.message() + remedy));
            }
        }
    }

    private Refusal trailing(int start) {
        Token token = in.peek();
        if (token.is(")") || token.is("]") || token.is("}")) {
            return in.error(token, "this " + token.described() + " closes nothing");
        }
        if (token.is("=") && in.hasPassed("where", start)) {
            return in.error(token, "unexpected `=`: there is no `where`; write `let name = value in body`");
        }
        if (token.is("=")) {
            return in.error(
                    token,
                    "unexpected `=`: a clause starts in column 1 with a name and patterns, and"
                            + " `==` compares integers and strings");
        }
        if (token.is("<>")) {
            return in.error(
                    token,
                    "`<>` belongs in an `assert`, or after a `when` that is not in column 1; `!=` compares integers and strings");
        }
        if (token.isWord("then") || token.isWord("of")) {
            String opener = token.isWord("of") ? "case" : "if";
            return in.error(
                    token,
                    "this " + token.described() + " has no `" + opener + "`, or `" + opener + "` is a name here");
        }
        return in.expected("the end of the item");
    }

    private void item(Importer importer) {
        Token first = in.peek();
        Place place = in.place(first);
        switch (first.isName() ? first.text() : "") {
            case "import" -> importItem(importer, place);
            case "use" -> use(place);
            case "data" -> data(place);
            case "symbol" -> symbols();
            case "rule" -> rule(place);
            case "assert" -> {
                in.next();
                items.add(new Item.Assert(condition(), place));
            }
            case "long" -> {
                in.next();
                items.add(new Item.Expand(terms.term(), in.accept(":") ? types.type() : null, place));
            }
            default -> {
                if (first.isName() && in.peek(1).is(":")) {
                    in.next();
                    in.next();
                    items.add(new Item.Signature(first.text(), types.type(), place));
                } else if (atClause()) {
                    clause(place);
                } else {
                    items.add(new Item.Normalise(terms.term(), place));
                }
            }
        }
    }

    private void importItem(Importer importer, Place place) {
        in.next();
        if ((in.peek().isWord("std") || in.peek().isWord("text")) && !in.peek(1).is(".")) {
            items.add(new Item.ImportLibrary(in.next().text(), place));
            return;
        }
        if (in.peek().kind() != Token.Kind.PATH) {
            throw in.expected("a path in double quotes, `std` or `text`");
        }
        Item.Import item = new Item.Import(in.next().text(), place);
        items.add(item);
        for (String name : importer.load(item)) {
            terms.bind(name);
        }
    }

    private void use(Place place) {
        in.next();
        if (!in.peek().isWord("strict") && !in.peek().isWord("eta")) {
            throw in.expected("`strict` or `eta`");
        }
        items.add(new Item.Use(in.next().text(), place));
    }

    private void data(Place place) {
        in.next();
        String name = in.name("the name of the type").text();
        List<String> parameters = new ArrayList<>();
        while (in.atName()) {
            parameters.add(in.next().text());
        }
        List<Item.Constructor> constructors = new ArrayList<>();
        while (in.accept(constructors.isEmpty() ? "=" : "|")) {
            Token constructor = in.name("a constructor");
            terms.bind(constructor.text());
            constructors.add(new Item.Constructor(constructor.text(), types.atoms(), in.place(constructor)));
        }
        items.add(new Item.Data(name, parameters, constructors, place));
    }

    private void symbols() {
        in.next();
        List<Token> names = new ArrayList<>();
        do {
            names.add(in.name("the name of a symbol"));
        } while (in.atName());
        Laws laws = laws();
        TypeExpr type = in.accept(":") ? types.type() : null;
        laws = laws == Laws.NONE ? laws() : laws;
        for (Token name : names) {
            terms.bind(name.text());
            items.add(new Item.Uninterpreted(name.text(), laws == Laws.NONE ? 0 : 2, laws, in.place(name)));
            if (type != null) {
                items.add(new Item.Signature(name.text(), type, in.place(name)));
            }
        }
    }

    /** A bracket in column 1 starts a query. */
    private Laws laws() {
        if (in.atNewItem() || !in.accept("[")) {
            return Laws.NONE;
        }
        boolean associative = acceptWord("assoc");
        if (!acceptWord("comm")) {
            throw in.expected("`comm`", "; the laws of a symbol are `[comm]` or `[assoc comm]`");
        }
        associative = associative || acceptWord("assoc");
        in.expect("]");
        return associative ? Laws.ASSOCIATIVE : Laws.COMMUTATIVE;
    }

    private boolean acceptWord(String word) {
        boolean found = in.peek().isWord(word);
        if (found) {
            in.next();
        }
        return found;
    }

    private void rule(Place place) {
        in.next();
        int scope = terms.scope();
        terms.setInRule(true);
        List<String> variables = new ArrayList<>();
        if (in.peek().isWord("forall")) {
            in.next();
            while (in.peek().isName()) {
                terms.bind(in.peek().text());
                variables.add(in.next().text());
            }
            if (!in.accept(".")) {
                throw in.expected("`.` after the variables of `forall`");
            }
        }
        Expr left = terms.term();
        in.expect("=");
        Expr right = terms.term();
        List<Item.Condition> conditions = new ArrayList<>();
        if (in.peek().isWord("when") && !in.atNewItem()) {
            in.next();
            do {
                conditions.add(condition());
            } while (in.accept(","));
        }
        terms.restore(scope);
        items.add(new Item.Rule(variables, left, right, conditions, place));
    }

    private Item.Condition condition() {
        Expr left = terms.term();
        if (!in.peek().is("=") && !in.peek().is("<>")) {
            String advice = in.advice();
            throw in.expected("`=` or `<>`", advice.isEmpty() ? "; to test a truth value, add `= True`" : advice);
        }
        return new Item.Condition(left, in.next().is("="), terms.term());
    }

    /** Whether a name and what may be patterns lead up to a {@code =}. */
    private boolean atClause() {
        int depth = 0;
        for (int ahead = 1; in.peek().isName(); ahead++) {
            Token token = in.peek(ahead);
            if (token.kind() == Token.Kind.END || token.is("let") || (depth == 0 && in.startsItem(ahead))) {
                return false;
            }
            if (token.is("=")) {
                return true;
            }
            if (in.isQualified(ahead)) {
                ahead++;
            } else if (token.is("(") || token.is("[")) {
                depth++;
            } else if (token.is(")") || token.is("]")) {
                depth--;
            } else if (depth <= 0
                    && !token.isName()
                    && token.kind() != Token.Kind.STRING
                    && !token.is("::")
                    && !token.is("-")) {
                return false;
            }
        }
        return false;
    }

    private void clause(Place place) {
        String name = in.next().text();
        terms.bind(name);
        int scope = terms.scope();
        List<Expr> patterns = new ArrayList<>();
        while (!in.accept("=")) {
            if (in.peek().is("::") || in.peek().is("-")) {
                throw in.error(in.peek(), "a clause's pattern with " + in.peek().described() + " needs parentheses");
            }
            patterns.add(terms.pattern(true));
        }
        items.add(new Item.Clause(name, patterns, terms.term(), place));
        terms.restore(scope);
    }
}
