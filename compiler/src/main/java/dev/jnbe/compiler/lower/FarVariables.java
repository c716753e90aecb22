package dev.jnbe.compiler.lower;

import static java.util.Objects.requireNonNull;

import dev.jnbe.compiler.core.Function;
import dev.jnbe.compiler.core.Node;
import dev.jnbe.compiler.core.Nodes;
import dev.jnbe.compiler.core.Primitive;
import dev.jnbe.compiler.core.Rewriter;
import dev.jnbe.compiler.core.Sort;
import dev.jnbe.runtime.control.Run;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Bounds the number of free variables of every node, so that any can become a method or a closure. If many variables
 * are used far from their binders, they are pushed on a frame and read from there.
 */
public final class FarVariables extends Rewriter {
    /** How many binders may lie between a variable's own and its use. */
    private static final int NEAR = 96;

    /** So few far variables are passed along like the others. */
    private static final int FEW = 24;

    private final Map<Node.Var, Integer> levels = new HashMap<>();
    private final Set<Node.Var> far = new HashSet<>();
    private final Map<Node.Var, Integer> positions = new HashMap<>();
    private Node frame = Primitive.FRAME.of();
    private int frameSize;
    private int level;

    private FarVariables() {}

    /** The function's body with that bound, which may be larger. No variable may be bound twice. */
    public static Node bounded(Function function) {
        if (Nodes.size(function.body, FEW) <= FEW) {
            return function.body;
        }
        FarVariables pass = new FarVariables();
        pass.find(function.parameters, function.body, 0);
        return pass.far.size() > FEW ? pass.visitUnder(function.parameters, function.body) : function.body;
    }

    private void find(List<Node.Var> binders, Node node, int outer) {
        Run.poll();
        int inner = outer;
        for (Node.Var binder : binders) {
            levels.put(binder, inner++);
        }
        if (node instanceof Node.Var variable && isFar(variable, inner)) {
            far.add(variable);
        }
        List<Node> children = node.children();
        for (int i = 0; i < children.size(); i++) {
            find(node.bound(i), children.get(i), inner);
        }
    }

    private boolean isFar(Node.Var variable, int from) {
        return from - requireNonNull(levels.get(variable)) > NEAR;
    }

    @Override
    protected Node visit(Node node) {
        return node instanceof Node.Var variable && isFar(variable, level)
                ? Primitive.FETCH.with(requireNonNull(positions.get(variable)), frame)
                : visitChildren(node);
    }

    @Override
    protected Node visitChild(Node parent, int index, Node child) {
        return visitUnder(parent.bound(index), child);
    }

    private Node visitUnder(List<Node.Var> binders, Node node) {
        Node outerFrame = frame;
        int outerSize = frameSize;
        Node extended = frame;
        for (Node.Var binder : binders) {
            if (far.contains(binder)) {
                positions.put(binder, frameSize++);
                extended = Primitive.STORE.of(extended, binder);
            }
        }
        Node.Var variable = frameSize == outerSize ? null : new Node.Var("far", Sort.FRAME);
        frame = variable == null ? frame : variable;
        level += binders.size();
        Node result = visit(node);
        level -= binders.size();
        frame = outerFrame;
        frameSize = outerSize;
        return variable == null ? result : new Node.Let(variable, extended, result);
    }
}
