package dev.jnbe.compiler.core;

import dev.jnbe.runtime.control.Run;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The variables that a node uses but does not bind, in the order of their first use. */
public final class FreeVariables {
    private final Set<Node.Var> free = new LinkedHashSet<>();
    private final Set<Node.Var> bound = new HashSet<>();

    private FreeVariables() {}

    public static List<Node.Var> of(Node node) {
        FreeVariables search = new FreeVariables();
        search.visit(node);
        return new ArrayList<>(search.free);
    }

    private void visit(Node node) {
        Run.poll();
        if (node instanceof Node.Var variable && !bound.contains(variable)) {
            free.add(variable);
        }
        List<Node> children = node.children();
        for (int i = 0; i < children.size(); i++) {
            List<Node.Var> binders = node.bound(i);
            List<Node.Var> entered = binders.isEmpty() ? binders : new ArrayList<>();
            for (Node.Var binder : binders) {
                if (bound.add(binder)) {
                    entered.add(binder);
                }
            }
            visit(children.get(i));
            for (Node.Var binder : entered) {
                bound.remove(binder);
            }
        }
    }
}
