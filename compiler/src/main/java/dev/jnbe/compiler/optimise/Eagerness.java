package dev.jnbe.compiler.optimise;

import dev.jnbe.compiler.core.Node;
import dev.jnbe.compiler.core.Nodes;
import dev.jnbe.compiler.core.Primitive;
import dev.jnbe.compiler.core.Rewriter;
import org.jspecify.annotations.Nullable;

/**
 * Does at once what is cheaper than its thunk: a little arithmetic, if its operands turn out to be small integers, and
 * an application, if its function turns out to be stuck.
 */
public final class Eagerness extends Rewriter {
    private static final int MAX_SIZE = 16;

    private Eagerness() {}

    public static Node hasten(Node body) {
        return new Eagerness().visit(body);
    }

    @Override
    protected Node visit(Node node) {
        if (node instanceof Node.Delay delay
                && Nodes.size(delay, MAX_SIZE) <= MAX_SIZE
                && delay.body() instanceof Node.Apply apply
                && apply.children().get(0) instanceof Node.Var head) {
            Node stuck = stuck(delay, head);
            if (stuck != null) {
                return new Node.If(Primitive.IS_NEUTRAL.of(head), stuck, delay);
            }
        }
        Node result = visitChildren(node);
        Node eager = result instanceof Node.Delay delay && Nodes.size(delay, MAX_SIZE) <= MAX_SIZE
                ? eager(delay.body())
                : null;
        return eager != null ? eager : result;
    }

    /** The node's value if the head is stuck, provided that nothing else is applied in it. */
    private static @Nullable Node stuck(Node node, Node.Var head) {
        if (!(node instanceof Node.Delay delay
                && delay.body() instanceof Node.Apply apply
                && apply.children().get(0) == head)) {
            return Nodes.isTrivial(node) ? node : null;
        }
        Node result = head;
        for (Node argument : apply.arguments()) {
            Node value = stuck(argument, head);
            if (value == null) {
                return null;
            }
            result = Primitive.APPLIED.of(result, value);
        }
        return result;
    }

    private static @Nullable Node eager(Node node) {
        if (node instanceof Node.Prim prim && prim.primitive() == Primitive.OPERATE) {
            Node left = eager(prim.children().get(0));
            Node right = eager(prim.children().get(1));
            return left == null || right == null ? null : Primitive.OPERATE_LAZILY.with(prim.operand(), left, right);
        } else if (node instanceof Node.Let let && Nodes.isCheap(let.value())) {
            Node body = eager(let.body());
            return body == null ? null : new Node.Let(let.variable(), let.value(), body);
        }
        return Nodes.isCheap(node) ? node : null;
    }
}
