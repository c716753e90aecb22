package dev.jnbe.compiler.core;

import dev.jnbe.runtime.control.Run;
import java.util.ArrayList;
import java.util.List;

/** A pass that rebuilds a tree. What does not change is not copied. */
public abstract class Rewriter {
    protected abstract Node visit(Node node);

    public final Node apply(Node root) {
        return visit(root);
    }

    /** Visits a child; a pass that tracks scopes or positions overrides this. */
    protected Node visitChild(Node parent, int index, Node child) {
        return visit(child);
    }

    protected final Node visitChildren(Node node) {
        Run.poll();
        List<Node> children = node.children();
        List<Node> changed = null;
        for (int i = 0; i < children.size(); i++) {
            Node child = visitChild(node, i, children.get(i));
            if (child != children.get(i)) {
                changed = changed == null ? new ArrayList<>(children) : changed;
                changed.set(i, child);
            }
        }
        return changed == null ? node : node.with(changed);
    }
}
