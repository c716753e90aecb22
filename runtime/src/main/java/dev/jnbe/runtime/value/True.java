package dev.jnbe.runtime.value;

/** The prelude's {@code True}. */
public final class True extends Data {
    public static final Value INSTANCE = new True();

    private True() {
        super(2);
    }

    @Override
    public int index() {
        return 1;
    }
}
