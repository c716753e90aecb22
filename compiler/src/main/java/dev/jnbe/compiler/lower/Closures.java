package dev.jnbe.compiler.lower;

import dev.jnbe.compiler.core.FreeVariables;
import dev.jnbe.compiler.core.Function;
import dev.jnbe.compiler.core.Node;
import dev.jnbe.compiler.core.Nodes;
import dev.jnbe.compiler.core.Primitive;
import dev.jnbe.compiler.core.Rewriter;
import dev.jnbe.compiler.core.Sort;
import dev.jnbe.runtime.control.Run;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives each λ and each delay a function of its own, which takes the free variables first: closures are flat. */
public final class Closures extends Rewriter {
    /** After so many thunks of its own, a function composes the rest from shared ones: each kind costs a class. */
    private static final int MAX_OWN_THUNKS = 200;

    private final Function owner;
    private final @Nullable Function[] appliers = new Function[Node.Apply.MAX_ARGUMENTS + 2];
    private int thunks;

    private Closures(Function owner) {
        this.owner = owner;
    }

    public static void convert(Function function) {
        function.body = new Closures(function).visit(function.body);
    }

    @Override
    protected Node visit(Node node) {
        if (node instanceof Node.Lambda lambda) {
            Node.Lambda inner = new Node.Lambda(lambda.parameters(), visit(lambda.body()));
            List<Node.Var> free = FreeVariables.of(inner);
            Function function = owner.part(owner.roleOfParts(), Nodes.concat(free, inner.parameters()), inner.body());
            return new Node.Close(function, new ArrayList<>(free));
        }
        return node instanceof Node.Delay delay ? suspend(delay.body()) : visitChildren(node);
    }

    private Node suspend(Node node) {
        Run.poll();
        if (node instanceof Node.Call call && Nodes.areTrivial(call.children())) {
            return new Node.Suspend(call.function(), call.children());
        }
        if (thunks++ >= MAX_OWN_THUNKS && isComposable(node)) {
            if (node instanceof Node.Call call) {
                return new Node.Suspend(call.function(), suspendAll(node.children()));
            } else if (node instanceof Node.Apply) {
                return new Node.Suspend(applier(node.children().size()), suspendAll(node.children()));
            } else if (node instanceof Node.Prim prim) {
                return new Node.Prim(Primitive.OPERATE_LAZILY, suspendAll(node.children()), prim.operand());
            }
            return node.with(suspendAll(node.children()));
        }
        Node body = visit(node);
        List<Node.Var> free = FreeVariables.of(body);
        return new Node.Suspend(owner.part(owner.roleOfParts(), free, body), new ArrayList<>(free));
    }

    /** Whether each operand may be a thunk or needs none. A frame, for one, must not be delayed. */
    private static boolean isComposable(Node node) {
        boolean composable = node instanceof Node.Call
                || node instanceof Node.Apply
                || node instanceof Node.Construct
                || node instanceof Node.Close
                || Nodes.is(node, Primitive.OPERATE);
        for (int i = 0; composable && i < node.children().size(); i++) {
            composable = Sort.ofOperand(node, i) == Sort.VALUE
                    || staysAsItIs(node.children().get(i));
        }
        return composable;
    }

    private static boolean staysAsItIs(Node operand) {
        return !(operand instanceof Node.Construct || operand instanceof Node.Close) && Nodes.isCheap(operand);
    }

    private List<Node> suspendAll(List<Node> nodes) {
        List<Node> suspended = new ArrayList<>();
        for (Node node : nodes) {
            suspended.add(staysAsItIs(node) ? visit(node) : suspend(node));
        }
        return suspended;
    }

    private Function applier(int parts) {
        Function applier = appliers[parts];
        if (applier == null) {
            List<Node.Var> parameters = new ArrayList<>();
            for (int i = 0; i < parts; i++) {
                parameters.add(new Node.Var("part"));
            }
            applier = owner.part(owner.roleOfParts(), parameters, new Node.Apply(new ArrayList<>(parameters)));
            appliers[parts] = applier;
        }
        return applier;
    }
}
