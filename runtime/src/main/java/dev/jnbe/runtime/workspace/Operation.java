package dev.jnbe.runtime.workspace;

import dev.jnbe.runtime.value.Value;
import java.util.Optional;

/** The Java code of a symbol. */
public interface Operation {
    int arity();

    /** The array may have more arguments than it takes. */
    Optional<Value> apply(Value[] arguments);
}
