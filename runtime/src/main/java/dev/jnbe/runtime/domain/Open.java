package dev.jnbe.runtime.domain;

import dev.jnbe.runtime.value.Tags;
import dev.jnbe.runtime.value.Value;

/** A workspace's global with its arguments. It was stuck when it was made, but may not be so any more. */
public abstract class Open extends Value {
    public final Value[] arguments;

    protected Open(Value[] arguments) {
        super(Tags.OPEN);
        this.arguments = arguments;
    }

    /** The global without arguments. Its {@code toString} is its name. */
    public abstract Value head();

    /** This value while it is stuck, and otherwise what it has become, which may be a thunk. */
    public abstract Value current();

    public abstract boolean isConstructor();

    /** Whether it is a constructor's value that a computation would now make as an instance of a class. */
    public abstract boolean isPromoted();
}
