package dev.jnbe.compiler.translate;

import dev.jnbe.compiler.core.Function;
import dev.jnbe.compiler.core.Key;
import dev.jnbe.compiler.core.Node;
import dev.jnbe.compiler.core.Nodes;
import dev.jnbe.compiler.core.Primitive;
import dev.jnbe.compiler.core.Sort;
import dev.jnbe.runtime.link.Heading;
import dev.jnbe.runtime.link.Link;
import dev.jnbe.runtime.link.Linkage;
import dev.jnbe.runtime.link.Native;
import dev.jnbe.runtime.link.Prelude;
import dev.jnbe.runtime.link.Symbol;
import dev.jnbe.runtime.term.Expr;
import dev.jnbe.runtime.term.Head;
import dev.jnbe.runtime.term.Operator;
import dev.jnbe.runtime.trace.Probe;
import dev.jnbe.runtime.value.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The declared names as some code sees them. */
final class Globals {
    private final Linkage linkage;
    private final Translator translator;
    private final Map<String, Node> values = new HashMap<>();

    /** The heads that the map has stand for its values. */
    Globals(Linkage linkage, Translator translator, Map<String, Value> values) {
        this.linkage = linkage;
        this.translator = translator;
        for (Map.Entry<String, Value> entry : values.entrySet()) {
            this.values.put(entry.getKey(), Nodes.constant(entry.getValue()));
        }
    }

    /** A name that nothing binds, with any number of arguments. */
    Node apply(Expr head, List<Node> arguments, boolean strict) {
        Node value = head instanceof Expr.Name name ? values.get(name.text()) : null;
        return value != null ? Nodes.apply(value, arguments) : apply(symbol(head), arguments, strict);
    }

    /** What a name stands for that nothing binds. */
    Symbol symbol(Expr head) {
        return linkage.resolve(
                head instanceof Expr.Builtin builtin
                        ? new Head(builtin.text(), true)
                        : new Head(((Expr.Name) head).text(), false));
    }

    Symbol operator(Operator operator) {
        return linkage.operator(operator);
    }

    boolean isMetered() {
        return linkage.isMetered();
    }

    static List<Node.Var> parameters(Symbol symbol) {
        if (symbol.heading().isWide()) {
            return List.of(new Node.Var("arguments", Sort.FRAME));
        }
        List<Node.Var> parameters = new ArrayList<>();
        for (int i = 0; i < symbol.arity(); i++) {
            parameters.add(new Node.Var(symbol.binder(i)));
        }
        return parameters;
    }

    /** The function of a name that is not compiled along; null if it can only be reached as a value. */
    @Nullable
    Function outside(Symbol symbol, Reach reach) {
        Function function;
        Function.Origin origin = new Function.Origin(symbol.name(), "", 0, true);
        List<Node.Var> parameters = parameters(symbol);
        if (symbol.heading().isConstructor()) {
            function = new Function(origin, Function.Role.LOCAL, null, parameters);
            function.body = new Node.Construct(symbol, new ArrayList<>(parameters));
        } else if (symbol.unit() == Prelude.UNIT && symbol.name().charAt(0) == Native.MARK) {
            return null;
        } else if (symbol.unit() == Prelude.UNIT) {
            function = new Function(origin, Function.Role.LOCAL, null, parameters);
            function.body = projection(symbol, parameters.get(0));
        } else if (symbol.unit().code() instanceof Probe || !reach.hasEntry(symbol)) {
            return null;
        } else {
            function = new Function(origin, Function.Role.EXTERNAL, symbol, parameters);
            function.strictParameters = symbol.strictParameters();
            function.bounces = true;
        }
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
        Node.Var frame = new Node.Var("arguments", Sort.FRAME);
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
        Function function =
                heading.isConstructor() && arguments.size() >= arity ? null : translator.function(symbol, this);
        if (arguments.size() < arity || (function == null && !heading.isConstructor())) {
            return heading.isWide() || function == null
                    ? Nodes.apply(new Node.Global(Link.Kind.FUNCTION, symbol), arguments)
                    : new Node.Close(function, arguments);
        }
        List<Node> own =
                heading.isWide() ? List.of(Nodes.frame(arguments.subList(0, arity))) : arguments.subList(0, arity);
        return Nodes.apply(
                function == null ? new Node.Construct(symbol, own) : new Node.Call(function, own),
                arguments.subList(arity, arguments.size()));
    }
}
