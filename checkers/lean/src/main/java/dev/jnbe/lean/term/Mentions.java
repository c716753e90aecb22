package dev.jnbe.lean.term;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;

/** Finds the constants in expressions, and visits each node of their graph once. */
public final class Mentions {
    private final Set<Expr> seen = new HashSet<>();

    /** The constants in those parts of an expression that no earlier call has visited. */
    public Set<Name> newIn(Expr expression) {
        Set<Name> names = new LinkedHashSet<>();
        Deque<Expr> waiting = new ArrayDeque<>();
        waiting.push(expression);
        while (!waiting.isEmpty()) {
            Expr next = waiting.pop();
            if (next instanceof Expr.Reference reference) {
                names.add(reference.name);
            } else if (next instanceof Expr.Text) {
                names.addAll(Expr.Text.CONSTANTS);
            } else if (seen.add(next)) {
                next.parts().forEach(waiting::push);
            }
        }
        return names;
    }
}
