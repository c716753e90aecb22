package dev.jnbe.compiler.lower;

import static java.util.Objects.requireNonNull;

import dev.jnbe.compiler.core.CodeSize;
import dev.jnbe.compiler.core.Function;
import dev.jnbe.compiler.core.Node;
import dev.jnbe.compiler.core.Nodes;
import dev.jnbe.compiler.core.Rewriter;
import java.util.HashMap;
import java.util.Map;

/** Turns the joins of a function that will be split into functions, since a jump cannot leave its method. */
public final class Joins extends Rewriter {
    private final Function.Role role;
    private final Map<Node.Label, Node.Var> functions = new HashMap<>();

    private Joins(Function.Role role) {
        this.role = role;
    }

    /** The function's body has no joins afterwards. */
    public static void lift(Function function) {
        function.body = new Joins(function.roleOfParts()).visit(function.body);
        LocalFunctions.lift(function);
    }

    public static boolean isLarge(Node body) {
        return CodeSize.of(body, CodeSize.MAX_BODY) > CodeSize.MAX_BODY;
    }

    @Override
    protected Node visit(Node node) {
        if (node instanceof Node.Join join) {
            Node.Var function = new Node.Var("rest");
            functions.put(join.label(), function);
            Node.Lambda handler = Nodes.lambda(join.label().parameters, visit(join.handler()));
            return new Node.Define(function, role, handler, visit(join.body()));
        }
        Node result = visitChildren(node);
        return result instanceof Node.Jump jump
                ? Nodes.enter(requireNonNull(functions.get(jump.label())), jump.children())
                : result;
    }
}
