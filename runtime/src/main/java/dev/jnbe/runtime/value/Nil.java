package dev.jnbe.runtime.value;

/** The prelude's {@code Nil}. */
public final class Nil extends Data {
    public static final Value INSTANCE = new Nil();

    private Nil() {
        super(1);
    }

    @Override
    public int index() {
        return 2;
    }
}
