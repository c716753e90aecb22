package dev.jnbe.runtime.workspace;

import dev.jnbe.runtime.value.Tags;
import dev.jnbe.runtime.value.Value;
import java.util.Optional;

/** A literal that holds an object of the workspace's user. */
public final class Opaque extends Value {
    private final Object object;

    public Opaque(Object object) {
        super(Tags.OPAQUE);
        this.object = object;
    }

    public <L> Optional<L> as(Class<L> type) {
        return type.isInstance(object) ? Optional.of(type.cast(object)) : Optional.empty();
    }

    /** Whether the other is the same literal. */
    boolean isSameAs(Value other) {
        return other instanceof Opaque literal && object.equals(literal.object);
    }

    @Override
    public String toString() {
        return object.toString();
    }
}
