package dev.jnbe.runtime.value;

/** A constructor of the prelude with two fields. They are named as in generated constructors. */
public abstract sealed class Binary extends Data permits Cons, Pair {
    public Value f0;
    public Value f1;

    Binary(int tag, Value f0, Value f1) {
        super(tag);
        this.f0 = f0;
        this.f1 = f1;
    }

    @Override
    public final int arity() {
        return 2;
    }

    @Override
    public final Value field(int position) {
        return position == 0 ? f0 : f1;
    }

    @Override
    public final void fill(int position, Value value) {
        if (position == 0) {
            f0 = value;
        } else {
            f1 = value;
        }
    }
}
