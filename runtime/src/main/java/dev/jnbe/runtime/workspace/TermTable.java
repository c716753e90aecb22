package dev.jnbe.runtime.workspace;

import dev.jnbe.runtime.value.Value;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/**
 * Makes equal terms one term. A solution that mentions an earlier hole twice has two equal copies of that hole's solution,
 * made from different values. Without this, each hole of a chain would be twice as large as the one before.
 */
final class TermTable {
    private final Map<Integer, Syntax> indices = new HashMap<>();
    private final IdentityHashMap<Value, Syntax> constants = new IdentityHashMap<>();
    private final Map<List<Syntax>, Syntax> applications = new HashMap<>();
    private final IdentityHashMap<Syntax, Syntax.Lambda> lambdas = new IdentityHashMap<>();

    /** The parts of the term have to come from this table, but for the head of an application. */
    Syntax intern(Syntax term) {
        Syntax earlier;
        if (term instanceof Syntax.Index variable) {
            earlier = indices.putIfAbsent(variable.index, term);
        } else if (term instanceof Syntax.Known constant) {
            earlier = constants.putIfAbsent(constant.value, term);
        } else if (term instanceof Syntax.Lambda lambda) {
            Syntax.Lambda other = lambdas.putIfAbsent(lambda.body, lambda);
            earlier = other != null && other.binder.equals(lambda.binder) ? other : null;
        } else {
            List<Syntax> parts = term.parts();
            parts.set(0, intern(parts.get(0)));
            earlier = applications.putIfAbsent(parts, term);
        }
        return earlier != null ? earlier : term;
    }
}
