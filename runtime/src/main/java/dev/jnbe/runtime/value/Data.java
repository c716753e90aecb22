package dev.jnbe.runtime.value;

/** A constructor with all its fields. Each constructor is a subclass. */
public abstract class Data extends Value {
    protected Data(int tag) {
        super(tag);
    }

    /** The constructor's index among the declarations of its unit. */
    public abstract int index();

    public int arity() {
        return 0;
    }

    public Value field(int position) {
        throw new IndexOutOfBoundsException(position);
    }

    /** The same constructor over other fields, or over their frame if it is wide. Jars of format 1 lack it. */
    public Value with(Value[] fields) {
        throw new UnsupportedOperationException();
    }

    /** Sets a field that was left open, before anything else can see this value. */
    public void fill(int position, Value value) {
        throw new IndexOutOfBoundsException(position);
    }
}
