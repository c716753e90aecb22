package dev.jnbe.compiler.translate;

import dev.jnbe.compiler.core.Function;
import dev.jnbe.compiler.core.Key;
import dev.jnbe.compiler.core.Node;
import dev.jnbe.compiler.core.Nodes;
import dev.jnbe.compiler.core.Primitive;
import dev.jnbe.runtime.domain.Heading;
import dev.jnbe.runtime.domain.Link;
import dev.jnbe.runtime.domain.Prelude;
import dev.jnbe.runtime.domain.Symbol;
import dev.jnbe.runtime.domain.Unit;
import dev.jnbe.runtime.term.Expr;
import dev.jnbe.runtime.term.Head;
import dev.jnbe.runtime.term.Operator;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The declared names as a unit's code sees them. */
final class Globals {
    private final Unit unit;
    private final Map<Symbol, Function> functions = new HashMap<>();

    Globals(Unit unit) {
        this.unit = unit;
    }

    /** What a name stands for that nothing binds. */
    Symbol symbol(Expr head) {
        return unit.linkage()
                .resolve(
                        head instanceof Expr.Builtin builtin
                                ? new Head(builtin.text(), true)
                                : new Head(((Expr.Name) head).text(), false));
    }

    Symbol operator(Operator operator) {
        return unit.linkage().operator(operator);
    }

    boolean isMetered() {
        return unit.linkage().isMetered();
    }

    /** Enters a function of this unit, whose body comes later. */
    Function declare(Symbol symbol, Function.Origin origin) {
        Function function = new Function(origin, Function.Role.DECLARED, symbol, parameters(symbol));
        functions.put(symbol, function);
        return function;
    }

    private static List<Node.Var> parameters(Symbol symbol) {
        if (symbol.heading().isWide()) {
            return List.of(new Node.Var("arguments"));
        }
        List<Node.Var> parameters = new ArrayList<>();
        for (int i = 0; i < symbol.arity(); i++) {
            parameters.add(new Node.Var(symbol.binder(i)));
        }
        return parameters;
    }

    private Function function(Symbol symbol) {
        Function function = functions.get(symbol);
        if (function != null) {
            return function;
        }
        Function.Origin origin = new Function.Origin(symbol.name(), "", 0, true);
        List<Node.Var> parameters = parameters(symbol);
        if (symbol.heading().isConstructor()) {
            function = new Function(origin, Function.Role.LOCAL, null, parameters);
            function.body = new Node.Construct(symbol, new ArrayList<>(parameters));
        } else if (symbol.unit() == Prelude.UNIT) {
            function = new Function(origin, Function.Role.LOCAL, null, parameters);
            function.body = projection(symbol, parameters.get(0));
        } else {
            function = new Function(origin, Function.Role.EXTERNAL, symbol, parameters);
            function.strictParameters = symbol.strictParameters();
            function.bounces = true;
        }
        functions.put(symbol, function);
        return function;
    }

    private Node projection(Symbol symbol, Node.Var pair) {
        List<Node.Var> fields = List.of(new Node.Var("a"), new Node.Var("b"));
        Key key = Key.of(symbol(new Expr.Builtin(Head.PAIR, 0)));
        Node.Arm arm = new Node.Arm(key, fields, fields.get(symbol.name().equals(Head.FIRST) ? 0 : 1));
        return new Node.Switch(pair, List.of(arm), stuckCall(symbol, List.of(pair)));
    }

    /** The stuck call over a function's own parameters. */
    static Node stuckCall(Symbol symbol, List<Node.Var> parameters) {
        Node self = new Node.Global(Link.Kind.SYMBOL, symbol);
        if (parameters.isEmpty()) {
            return self;
        }
        if (parameters.size() <= 2) {
            return Primitive.STUCK_CALL.of(self, parameters.get(0), parameters.get(parameters.size() - 1));
        }
        Node.Var frame = new Node.Var("arguments");
        return new Node.Let(frame, Nodes.frame(parameters), Primitive.STUCK_CALL.of(self, frame, frame));
    }

    /** A declared or free name with any number of arguments. */
    Node apply(Symbol symbol, List<Node> arguments, boolean strict) {
        Heading heading = symbol.heading();
        int arity = heading.arity();
        if (symbol.constant() != null) {
            Primitive fetch = strict ? Primitive.EVALUATED_CONSTANT : Primitive.CONSTANT;
            return Nodes.apply(fetch.of(new Node.Global(Link.Kind.CONSTANT, symbol)), arguments);
        }
        if (!heading.hasCode() && !heading.isConstructor()) {
            return Nodes.apply(new Node.Global(Link.Kind.SYMBOL, symbol), arguments);
        }
        if (arguments.size() < arity) {
            return heading.isWide()
                    ? Nodes.apply(new Node.Global(Link.Kind.FUNCTION, symbol), arguments)
                    : new Node.Close(function(symbol), arguments);
        }
        List<Node> own =
                heading.isWide() ? List.of(Nodes.frame(arguments.subList(0, arity))) : arguments.subList(0, arity);
        return Nodes.apply(
                heading.isConstructor() ? new Node.Construct(symbol, own) : new Node.Call(function(symbol), own),
                arguments.subList(arity, arguments.size()));
    }
}
