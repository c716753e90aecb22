package dev.jnbe.runtime.domain;

import dev.jnbe.runtime.value.Entries;
import dev.jnbe.runtime.value.Value;

/** Application to any number of arguments. */
public final class Calls {
    private Calls() {}

    /** Applies the function, and empties the array as it goes, so that the caller keeps no argument alive. */
    public static Value handOver(Value function, Value[] all, int depth) {
        Value result = function;
        int i = 0;
        for (; all.length - i > 4; i += 4) {
            result = result.apply(take(all, i), take(all, i + 1), take(all, i + 2), take(all, i + 3), 0);
        }
        return switch (all.length - i) {
            case 0 -> result;
            case 1 -> result.apply(take(all, i), depth);
            case 2 -> result.apply(take(all, i), take(all, i + 1), depth);
            case 3 -> result.apply(take(all, i), take(all, i + 1), take(all, i + 2), depth);
            default -> result.apply(take(all, i), take(all, i + 1), take(all, i + 2), take(all, i + 3), depth);
        };
    }

    private static Value take(Value[] arguments, int position) {
        return Entries.take(arguments, position);
    }

    /** Applies the function to the arguments from this position on. The array is left as it is. */
    public static Value apply(Value function, Value[] arguments, int from, int depth) {
        Value result = function;
        int i = from;
        for (; arguments.length - i > 4; i += 4) {
            result = result.apply(arguments[i], arguments[i + 1], arguments[i + 2], arguments[i + 3], 0);
        }
        return switch (arguments.length - i) {
            case 0 -> result;
            case 1 -> result.apply(arguments[i], depth);
            case 2 -> result.apply(arguments[i], arguments[i + 1], depth);
            case 3 -> result.apply(arguments[i], arguments[i + 1], arguments[i + 2], depth);
            default -> result.apply(arguments[i], arguments[i + 1], arguments[i + 2], arguments[i + 3], depth);
        };
    }
}
