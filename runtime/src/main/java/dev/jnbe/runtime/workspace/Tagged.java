package dev.jnbe.runtime.workspace;

import dev.jnbe.runtime.domain.Variable;

/** A variable of the workspace's user. */
public final class Tagged<T> extends Variable {
    private final T label;

    public Tagged(T label) {
        this.label = label;
    }

    public T label() {
        return label;
    }

    @Override
    public String toString() {
        return String.valueOf(label);
    }
}
