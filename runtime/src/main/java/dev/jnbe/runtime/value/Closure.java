package dev.jnbe.runtime.value;

/** A function that is short of arguments. */
public abstract class Closure extends Value {
    protected Closure() {
        super(Tags.CLOSURE);
    }

    /** How many arguments are best given at once; at least 1. */
    public abstract int arity();

    /** The source names of that many parameters, with a space between them. */
    public abstract String binders();

    @Override
    public abstract Value apply(Value a, int depth);
}
