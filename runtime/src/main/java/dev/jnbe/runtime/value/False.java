package dev.jnbe.runtime.value;

/** The prelude's {@code False}. */
public final class False extends Data {
    public static final Value INSTANCE = new False();

    private False() {
        super(1);
    }

    @Override
    public int index() {
        return 0;
    }
}
