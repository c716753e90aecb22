package dev.jnbe.runtime.eval;

import dev.jnbe.runtime.domain.Big;
import dev.jnbe.runtime.domain.Calls;
import dev.jnbe.runtime.domain.Frame;
import dev.jnbe.runtime.domain.Variable;
import dev.jnbe.runtime.value.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A conversion whose left side holds unknowns. Each takes the value that it first meets. */
public final class Solver extends Conversion {
    private final Map<Value, Value> found = new HashMap<>();
    private final List<Value> forbidden;
    private final List<Value> unknowns;

    private Solver(int count, List<Value> forbidden) {
        super(Reduction.PLAIN, true);
        this.forbidden = new ArrayList<>(forbidden);
        this.unknowns = List.of(super.fresh(count));
    }

    /**
     * The arguments that make a pattern convertible with the subject, as a frame, or else {@link RuleTests#FAILED}.
     *
     * @param pattern a function of the rule's variables, and then of its wildcards
     * @param forbidden the variables of the λs around the pattern, on which no solution may depend
     */
    public static Value solve(Value pattern, int variables, int wildcards, Value subject, List<Value> forbidden) {
        Value value = subject.forced();
        // Evaluating a pattern tries rules on its unknowns, and their patterns must not be evaluated in turn.
        if (value instanceof Variable || Big.isRigid(value)) {
            return RuleTests.FAILED;
        }
        Solver solver = new Solver(variables + wildcards, forbidden);
        solver.require(Calls.apply(pattern, solver.unknowns.toArray(new Value[0]), 0, 0), value);
        if (!solver.getAsBoolean()) {
            return RuleTests.FAILED;
        }
        // The subject comes first, since the empty frame stands for failure.
        Frame solution = Frame.EMPTY.with(value);
        for (Value unknown : solver.unknowns.subList(0, variables)) {
            Value met = solver.found.get(unknown);
            if (met == null) {
                return RuleTests.FAILED;
            }
            solution = solution.with(met);
        }
        return solution;
    }

    @Override
    boolean mayAttempt() {
        return false;
    }

    @Override
    boolean compareOthers(Value left, Value right) {
        if (!unknowns.contains(left)) {
            return super.compareOthers(left, right);
        }
        Value earlier = found.putIfAbsent(left, right);
        if (earlier != null) {
            require(earlier, right);
            return true;
        }
        return Collections.disjoint(forbidden, RuleTests.quoted(right).links());
    }

    @Override
    Value[] fresh(int count) {
        Value[] variables = super.fresh(count);
        Collections.addAll(forbidden, variables);
        return variables;
    }
}
