package dev.jnbe.compiler.slips;

import dev.jnbe.compiler.resolve.Definition;
import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.term.Expr;
import dev.jnbe.runtime.term.Item;
import dev.jnbe.runtime.term.Laws;
import dev.jnbe.runtime.text.Place;
import dev.jnbe.runtime.text.Problem;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the clauses and rules whose right side at once needs a call that they rewrite again. */
final class Loops {
    /** How the call on the right differs from the left side. */
    private enum Change {
        NONE,
        /** Its variables have changed places. */
        PERMUTED,
        /** Its variables stand for other terms. */
        INSTANCE
    }

    private final Definition owner;
    private final Map<String, Expr> values = new HashMap<>();

    private Loops(Definition owner) {
        this.owner = owner;
    }

    static void find(Definition owner, List<Problem> warnings) {
        // A constant that is itself is the usual way to write a value that must not be needed.
        for (int i = 0; i < owner.clauses.size() && owner.isRecursive() && owner.arity() > 0; i++) {
            Item.Clause clause = owner.clauses.get(i);
            Change change = change(owner, clause.patterns(), clause.body());
            // The clauses before it may take every call that is not the same one.
            if (change == Change.NONE || (change != null && i == 0)) {
                warnings.add(warning(owner, "clause", clause.place(), change, clause.patterns()));
            }
        }
        for (int i = 0; i < owner.rules.size(); i++) {
            Item.Rule rule = owner.rules.get(i).item();
            List<Expr> patterns = operands(rule.left());
            Change change = change(owner, patterns, rule.right());
            boolean first = i == 0 && owner.clauses.isEmpty() && !owner.isStandIn();
            if (change == Change.NONE
                    || (rule.conditions().isEmpty()
                            && (change == Change.PERMUTED || (change != null && first && areVariables(patterns))))) {
                warnings.add(warning(owner, "rule", rule.place(), change, patterns));
            }
        }
    }

    private static Problem warning(Definition owner, String what, Place place, Change change, List<Expr> patterns) {
        String start = "this " + what + " loops: ";
        if (change != Change.PERMUTED) {
            return Problem.warning(
                    place,
                    start + "its right side needs a call that it rewrites again; make that call smaller, or take the "
                            + what + " out");
        }
        if (owner.heading(false).laws() != Laws.NONE && areVariables(patterns)) {
            return Problem.warning(place, start + "`" + owner.name + "` is commutative already, so take it out");
        }
        boolean commutes = patterns.size() == 2 && areVariables(patterns) && !owner.isStandIn() && !owner.file.isRec();
        return Problem.warning(
                place,
                start + "it applies again to its own result; "
                        + (commutes
                                ? "to make `" + owner.name + "` commutative, declare `symbol " + owner.name
                                        + " [comm]` instead"
                                : "give it a condition that holds for one order only"));
    }

    private static boolean areVariables(List<Expr> patterns) {
        for (Expr pattern : patterns) {
            if (!(pattern instanceof Expr.Binder)) {
                return false;
            }
        }
        return true;
    }

    private static List<Expr> operands(Expr call) {
        return call instanceof Expr.Operation ? call.parts() : call.arguments();
    }

    /** Null unless the term, or an operand that its operators need, is a call that the patterns match. */
    private static @Nullable Change change(Definition owner, List<Expr> patterns, Expr term) {
        Run.poll();
        if (owner.name.equals(name(term.head()))) {
            return new Loops(owner).compare(patterns, term);
        }
        if (term instanceof Expr.Operation operation) {
            Change left = change(owner, patterns, operation.left());
            return left != null ? left : change(owner, patterns, operation.right());
        }
        return null;
    }

    private static @Nullable String name(Expr head) {
        if (head instanceof Expr.Operation operation) {
            return operation.operator().spelling();
        }
        return head instanceof Expr.Name name ? name.text() : head instanceof Expr.Builtin known ? known.text() : null;
    }

    private @Nullable Change compare(List<Expr> patterns, Expr call) {
        boolean ownHead = (call.head() instanceof Expr.Name) != owner.head().builtin();
        if (!ownHead || !match(patterns, operands(call)) || values.containsKey(owner.name)) {
            return null;
        }
        Set<String> images = new HashSet<>();
        boolean same = true;
        for (Map.Entry<String, Expr> value : values.entrySet()) {
            if (!(value.getValue() instanceof Expr.Name image
                    && values.containsKey(image.text())
                    && images.add(image.text()))) {
                return Change.INSTANCE;
            }
            same &= image.text().equals(value.getKey());
        }
        return same ? Change.NONE : Change.PERMUTED;
    }

    private boolean match(List<Expr> patterns, List<Expr> terms) {
        boolean matches = patterns.size() == terms.size();
        for (int i = 0; matches && i < patterns.size(); i++) {
            matches = match(patterns.get(i), terms.get(i));
        }
        return matches;
    }

    private boolean match(Expr pattern, Expr term) {
        Run.poll();
        if (pattern instanceof Expr.Binder binder) {
            // No name of a source has a space in it.
            Expr earlier = values.put(binder.isWildcard() ? " " + values.size() : binder.text(), term);
            return earlier == null
                    || (earlier instanceof Expr.Name one
                            && term instanceof Expr.Name other
                            && one.text().equals(other.text()));
        } else if (pattern instanceof Expr.Literal literal) {
            return term instanceof Expr.Literal other && literal.value().equals(other.value());
        }
        return pattern.getClass() == term.getClass()
                && (pattern instanceof Expr.Apply
                        || (name(pattern) != null && Objects.equals(name(pattern), name(term))))
                && match(pattern.parts(), term.parts());
    }
}
