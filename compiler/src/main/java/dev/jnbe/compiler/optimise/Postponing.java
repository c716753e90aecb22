package dev.jnbe.compiler.optimise;

import dev.jnbe.compiler.core.FreeVariables;
import dev.jnbe.compiler.core.Function;
import dev.jnbe.compiler.core.Node;
import dev.jnbe.compiler.core.Nodes;
import dev.jnbe.compiler.core.Rewriter;
import java.util.ArrayList;
import java.util.List;

/**
 * Moves a function's call of itself into the branches that use its result, where it may become a jump.
 *
 * <pre>
 * let r = f xs in if p x then x :: r else r     becomes     if p x then x :: f xs else f xs
 * </pre>
 */
final class Postponing extends Rewriter {
    private static final int MAX_SIZE = 200;

    private final Function function;
    private boolean changed;

    private Postponing(Function function) {
        this.function = function;
    }

    /** Says whether it has moved any. A variable is then bound in several branches. */
    static boolean run(Function function) {
        Postponing pass = new Postponing(function);
        function.body = pass.visit(function.body);
        return pass.changed;
    }

    @Override
    protected Node visit(Node node) {
        Node result = visitChildren(node);
        if (result instanceof Node.Let let
                && (let.value() instanceof Node.Delay delay ? delay.body() : let.value()) instanceof Node.Call call
                && call.function() == function
                && Nodes.areTrivial(call.children())
                && Nodes.size(let, MAX_SIZE) <= MAX_SIZE) {
            return into(let.body(), let);
        }
        return result;
    }

    private Node into(Node body, Node.Let let) {
        if (!FreeVariables.of(body).contains(let.variable())) {
            return body;
        }
        List<Node> children = new ArrayList<>(body.children());
        if (!(body instanceof Node.Switch || body instanceof Node.Let)
                || FreeVariables.of(children.get(0)).contains(let.variable())) {
            return new Node.Let(let.variable(), let.value(), body);
        }
        changed |= body instanceof Node.Switch;
        for (int i = 1; i < children.size(); i++) {
            children.set(i, into(children.get(i), let));
        }
        return body.with(children);
    }
}
