package dev.jnbe.runtime.value;

/** The prelude's {@code Cons}. */
public final class Cons extends Binary {
    private Cons(Value head, Value tail) {
        super(2, head, tail);
    }

    public static Value of(Value head, Value tail) {
        return new Cons(head, tail);
    }

    @Override
    public int index() {
        return 3;
    }
}
