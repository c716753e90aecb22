package dev.jnbe.compiler.translate;

import dev.jnbe.compiler.core.Key;
import dev.jnbe.compiler.core.Node;
import dev.jnbe.compiler.match.Step;
import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.term.Expr;
import java.util.ArrayList;
import java.util.List;

/** The steps that match the patterns of one clause or branch, and the variables that they bind, from left to right. */
final class Patterns {
    final List<Step> steps = new ArrayList<>();
    final List<Expr.Binder> binders = new ArrayList<>();
    final List<Node.Var> values = new ArrayList<>();
    private final Globals globals;
    private final Occurrences occurrences;

    Patterns(Globals globals, Occurrences occurrences) {
        this.globals = globals;
        this.occurrences = occurrences;
    }

    void match(Expr pattern, Node.Var subject) {
        Run.poll();
        if (pattern instanceof Expr.Binder binder) {
            binders.add(binder);
            values.add(subject);
            return;
        }
        List<Expr> parts = pattern.arguments();
        Key key = pattern instanceof Expr.Literal literal
                ? Key.of(literal.value())
                : Key.of(globals.symbol(pattern.head()));
        List<Node.Var> fields = occurrences.fields(subject, key);
        int position = steps.size();
        steps.add(new Step.Test(subject, key, fields, 0));
        for (int i = 0; i < parts.size(); i++) {
            match(parts.get(i), fields.get(i));
        }
        steps.set(position, new Step.Test(subject, key, fields, steps.size() - position - 1));
    }

    /** The values that have names. */
    List<Node.Var> named() {
        List<Node.Var> named = new ArrayList<>();
        for (int i = 0; i < binders.size(); i++) {
            if (!binders.get(i).isWildcard()) {
                named.add(values.get(i));
            }
        }
        return named;
    }
}
