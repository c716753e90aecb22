package dev.jnbe.runtime.graph;

import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.term.Expr;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Makes one object of all nodes that are written alike, given that it has done so for their children. */
final class Interner implements UnaryOperator<Expr> {
    private final boolean preludeIsDistinct;
    private @Nullable Expr[] nodes = new Expr[64];
    private int[] hashes = new int[64];
    private int count;

    /** Equality of terms takes a name of the prelude for any other that is spelled alike. */
    Interner(boolean preludeIsDistinct) {
        this.preludeIsDistinct = preludeIsDistinct;
    }

    @Override
    public Expr apply(Expr given) {
        Expr node =
                !preludeIsDistinct && given instanceof Expr.Builtin builtin ? new Expr.Name(builtin.text(), 0) : given;
        List<Expr> parts = node.parts();
        int hash = label(node).hashCode() * 0x9E3779B1;
        for (Expr part : parts) {
            hash = (hash + System.identityHashCode(part)) * 0x9E3779B1;
        }
        hash ^= hash >>> 15;
        int slot = hash & (nodes.length - 1);
        for (Expr known = nodes[slot]; known != null; known = nodes[slot]) {
            if (hashes[slot] == hash && isAlike(known, node, parts)) {
                return known;
            }
            slot = (slot + 1) & (nodes.length - 1);
        }
        nodes[slot] = node;
        hashes[slot] = hash;
        if (++count > nodes.length / 2) {
            grow();
        }
        return node;
    }

    @SuppressWarnings("ReferenceEquality") // The children are interned.
    private static boolean isAlike(Expr known, Expr node, List<Expr> parts) {
        List<Expr> knownParts = known.parts();
        boolean alike = known.getClass() == node.getClass()
                && knownParts.size() == parts.size()
                && label(known).equals(label(node));
        for (int i = 0; alike && i < parts.size(); i++) {
            alike = knownParts.get(i) == parts.get(i);
        }
        return alike;
    }

    /** What a node holds besides its children. */
    private static Comparable<?> label(Expr node) {
        if (node instanceof Expr.Apply) {
            return "";
        } else if (node instanceof Expr.Name name) {
            return name.text();
        } else if (node instanceof Expr.Builtin builtin) {
            return builtin.text();
        } else if (node instanceof Expr.Binder binder) {
            return binder.text();
        } else if (node instanceof Expr.Literal literal) {
            return literal.value();
        }
        return node instanceof Expr.Operation operation ? operation.operator() : String.join(",", node.binders());
    }

    private void grow() {
        @Nullable Expr[] oldNodes = nodes;
        int[] oldHashes = hashes;
        nodes = new Expr[oldNodes.length * 2];
        hashes = new int[nodes.length];
        for (int i = 0; i < oldNodes.length; i++) {
            Run.poll();
            if (oldNodes[i] != null) {
                int slot = oldHashes[i] & (nodes.length - 1);
                while (nodes[slot] != null) {
                    slot = (slot + 1) & (nodes.length - 1);
                }
                nodes[slot] = oldNodes[i];
                hashes[slot] = oldHashes[i];
            }
        }
    }
}
