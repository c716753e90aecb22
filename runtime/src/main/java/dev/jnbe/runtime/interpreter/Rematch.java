package dev.jnbe.runtime.interpreter;

import dev.jnbe.runtime.link.Shape;
import dev.jnbe.runtime.link.StuckCase;
import dev.jnbe.runtime.link.Symbol;
import dev.jnbe.runtime.value.Value;
import org.jspecify.annotations.Nullable;

/** Matches a stuck case again, on what its scrutinee has become. */
public final class Rematch {
    private final Shape.Node[] nodes;
    private int next;
    private int variables;

    private Rematch(Shape.Node[] nodes) {
        this.nodes = nodes;
    }

    /** The value of the branch that is taken, or null if it is still stuck. */
    public static @Nullable Value of(StuckCase match, Value scrutinee) {
        for (int branch = 0; branch < match.shape.branchCount(); branch++) {
            Pattern pattern = new Rematch(match.shape.pattern(branch)).read();
            int outcome = pattern.match(scrutinee, true, false);
            if (outcome == Pattern.MATCHES) {
                Value[] variables = new Value[match.shape.variableCount(branch)];
                pattern.bind(scrutinee, variables);
                return match.take(branch, variables);
            } else if (outcome == Pattern.BLOCKED) {
                break;
            }
        }
        return null;
    }

    private Pattern read() {
        Value test = nodes[next++].test();
        if (test == null) {
            return new Pattern(variables++);
        }
        Pattern[] fields = new Pattern[test instanceof Symbol constructor ? constructor.arity() : 0];
        for (int i = 0; i < fields.length; i++) {
            fields[i] = read();
        }
        return new Pattern(test, fields);
    }
}
