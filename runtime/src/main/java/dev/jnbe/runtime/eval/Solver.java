package dev.jnbe.runtime.eval;

import dev.jnbe.runtime.call.Unfolding;
import dev.jnbe.runtime.domain.Calls;
import dev.jnbe.runtime.domain.Frame;
import dev.jnbe.runtime.domain.Open;
import dev.jnbe.runtime.domain.Reviver;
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
        super(true);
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
        Value value = Reviver.upToDate(subject);
        // Evaluating a pattern tries rules on its unknowns, and their patterns must not be evaluated in turn.
        if (value instanceof Variable || Reviver.isRigid(value)) {
            return RuleTests.FAILED;
        }
        Solver solver = new Solver(variables + wildcards, forbidden);
        solver.require(Calls.apply(pattern, solver.unknowns.toArray(new Value[0]), 0, 0), value);
        if (!solver.holds()) {
            return RuleTests.failedOn(value);
        }
        // The subject comes first, since the empty frame stands for failure.
        Frame solution = Frame.EMPTY.with(value);
        for (Value unknown : solver.unknowns.subList(0, variables)) {
            Value met = solver.found.get(unknown);
            if (met == null) {
                return RuleTests.failedOn(value);
            }
            solution = solution.with(met);
        }
        return solution;
    }

    /** An attempt that fails would leave its unknowns bound. */
    @Override
    protected boolean agree(Unfolding.Callee callee, Value[] left, Value[] right) {
        return false;
    }

    @Override
    boolean mayBeStale(Value left, Value right) {
        return Reviver.current(left) != left || Reviver.current(right) != right;
    }

    @Override
    boolean compareOthers(Value left, Value right) {
        if (mayBeStale(left, right)) {
            require(Reviver.current(left), Reviver.current(right));
            return true;
        } else if (left instanceof Open a && right instanceof Open b && a.arguments.length == b.arguments.length) {
            for (int i = a.arguments.length - 1; i >= 0; i--) {
                require(a.arguments[i], b.arguments[i]);
            }
            return a.head() == b.head();
        } else if (!unknowns.contains(left)) {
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
    protected Value[] fresh(int count) {
        Value[] variables = super.fresh(count);
        Collections.addAll(forbidden, variables);
        return variables;
    }
}
