package dev.jnbe.runtime.workspace;

import dev.jnbe.runtime.control.Detour;
import dev.jnbe.runtime.domain.Variable;
import java.util.function.Supplier;

/** A variable of the workspace's user. */
public final class Tagged<T> extends Variable {
    private final T label;

    public Tagged(T label) {
        this.label = label;
    }

    public T label() {
        return label;
    }

    /** The label is the user's, so it is asked on the user's thread. */
    @Override
    public String toString() {
        return label instanceof String name
                ? name
                : Detour.atHome(new Supplier<String>() {
                    @Override
                    public String get() {
                        return String.valueOf(label);
                    }
                });
    }
}
