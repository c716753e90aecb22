package dev.jnbe.runtime.eval;

import dev.jnbe.runtime.domain.Big;
import dev.jnbe.runtime.domain.Shape;
import dev.jnbe.runtime.domain.Symbol;
import dev.jnbe.runtime.domain.ValueStack;
import dev.jnbe.runtime.value.Data;
import dev.jnbe.runtime.value.Value;

/** The interpreter's three-way matching of a value against a pattern. */
final class Matching {
    /** What matching can come to. */
    enum Outcome {
        MATCHES,
        FAILS,
        BLOCKED
    }

    private Matching() {}

    /** Fills in the pattern's variables, from left to right, if it matches. */
    static Outcome match(Shape.Node[] pattern, Value scrutinee, Value[] variables) {
        ValueStack pending = new ValueStack();
        pending.push(scrutinee);
        Outcome outcome = Outcome.MATCHES;
        int count = 0;
        for (Shape.Node node : pattern) {
            Value test = node.test();
            Value value = pending.pop();
            if (test == null) {
                variables[count++] = value;
                continue;
            }
            value = value.forced();
            if (!Big.isRigid(value)) {
                outcome = Outcome.BLOCKED;
            } else if (test instanceof Symbol
                    ? !(value instanceof Data data && Symbol.of(data) == test)
                    : !Big.same(test, value)) {
                return Outcome.FAILS;
            }
            for (int i = test instanceof Symbol constructor ? constructor.arity() - 1 : -1; i >= 0; i--) {
                // Below a blocked position, everything is blocked.
                pending.push(value instanceof Data data ? data.field(i) : value);
            }
        }
        return outcome;
    }
}
