package dev.jnbe.dedukti.kernel;

import dev.jnbe.Core;
import dev.jnbe.Env;
import dev.jnbe.Value;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The pattern variables of a rule that is being typed. Each is a symbol of the workspace, and a solution {@code X x = t}
 * is a rule for it. So it says nothing of {@code X} alone, which without η may differ from {@code x => t}.
 */
final class Unknowns {
    private final Values values;
    private final Set<Value> all = new HashSet<>();
    private final Map<Value, Value> types = new HashMap<>();

    /** For each one that is solved, the variables that its solution mentions. */
    private final Map<Value, Set<Value>> solved = new HashMap<>();

    Unknowns(Values values) {
        this.values = values;
    }

    Value fresh(String name) {
        Value unknown = values.workspace.symbol(values.unique(name));
        all.add(unknown);
        return unknown;
    }

    boolean contains(Value value) {
        return all.contains(value);
    }

    boolean isOpen(Value value) {
        return all.contains(value) && !solved.containsKey(value);
    }

    @Nullable
    Value typeOf(Value unknown) {
        return types.get(unknown);
    }

    void setType(Value unknown, Value type) {
        types.put(unknown, type);
    }

    Set<Value> typed() {
        return types.keySet();
    }

    /** Solves {@code unknown parameters = value}, unless the value needs the unknown or another bound variable. */
    boolean solve(Value unknown, Env parameters, Value value) {
        Set<Value> others = new HashSet<>(all);
        others.remove(unknown);
        Core solution = express(value, parameters, others);
        if (solution == null) {
            return false;
        }
        Core left = Core.of(unknown);
        for (int i = parameters.size() - 1; i >= 0; i--) {
            left = left.apply(Core.variable(i));
        }
        values.workspace.addRule(parameters.size(), left, solution);
        solved.put(unknown, variables(solution));
        return true;
    }

    /** A term for the value whose variables are all in the scope or allowed, if there is one. */
    @Nullable
    Core express(Value value, Env scope, Set<Value> allowed) {
        Core folded = values.folded(value, scope);
        if (allowed.containsAll(variables(folded))) {
            return folded;
        }
        Core normal = values.normalForm(value, scope);
        return allowed.containsAll(variables(normal)) ? normal : null;
    }

    /** The unknowns and bound variables that a value mentions as it stands. */
    Set<Value> variables(Value value) {
        return variables(values.folded(value, Env.empty()));
    }

    private Set<Value> variables(Core term) {
        Set<Value> found = new HashSet<>();
        collect(term, found);
        return found;
    }

    private void collect(Core term, Set<Value> found) {
        values.poll();
        if (term.kind() == Core.Kind.CONSTANT) {
            collect(term.value(), found);
        }
        for (Core part : term.parts()) {
            collect(part, found);
        }
    }

    private void collect(Value constant, Set<Value> found) {
        if ((all.contains(constant) || values.isBound(constant)) && found.add(constant)) {
            for (Value inSolution : solved.getOrDefault(constant, Set.of())) {
                collect(inSolution, found);
            }
        }
    }
}
