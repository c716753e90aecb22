package dev.jnbe.compiler.translate;

import static java.util.Objects.requireNonNull;

import dev.jnbe.compiler.core.Function;
import dev.jnbe.compiler.core.Node;
import dev.jnbe.compiler.core.Nodes;
import dev.jnbe.compiler.core.Primitive;
import dev.jnbe.compiler.load.SourceFile;
import dev.jnbe.compiler.match.MatchCompiler;
import dev.jnbe.compiler.match.Row;
import dev.jnbe.compiler.resolve.Definition;
import dev.jnbe.runtime.domain.Symbol;
import dev.jnbe.runtime.domain.Unit;
import dev.jnbe.runtime.term.Expr;
import dev.jnbe.runtime.term.Item;
import dev.jnbe.runtime.term.Operator;
import dev.jnbe.runtime.text.Place;
import java.util.ArrayList;
import java.util.List;

/** Turns the definitions of a unit into functions: clauses first, then rules, then the stuck call. */
public final class Translator {
    private final Globals globals;

    private Translator(Unit unit) {
        this.globals = new Globals(unit);
    }

    /** The definitions are in the order of the unit's symbols. Returns a function for each that has code. */
    public static List<Function> translate(List<Definition> definitions, Unit unit) {
        Translator translator = new Translator(unit);
        List<Function> functions = new ArrayList<>();
        for (Symbol symbol : unit.symbols()) {
            if (symbol.heading().hasCode()) {
                functions.add(translator.globals.declare(symbol, origin(definitions.get(symbol.index()))));
            }
        }
        for (Function function : functions) {
            Symbol symbol = requireNonNull(function.symbol);
            function.body = translator.body(definitions.get(symbol.index()), function, symbol);
        }
        return functions;
    }

    /** A query, as the one function of its unit. */
    public static Function translate(Expr query, boolean strict, Unit unit) {
        Globals globals = new Globals(unit);
        Symbol symbol = unit.symbols().get(0);
        Function function = globals.declare(symbol, new Function.Origin(symbol.name(), "", 0, !strict));
        function.body = new Terms(globals, strict).term(query);
        return function;
    }

    private static Function.Origin origin(Definition definition) {
        boolean lazy = !definition.file.isStrict();
        Place place = definition.place;
        for (Definition.Rule rule : definition.rules) {
            lazy |= !rule.file().isStrict();
        }
        if (definition.clauses.isEmpty() && !definition.rules.isEmpty()) {
            place = definition.rules.get(0).item().place();
        }
        return new Function.Origin(
                definition.name, SourceFile.shorten(place.source().name()), Math.max(1, place.line()), lazy);
    }

    private Node body(Definition definition, Function function, Symbol symbol) {
        Node stuck = Globals.stuckCall(symbol, function.parameters);
        if (function.arity() > 2) {
            stuck = cold(function, stuck);
        }
        Operator operator = symbol.operator();
        if (operator != null) {
            Node[] operands = function.parameters.toArray(new Node[0]);
            return new Node.If(
                    Primitive.COMPUTES.with(operator.ordinal(), operands),
                    new Terms(globals, true).reduced(Primitive.OPERATE.with(operator.ordinal(), operands)),
                    cold(function, rules(definition, function, true, stuck)));
        }
        if (definition.clauses.isEmpty()) {
            return rules(definition, function, false, stuck);
        }
        if (!definition.rules.isEmpty()) {
            stuck = cold(function, rules(definition, function, true, stuck));
        }
        return clauses(definition, function, stuck);
    }

    private static Node cold(Function function, Node body) {
        return new Node.Call(
                function.part(Function.Role.COLD, function.parameters, body), new ArrayList<>(function.parameters));
    }

    /** A variable for each argument; a wide function has to take them out of its frame. */
    private static List<Node.Var> arguments(Definition definition, Function function) {
        if (definition.arity() == function.arity()) {
            return function.parameters;
        }
        List<Node.Var> arguments = new ArrayList<>();
        for (int i = 0; i < definition.arity(); i++) {
            arguments.add(new Node.Var("argument"));
        }
        return arguments;
    }

    private static Node unpacked(Function function, List<Node.Var> arguments, Node body) {
        return arguments == function.parameters
                ? body
                : Nodes.unpack(Primitive.ITEM, function.parameters.get(0), arguments, body);
    }

    private Node clauses(Definition definition, Function function, Node stuck) {
        List<Node.Var> arguments = arguments(definition, function);
        Occurrences occurrences = new Occurrences();
        List<Row> rows = new ArrayList<>();
        for (Item.Clause clause : definition.clauses) {
            Patterns patterns = new Patterns(globals, occurrences);
            for (int i = 0; i < clause.patterns().size(); i++) {
                patterns.match(clause.patterns().get(i), arguments.get(i));
            }
            Terms terms = new Terms(globals, definition.file.isStrict());
            terms.bind(patterns.binders, patterns.values);
            Expr body = clause.body();
            for (Node.Var argument : arguments.subList(clause.patterns().size(), arguments.size())) {
                Expr.Lambda lambda = (Expr.Lambda) body;
                terms.bind(lambda.parameter(), argument);
                body = lambda.body();
            }
            Node result = terms.reduced(terms.term(body, definition.keepsCallsFolded() ? stuck : null));
            rows.add(new Row(patterns.steps, true, patterns.named(), result));
        }
        return unpacked(function, arguments, MatchCompiler.compile(rows, stuck));
    }

    private Node rules(Definition definition, Function function, boolean bounce, Node stuck) {
        List<Node.Var> arguments = arguments(definition, function);
        Occurrences occurrences = new Occurrences();
        List<Row> rows = new ArrayList<>();
        for (Definition.Rule rule : definition.rules) {
            rows.add(new RuleRow(globals, occurrences, requireNonNull(function.symbol), rule).build(arguments, bounce));
        }
        return unpacked(function, arguments, MatchCompiler.compile(rows, stuck));
    }
}
