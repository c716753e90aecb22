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

    /** Sets a field that was left open, before anything else can see this value. */
    public void fill(int position, Value value) {
        throw new IndexOutOfBoundsException(position);
    }
}
