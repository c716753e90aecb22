package dev.jnbe.runtime.domain;

import dev.jnbe.runtime.value.Applied;
import dev.jnbe.runtime.value.Tags;
import dev.jnbe.runtime.value.Value;

/** A fresh variable, equal only to itself, so that nested readbacks and rule matches cannot confuse theirs. */
public class Variable extends Value {
    /** Where the readback that made it has bound it. */
    public final int level;

    public Variable(int level) {
        super(Tags.VARIABLE);
        this.level = level;
    }

    /** A variable that no readback binds. */
    public Variable() {
        this(Integer.MAX_VALUE);
    }

    @Override
    public String toString() {
        return "_";
    }

    @Override
    public final Value apply(Value a, Value b, int depth) {
        return new Applied(new Applied(this, a), b);
    }
}
