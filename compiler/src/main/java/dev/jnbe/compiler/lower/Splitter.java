package dev.jnbe.compiler.lower;

import dev.jnbe.compiler.core.CodeSize;
import dev.jnbe.compiler.core.FreeVariables;
import dev.jnbe.compiler.core.Function;
import dev.jnbe.compiler.core.Node;
import dev.jnbe.runtime.control.Run;
import java.util.ArrayList;
import java.util.List;

/** Moves the largest parts of a function into functions of their own, until HotSpot will compile it. */
public final class Splitter {
    private final Function owner;

    /** The size of the node that was returned last. */
    private int size;

    private Splitter(Function owner) {
        this.owner = owner;
    }

    /** A function that is too large must have no joins, and no node with many free variables. */
    public static void split(Function function) {
        if (CodeSize.of(function.body, CodeSize.MAX_BODY) > CodeSize.MAX_BODY) {
            function.body = new Splitter(function).visit(function.body);
        }
    }

    private Node visit(Node node) {
        Run.poll();
        List<Node> children = new ArrayList<>(node.children());
        int[] sizes = new int[children.size()];
        int total = CodeSize.own(node);
        for (int i = 0; i < sizes.length; i++) {
            children.set(i, visit(children.get(i)));
            sizes[i] = size;
            total += size;
        }
        // A test cannot be moved as a whole, so it must leave room for its branches.
        int limit = isTest(node) ? CodeSize.MAX_BODY / 2 : CodeSize.MAX_BODY;
        while (total > limit) {
            int largest = -1;
            for (int i = 0; i < sizes.length; i++) {
                if (sizes[i] > (largest < 0 ? 0 : sizes[largest]) && !isTest(children.get(i))) {
                    largest = i;
                }
            }
            if (largest < 0) {
                return halved(node.with(children), total);
            }
            Node call = outline(children.get(largest));
            int saved = sizes[largest] - CodeSize.of(call, limit);
            if (saved > 0) {
                children.set(largest, call);
                total -= saved;
            }
            sizes[largest] = 0;
        }
        size = total;
        return children.isEmpty() ? node : node.with(children);
    }

    private static boolean isTest(Node node) {
        return node instanceof Node.Prim prim && prim.primitive().isTest();
    }

    /** A switch that is too large even with nothing but calls in its arms. */
    private Node halved(Node node, int total) {
        if (!(node instanceof Node.Switch match) || match.arms().size() < 2) {
            size = total;
            return node;
        }
        List<Node.Arm> arms = match.arms();
        Node.Var subject = new Node.Var("subject");
        Node rest = new Node.Switch(subject, arms.subList(arms.size() / 2, arms.size()), match.otherwise());
        return visit(new Node.Let(
                subject, match.scrutinee(), new Node.Switch(subject, arms.subList(0, arms.size() / 2), rest)));
    }

    private Node outline(Node node) {
        List<Node.Var> free = FreeVariables.of(node);
        return new Node.Call(owner.part(owner.roleOfParts(), free, node), new ArrayList<>(free));
    }
}
