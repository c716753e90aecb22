package dev.jnbe;

import dev.jnbe.runtime.domain.Frame;
import dev.jnbe.runtime.workspace.Machine;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The values of a {@link Core} term's free variables. It is immutable, and grows in constant time. */
public final class Env {
    private static final Env EMPTY = new Env(null, Frame.EMPTY);

    final @Nullable Machine owner;
    final Frame values;

    private Env(@Nullable Machine owner, Frame values) {
        this.owner = owner;
        this.values = values;
    }

    /** {@return the environment of closed terms} */
    public static Env empty() {
        return EMPTY;
    }

    /**
     * {@return this environment under one more binder}
     *
     * @param value what index 0 stands for; the other indices go up by one
     */
    public Env with(Value value) {
        return new Env(Workspace.common(owner, value.owner), values.with(value.content));
    }

    /** {@return how many values it has} */
    public int size() {
        return values.size();
    }

    /**
     * {@return the value of a variable}
     *
     * @param index 0 for the one that was added last
     */
    public Value get(int index) {
        Objects.checkIndex(index, size());
        return new Value(Objects.requireNonNull(owner), values.fromEnd(index));
    }
}
