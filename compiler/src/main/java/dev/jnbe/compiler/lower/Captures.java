package dev.jnbe.compiler.lower;

import dev.jnbe.compiler.core.Node;
import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.value.Entries;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the free variables of every local function in one walk. It gives up on a function that has too many, so nested
 * ones take linear time.
 */
final class Captures {
    static final int MAX = Entries.MAX_ARGUMENTS;

    /** What is known of one local function. */
    static final class Scope {
        final Node.Var self;

        /** Other local functions stand here for their own variables, unless they have none. */
        final Set<Node.Var> free = new LinkedHashSet<>();

        boolean recursive;
        private final int depth;

        /** An enclosing function, with none between that is still being counted. */
        private @Nullable Scope outer;

        Scope(Node.Var self, @Nullable Scope outer) {
            this.self = self;
            this.outer = outer;
            this.depth = outer == null ? 1 : outer.depth + 1;
        }

        boolean overflows() {
            return free.size() > MAX;
        }
    }

    private final Map<Node.Var, Scope> scopes = new HashMap<>();
    private final Map<Node.Var, Integer> depths = new HashMap<>();
    private final Set<Node.Var> open = new HashSet<>();
    private @Nullable Scope current;

    private Captures() {}

    /** The scope of each {@link Node.Define}, by its variable. */
    static Map<Node.Var, Scope> of(Node body) {
        Captures search = new Captures();
        search.visit(body);
        return search.scopes;
    }

    private void visit(Node node) {
        Run.poll();
        if (node instanceof Node.Var variable) {
            use(variable);
        } else if (node instanceof Node.Define define) {
            Scope outer = current;
            Scope scope = new Scope(define.variable(), outer);
            scopes.put(scope.self, scope);
            depths.put(scope.self, scope.depth);
            open.add(scope.self);
            current = scope;
            visit(define.value());
            current = outer;
            open.remove(scope.self);
            depths.put(scope.self, scope.depth - 1);
            visit(define.body());
        } else {
            List<Node> children = node.children();
            for (int i = 0; i < children.size(); i++) {
                visitUnder(node.bound(i), children.get(i));
            }
        }
    }

    private void visitUnder(List<Node.Var> binders, Node child) {
        int[] hidden = new int[binders.size()];
        for (int i = 0; i < hidden.length; i++) {
            Integer before = depths.put(binders.get(i), current == null ? 0 : current.depth);
            hidden[i] = before == null ? 0 : before;
        }
        visit(child);
        for (int i = hidden.length - 1; i >= 0; i--) {
            depths.put(binders.get(i), hidden[i]);
        }
    }

    private void use(Node.Var variable) {
        Scope function = scopes.get(variable);
        if (function != null && open.contains(variable)) {
            function.recursive = true;
        } else if (function != null && function.free.isEmpty()) {
            return;
        }
        int depth = depths.getOrDefault(variable, 0);
        Scope scope = counted(current);
        while (scope != null && scope.depth > depth && scope.free.add(variable)) {
            scope = counted(scope.outer);
        }
    }

    private static @Nullable Scope counted(@Nullable Scope innermost) {
        Scope found = innermost;
        while (found != null && found.overflows()) {
            found = found.outer;
        }
        for (Scope scope = innermost; scope != null && scope != found; ) {
            Scope next = scope.outer;
            scope.outer = found;
            scope = next;
        }
        return found;
    }
}
