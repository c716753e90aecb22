package dev.jnbe.runtime.workspace;

import dev.jnbe.runtime.value.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The stuck values that a match, a comparison or a call-back has run into: a list, the latest first. Null is the empty one. */
record Causes(Value value, @Nullable Causes earlier) {
    static @Nullable Causes join(@Nullable Causes first, @Nullable Causes later) {
        Causes all = first;
        for (Value value : inOrder(first == null ? null : later)) {
            all = new Causes(value, all);
        }
        return first == null ? later : all;
    }

    static List<Value> inOrder(@Nullable Causes causes) {
        List<Value> values = new ArrayList<>();
        for (Causes rest = causes; rest != null; rest = rest.earlier) {
            values.add(rest.value);
        }
        Collections.reverse(values);
        return values;
    }
}
