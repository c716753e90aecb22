package dev.jnbe.runtime.domain;

import static java.util.Objects.requireNonNull;

import dev.jnbe.runtime.value.Value;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A stack that grows in chunks, and forgets what it has handed out. */
public final class ValueStack {
    private static final int FIRST_CHUNK = 16;
    private static final int MAX_CHUNK = 1 << 12;

    private final List<@Nullable Value[]> full = new ArrayList<>();
    private @Nullable Value[] top = new Value[FIRST_CHUNK];
    private @Nullable Value @Nullable [] spare;
    private int used;

    public boolean isEmpty() {
        return used == 0 && full.isEmpty();
    }

    public void push(Value value) {
        if (used == top.length) {
            full.add(top);
            top = spare != null ? spare : new Value[Math.min(MAX_CHUNK, used * 4)];
            spare = null;
            used = 0;
        }
        top[used++] = value;
    }

    public Value pop() {
        if (used == 0) {
            spare = top;
            top = full.remove(full.size() - 1);
            used = top.length;
        }
        Value value = requireNonNull(top[--used]);
        top[used] = null;
        return value;
    }
}
