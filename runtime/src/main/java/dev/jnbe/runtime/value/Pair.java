package dev.jnbe.runtime.value;

/** The prelude's {@code Pair}. */
public final class Pair extends Binary {
    private Pair(Value first, Value second) {
        super(1, first, second);
    }

    public static Value of(Value first, Value second) {
        return new Pair(first, second);
    }

    @Override
    public int index() {
        return 4;
    }
}
