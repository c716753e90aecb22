package dev.jnbe.compiler.optimise;

import dev.jnbe.compiler.core.Node;
import dev.jnbe.compiler.core.Nodes;
import dev.jnbe.compiler.core.Primitive;
import dev.jnbe.compiler.core.Rewriter;
import org.jspecify.annotations.Nullable;

/** Does a little arithmetic at once instead of delaying it, if its operands turn out to be small integers. */
public final class Eagerness extends Rewriter {
    private static final int MAX_SIZE = 16;

    private Eagerness() {}

    public static Node hasten(Node body) {
        return new Eagerness().visit(body);
    }

    @Override
    protected Node visit(Node node) {
        Node result = visitChildren(node);
        Node eager = result instanceof Node.Delay delay && Nodes.size(delay, MAX_SIZE) <= MAX_SIZE
                ? eager(delay.body())
                : null;
        return eager != null ? eager : result;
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
