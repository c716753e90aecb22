package dev.jnbe.runtime.domain;

import dev.jnbe.runtime.value.Tags;
import dev.jnbe.runtime.value.Value;

/** An integer that fits in a long. */
public final class Small extends Value {
    public final long value;

    public Small(long value) {
        super(Tags.SMALL);
        this.value = value;
    }
}
