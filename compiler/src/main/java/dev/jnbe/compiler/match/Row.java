package dev.jnbe.compiler.match;

import dev.jnbe.compiler.core.Node;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** A clause, branch or rule: its steps in the order of evaluation, and what it gives when all succeed. */
public final class Row {
    final List<Step> steps;
    final Decision.Leaf leaf;

    /** Whether a stuck value blocks it, and all rows after it. A rule just fails. */
    final boolean ordered;

    private final Map<Node.Var, Integer> tests = new HashMap<>();
    private final IdentityHashMap<Step, Integer> others = new IdentityHashMap<>();

    /** {@code variables} are those of the steps that the body may use. */
    public Row(List<Step> steps, boolean ordered, List<Node.Var> variables, Node body) {
        this.steps = steps;
        this.ordered = ordered;
        this.leaf = new Decision.Leaf(body, variables);
        for (int i = steps.size() - 1; i >= 0; i--) {
            if (steps.get(i) instanceof Step.Test test) {
                tests.put(test.subject(), i);
            } else {
                others.put(steps.get(i), i);
            }
        }
    }

    /** Where the row takes this step, or tests the same value; or -1. */
    int find(Step step) {
        return step instanceof Step.Test test ? tests.getOrDefault(test.subject(), -1) : others.getOrDefault(step, -1);
    }
}
