package dev.jnbe.compiler.translate;

import dev.jnbe.compiler.core.Nodes;
import dev.jnbe.runtime.term.Expr;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The variables and wildcards of a pattern that have no value yet. */
final class Unknowns {
    final Set<String> variables = new LinkedHashSet<>();
    final List<String> wildcards = new ArrayList<>();

    private final Set<String> known;
    private final Expr pattern;
    private boolean applied;

    Unknowns(Expr pattern, Set<String> known) {
        this.known = known;
        this.pattern = collect(pattern);
    }

    boolean isEmpty() {
        return variables.isEmpty() && wildcards.isEmpty();
    }

    /** Whether the pattern applies one of them to arguments. */
    boolean isAnyApplied() {
        return applied;
    }

    /** The pattern as a function of the variables and the wildcards. */
    Expr abstracted() {
        return Expr.lambda(Nodes.concat(new ArrayList<>(variables), wildcards), pattern, 0);
    }

    /** Returns the part with a name of its own for each wildcard. */
    private Expr collect(Expr part) {
        if (part instanceof Expr.Apply apply) {
            applied |= apply.function() instanceof Expr.Binder binder && !known.contains(binder.text());
            return new Expr.Apply(collect(apply.function()), collect(apply.argument()), part.at());
        } else if (part instanceof Expr.Operation operation) {
            return new Expr.Operation(
                    operation.operator(), collect(operation.left()), collect(operation.right()), part.at());
        } else if (part instanceof Expr.Lambda lambda) {
            return new Expr.Lambda(lambda.parameter(), collect(lambda.body()), part.at());
        } else if (part instanceof Expr.Binder binder && binder.isWildcard()) {
            // No name of a source has a `#` in it.
            wildcards.add("#" + wildcards.size());
            return new Expr.Binder(wildcards.get(wildcards.size() - 1), part.at());
        } else if (part instanceof Expr.Binder binder && !known.contains(binder.text())) {
            variables.add(binder.text());
        }
        return part;
    }
}
