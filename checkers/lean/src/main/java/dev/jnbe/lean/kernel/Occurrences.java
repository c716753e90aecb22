package dev.jnbe.lean.kernel;

import dev.jnbe.Head;
import dev.jnbe.Value;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Looks for heads in values. No definition is unfolded, since none can hold a variable or a type that comes after it. */
final class Occurrences {
    private final Globals globals;
    private final Predicate<Value> wanted;
    private final Set<Value> without = new HashSet<>();

    Occurrences(Globals globals, Predicate<Value> wanted) {
        this.globals = globals;
        this.wanted = wanted;
    }

    boolean inAny(List<Value> values) {
        for (Value value : values) {
            if (in(value)) {
                return true;
            }
        }
        return false;
    }

    boolean in(Value value) {
        if (without.contains(value)) {
            return false;
        }
        Head head = globals.workspace.foldedHead(value);
        boolean found = head.kind() == Head.Kind.LAMBDA
                ? in(globals.workspace.apply(value, globals.workspace.variable(LazyType.UNKNOWN)))
                : in(head);
        if (!found) {
            without.add(value);
        }
        return found;
    }

    boolean in(Head head) {
        return wanted.test(head.value()) || inAny(arguments(head, 0, head.argumentCount()));
    }

    static List<Value> arguments(Head head, int from, int to) {
        Value[] arguments = new Value[to - from];
        for (int i = from; i < to; i++) {
            arguments[i - from] = head.argument(i);
        }
        return List.of(arguments);
    }
}
