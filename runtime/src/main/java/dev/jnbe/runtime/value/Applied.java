package dev.jnbe.runtime.value;

/** A stuck application. The function is never a thunk. */
public class Applied extends Value {
    public final Value function;
    public final Value argument;

    public Applied(Value function, Value argument) {
        super(Tags.APPLIED);
        this.function = function;
        this.argument = argument;
    }
}
