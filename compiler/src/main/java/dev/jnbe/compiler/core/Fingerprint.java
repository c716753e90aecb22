package dev.jnbe.compiler.core;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * A text that two nodes have in common only if they are the same up to the variables that they bind. The names of a λ's
 * parameters count, since a result may show them.
 */
public final class Fingerprint {
    /** Larger nodes are not compared: nested ones would take quadratic time. */
    private static final int MAX_SIZE = 200;

    /** Numbers for all that is compared by identity: free variables, functions, symbols and links. */
    private final IdentityHashMap<Object, Integer> numbers = new IdentityHashMap<>();

    private int unmatchable;

    public String of(Node node) {
        if (Nodes.size(node, MAX_SIZE) > MAX_SIZE) {
            return unique();
        }
        StringBuilder text = new StringBuilder();
        write(node, new ArrayList<>(), text);
        return text.toString();
    }

    private String unique() {
        return "?" + unmatchable++;
    }

    private void write(Node node, List<Node.Var> bound, StringBuilder text) {
        int level = node instanceof Node.Var variable ? bound.lastIndexOf(variable) : -1;
        text.append(level >= 0 ? "b" + level : head(node)).append('(');
        List<Node> children = node.children();
        for (int i = 0; i < children.size(); i++) {
            int depth = bound.size();
            bound.addAll(node.bound(i));
            write(children.get(i), bound, text.append(bound.size()));
            bound.subList(depth, bound.size()).clear();
        }
        text.append(')');
    }

    /** The fingerprint of the node without its children. */
    public String head(Node node) {
        Function target = Nodes.target(node);
        if (node instanceof Node.Var) {
            return "v" + number(node);
        } else if (target != null) {
            return (node instanceof Node.Call ? "c" : "k") + number(target);
        } else if (node instanceof Node.Construct construct) {
            return "d" + number(construct.constructor());
        } else if (node instanceof Node.Literal literal) {
            return "i" + literal.value().fingerprint();
        } else if (node instanceof Node.Global global) {
            return "g" + global.kind() + number(global.symbol());
        } else if (node instanceof Node.Pooled pooled) {
            return "l" + number(pooled.link());
        } else if (node instanceof Node.Prim prim) {
            return "p" + prim.primitive() + prim.operand();
        } else if (node instanceof Node.Lambda lambda) {
            StringBuilder names = new StringBuilder("λ");
            for (Node.Var parameter : lambda.parameters()) {
                names.append(parameter.name).append(' ');
            }
            return names.toString();
        } else if (node instanceof Node.Switch match) {
            StringBuilder keys = new StringBuilder("s");
            for (Node.Arm arm : match.arms()) {
                keys.append(' ')
                        .append(
                                arm.key().symbol() == null
                                        ? arm.key().toString()
                                        : "#" + number(arm.key().head()));
            }
            return keys.toString();
        }
        return node instanceof Node.Jump || node instanceof Node.Join
                ? unique()
                : node.getClass().getName();
    }

    private int number(Object identity) {
        Integer number = numbers.get(identity);
        if (number == null) {
            number = numbers.size();
            numbers.put(identity, number);
        }
        return number;
    }
}
