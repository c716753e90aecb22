package dev.jnbe.compiler.translate;

import dev.jnbe.compiler.core.Fingerprint;
import dev.jnbe.compiler.core.Key;
import dev.jnbe.compiler.core.Node;
import dev.jnbe.compiler.core.Primitive;
import dev.jnbe.compiler.core.Sort;
import dev.jnbe.compiler.match.Step;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Names the parts of the values that one match looks at, and what it computes, so that all its rows agree on them. */
public final class Occurrences {
    private final Map<Node.Var, Map<Key, List<Node.Var>>> fields = new HashMap<>();
    private final Map<String, Step> steps = new HashMap<>();
    private final Fingerprint fingerprint = new Fingerprint();

    /** The variables for the parts of a value with this head. */
    public List<Node.Var> fields(Node.Var subject, Key key) {
        Map<Key, List<Node.Var>> byKey = fields.get(subject);
        if (byKey == null) {
            byKey = new HashMap<>();
            fields.put(subject, byKey);
        }
        List<Node.Var> variables = byKey.get(key);
        if (variables == null) {
            variables = new ArrayList<>();
            for (int i = 0; i < key.arity(); i++) {
                variables.add(new Node.Var("field"));
            }
            byKey.put(key, variables);
        }
        return variables;
    }

    public Step.Compute compute(Node value) {
        return (Step.Compute)
                intern(fingerprint.of(value), new Step.Compute(new Node.Var("value", Sort.of(value)), value));
    }

    /** The step that computes this value, if any row has one. */
    Step.@Nullable Compute computed(Node value) {
        return steps.get(fingerprint.of(value)) instanceof Step.Compute compute ? compute : null;
    }

    /** The variable that rules apply this value to, to look under its λ. */
    Step.Compute fresh(Node.Var subject) {
        return (Step.Compute) intern(
                "fresh " + fingerprint.of(subject), new Step.Compute(new Node.Var("fresh"), Primitive.FRESH.of()));
    }

    Step check(Node.Prim test) {
        return intern(fingerprint.of(test), new Step.Check(test));
    }

    private Step intern(String key, Step step) {
        Step earlier = steps.putIfAbsent(key, step);
        return earlier != null ? earlier : step;
    }
}
