package dev.jnbe.compiler.optimise;

import static java.util.Objects.requireNonNull;

import dev.jnbe.compiler.core.Node;
import dev.jnbe.compiler.core.Primitive;
import dev.jnbe.compiler.core.Rewriter;
import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.domain.Frame;
import dev.jnbe.runtime.link.Link;
import dev.jnbe.runtime.link.Symbol;
import dev.jnbe.runtime.term.Flat;
import dev.jnbe.runtime.term.FlatBuilder;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;

/** Replaces each closed tree of constructors and integers by a value that is built once. */
public final class Literals extends Rewriter {
    /** Whether the node that was visited last is such a tree. */
    private boolean closed;

    private Literals() {}

    public static Node share(Node body) {
        Literals pass = new Literals();
        Node result = pass.visit(body);
        return pass.closed ? literal(result) : result;
    }

    @Override
    protected Node visit(Node node) {
        Run.poll();
        List<Node> children = node.children();
        boolean data = node instanceof Node.Literal || node instanceof Node.Construct;
        if (children.isEmpty()) {
            closed = data;
            return node;
        }
        List<Node> visited = new ArrayList<>(children.size());
        BitSet closedChildren = new BitSet();
        for (Node child : children) {
            visited.add(visit(child));
            closedChildren.set(visited.size() - 1, closed);
        }
        closed = data && closedChildren.cardinality() == children.size();
        if (closed) {
            return node;
        }
        for (int i = closedChildren.nextSetBit(0); i >= 0; i = closedChildren.nextSetBit(i + 1)) {
            visited.set(i, literal(visited.get(i)));
        }
        return node.with(visited);
    }

    private static Node literal(Node tree) {
        if (tree.children().isEmpty()) {
            return tree;
        }
        FlatBuilder out = new FlatBuilder();
        // A name may be hidden, so the link has the constructors themselves.
        IdentityHashMap<Symbol, Integer> heads = new IdentityHashMap<>();
        Frame known = Frame.EMPTY;
        ArrayDeque<Node> pending = new ArrayDeque<>();
        pending.push(tree);
        while (!pending.isEmpty()) {
            Run.poll();
            Node node = pending.pop();
            if (node instanceof Node.Construct construct) {
                for (int i = construct.children().size() - 1; i >= 0; i--) {
                    out.apply();
                    pending.push(construct.children().get(i));
                }
                Symbol constructor = construct.constructor();
                if (!heads.containsKey(constructor)) {
                    heads.put(constructor, out.declare(constructor.head()));
                    known = known.with(constructor);
                }
                out.add(Flat.HEAD, requireNonNull(heads.get(constructor)));
            } else {
                out.scalar(((Node.Literal) node).value());
            }
        }
        return Primitive.LITERAL.of(new Node.Pooled(new Link(Link.Kind.LITERAL, out.build(), known)));
    }
}
