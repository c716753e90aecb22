package dev.jnbe.compiler.lower;

import static java.util.Objects.requireNonNull;

import dev.jnbe.compiler.core.Function;
import dev.jnbe.compiler.core.Node;
import dev.jnbe.compiler.core.Nodes;
import dev.jnbe.compiler.core.Primitive;
import dev.jnbe.compiler.core.Rewriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Removes every {@link Node.Define}. A local function becomes a function of the unit that takes its free variables
 * first, so calls of it are direct. One with too many of them becomes a closure.
 */
public final class LocalFunctions extends Rewriter {
    private final Function owner;
    private final Map<Node.Var, Captures.Scope> scopes;
    private final Map<Node.Var, Node.Close> lifted = new HashMap<>();

    private LocalFunctions(Function owner, Map<Node.Var, Captures.Scope> scopes) {
        this.owner = owner;
        this.scopes = scopes;
    }

    public static void lift(Function function) {
        Map<Node.Var, Captures.Scope> scopes = Captures.of(function.body);
        if (!scopes.isEmpty()) {
            function.body = new LocalFunctions(function, scopes).visit(function.body);
        }
    }

    @Override
    protected Node visit(Node node) {
        if (node instanceof Node.Define define) {
            return define(define);
        } else if (node instanceof Node.Var variable) {
            Node.Close closure = lifted.get(variable);
            return closure != null ? closure : node;
        }
        Node result = visitChildren(node);
        if (result instanceof Node.Apply apply && apply.children().get(0) instanceof Node.Close closure) {
            return Nodes.call(closure.function(), Nodes.concat(closure.children(), apply.arguments()));
        }
        return result;
    }

    private Node define(Node.Define define) {
        Captures.Scope scope = requireNonNull(scopes.get(define.variable()));
        Set<Node.Var> captured = new LinkedHashSet<>();
        for (Node.Var variable : scope.free) {
            Node.Close other = lifted.get(variable);
            for (Node value : other == null ? List.<Node>of(variable) : other.children()) {
                captured.add((Node.Var) value);
            }
        }
        if (scope.overflows() || captured.size() > Captures.MAX) {
            Node value = visit(define.value());
            Node closure = scope.recursive ? Primitive.KNOT.of(new Node.Lambda(List.of(scope.self), value)) : value;
            return new Node.Let(scope.self, closure, visit(define.body()));
        }
        List<Node.Var> parameters =
                Nodes.concat(new ArrayList<>(captured), define.value().parameters());
        Function function = owner.part(define.role(), parameters, Nodes.NOTHING);
        lifted.put(scope.self, new Node.Close(function, new ArrayList<>(captured)));
        function.body = visit(define.value().body());
        return visit(define.body());
    }
}
