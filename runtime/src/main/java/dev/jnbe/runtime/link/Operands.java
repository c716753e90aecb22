package dev.jnbe.runtime.link;

import dev.jnbe.runtime.domain.ValueStack;
import dev.jnbe.runtime.value.Tags;
import dev.jnbe.runtime.value.Value;

/** What a stuck call of a symbol with laws holds in place of its arguments: at least two evaluated values, in order. */
public abstract class Operands extends Value {
    protected Operands() {
        super(Tags.INTERNAL);
    }

    /** With their repetitions. */
    public abstract long size();

    public abstract Value first();

    /** All but the first, as a term that was stuck at this time. */
    protected abstract Value others(int time);

    /** Pushes each operand above the one that has its place among as many others, and the first pair last. */
    public abstract void pushPairs(Operands others, ValueStack pending);
}
