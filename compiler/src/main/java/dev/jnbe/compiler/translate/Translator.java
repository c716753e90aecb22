package dev.jnbe.compiler.translate;

import static java.util.Objects.requireNonNull;

import dev.jnbe.compiler.core.Function;
import dev.jnbe.compiler.core.Node;
import dev.jnbe.compiler.core.Nodes;
import dev.jnbe.compiler.core.Primitive;
import dev.jnbe.compiler.core.Sort;
import dev.jnbe.compiler.load.SourceFile;
import dev.jnbe.compiler.match.Exits;
import dev.jnbe.compiler.match.MatchCompiler;
import dev.jnbe.compiler.match.Row;
import dev.jnbe.compiler.resolve.Definition;
import dev.jnbe.runtime.link.Link;
import dev.jnbe.runtime.link.Linkage;
import dev.jnbe.runtime.link.Symbol;
import dev.jnbe.runtime.term.Expr;
import dev.jnbe.runtime.term.Item;
import dev.jnbe.runtime.term.Laws;
import dev.jnbe.runtime.term.Operator;
import dev.jnbe.runtime.text.Place;
import dev.jnbe.runtime.value.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns definitions into functions: clauses first, then rules, then the stuck call. */
public final class Translator {
    private final Reach reach;
    private final Map<Symbol, @Nullable Function> functions = new HashMap<>();
    private final List<Function> declared = new ArrayList<>();
    private final List<Definition> definitions = new ArrayList<>();
    private int translated;

    /** Those of the definition that is being translated. */
    private Globals globals;

    public Translator(Reach reach, Linkage linkage) {
        this.reach = reach;
        this.globals = new Globals(linkage, this, Map.of());
    }

    /** Enters a function, whose body comes later. */
    public Function add(Symbol symbol, Definition definition) {
        Function function =
                new Function(origin(definition), Function.Role.DECLARED, symbol, Globals.parameters(symbol));
        functions.put(symbol, function);
        declared.add(function);
        definitions.add(definition);
        return function;
    }

    public boolean has(Symbol symbol) {
        return functions.containsKey(symbol);
    }

    @Nullable
    Function function(Symbol symbol, Globals caller) {
        if (!functions.containsKey(symbol)) {
            Definition definition = symbol.heading().isConstructor() ? null : reach.admit(symbol);
            functions.put(symbol, definition != null ? add(symbol, definition) : caller.outside(symbol, reach));
        }
        return functions.get(symbol);
    }

    /** Translates those that have been entered, and those that they bring along. Returns all so far. */
    public List<Function> finish() {
        for (; translated < declared.size(); translated++) {
            Function function = declared.get(translated);
            Symbol symbol = requireNonNull(function.symbol);
            globals = new Globals(symbol.unit().linkage(), this, Map.of());
            function.body = body(definitions.get(translated), function, symbol);
        }
        return declared;
    }

    /** A closed term, as a function of a dummy. The heads that the map has stand for its values. */
    public Function term(Expr term, Map<String, Value> values, Linkage linkage, boolean strict) {
        Function.Origin origin = new Function.Origin("$query", "", 0, !strict);
        Function function = new Function(origin, Function.Role.LOCAL, null, List.of(new Node.Var("_")));
        function.body = new Terms(new Globals(linkage, this, values), strict).term(term);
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
        if (symbol.heading().laws() != Laws.NONE) {
            return modulo(definition, function.parameters, symbol);
        }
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
        if (definition.rules.isEmpty()) {
            return clauses(definition, function, new Exits(stuck, null));
        }
        return clauses(
                definition, function, new Exits(cold(function, rules(definition, function, true, stuck)), stuck));
    }

    static Node cold(Function function, Node body) {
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

    private Node clauses(Definition definition, Function function, Exits stuck) {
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
        return unpacked(function, arguments, MatchCompiler.compile(rows, new Exits(stuck, stuck)));
    }

    /** The rules of a symbol with laws see all the operands of both arguments. */
    private Node modulo(Definition definition, List<Node.Var> arguments, Symbol symbol) {
        Node.Var pool = new Node.Var("operands", Sort.EVALUATED);
        Occurrences occurrences = new Occurrences();
        List<Row> rows = new ArrayList<>();
        for (Definition.Rule rule : definition.rules) {
            OperandPatterns top = new OperandPatterns(rule.item().left(), symbol, pool, List.of(), true);
            for (int version = 0; version < Math.max(1, OperandPlan.versions(top, rule.item())); version++) {
                rows.add(new RuleRow(globals, occurrences, symbol, rule).build(pool, version));
            }
        }
        Node joined = Primitive.JOIN.of(
                new Node.Global(Link.Kind.SYMBOL, symbol),
                Primitive.FORCE.of(arguments.get(0)),
                Primitive.FORCE.of(arguments.get(1)));
        Node stuck = Primitive.STUCK_OPERANDS.of(pool);
        return new Node.Let(pool, joined, MatchCompiler.compile(rows, new Exits(stuck, stuck)));
    }
}
