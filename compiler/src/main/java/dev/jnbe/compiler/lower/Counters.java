package dev.jnbe.compiler.lower;

import dev.jnbe.compiler.core.CodeSize;
import dev.jnbe.compiler.core.Function;
import dev.jnbe.compiler.core.Node;
import dev.jnbe.compiler.core.Nodes;
import dev.jnbe.compiler.core.Primitive;
import dev.jnbe.runtime.term.Operator;
import java.util.List;

/** Picks the parameters that a loop does arithmetic on. The emitter keeps them unboxed from one round to the next. */
public final class Counters {
    /** Counters add at most so many bytes to a node, beyond what {@link CodeSize} allows for. */
    private static final int BYTES_PER_NODE = 24;

    private Counters() {}

    public static void find(Function function) {
        int room = CodeSize.MAX_BODY - BYTES_PER_NODE * Nodes.size(function.body, CodeSize.MAX_BODY);
        if (CodeSize.of(function.body, room) <= room) {
            find(function, function.body);
        }
    }

    private static void find(Function function, Node tail) {
        List<Node> children = tail.children();
        for (int i = 0; i < children.size(); i++) {
            Node child = children.get(i);
            if (tail.isTail(i) || tail instanceof Node.Construct) {
                find(function, child);
            } else if (tail instanceof Node.Call call
                    && call.function() == function
                    && child instanceof Node.Prim
                    && isSum(child)) {
                function.counters.set(i);
            }
        }
    }

    /** Whether it is made of variables, small integers and arithmetic operators. */
    public static boolean isSum(Node node) {
        if (node instanceof Node.Prim prim) {
            return isFormula(prim) && Operator.numbered(prim.operand()).isArithmetic();
        }
        return node instanceof Node.Var
                || (node instanceof Node.Literal literal && literal.value().isSmall());
    }

    /** Whether it is any operator of integers on such operands. */
    public static boolean isFormula(Node.Prim prim) {
        return (prim.primitive() == Primitive.OPERATE || prim.primitive() == Primitive.OPERATE_LAZILY)
                && Operator.numbered(prim.operand()) != Operator.JOIN
                && isSum(prim.children().get(0))
                && isSum(prim.children().get(1));
    }
}
