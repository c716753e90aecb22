package dev.jnbe.runtime.domain;

import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.value.Tags;
import dev.jnbe.runtime.value.Thunk;
import dev.jnbe.runtime.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * The value of a definition without parameters. Each {@link Lane} evaluates its own, until one has evaluated all of it.
 * That one is then shared by all threads, and by all programs that have the definition.
 */
public final class Constant extends Value {
    private static final long PATIENCE_MILLIS = 5;

    final Symbol symbol;
    volatile @Nullable Value shared;
    private boolean claimed;

    Constant(Symbol symbol) {
        super(Tags.INTERNAL);
        this.symbol = symbol;
    }

    /** The value, or a thunk of it. */
    public Value get() {
        Value value = shared;
        return value != null ? value : ((Lane) Run.current().scratch()).valueOf(this);
    }

    /** The value, unless it is being computed: data may refer to itself under either strategy. */
    public Value evaluated() {
        Value value = get();
        return value instanceof Thunk thunk && !thunk.hasStarted() ? thunk.force() : value;
    }

    /** Says whether this thread is the one that evaluates it. If another is, that one is waited for. */
    synchronized boolean claim() {
        if (!claimed) {
            claimed = true;
            return true;
        }
        try {
            wait(PATIENCE_MILLIS);
            while (claimed) {
                Run.poll();
                wait(PATIENCE_MILLIS);
            }
        } catch (InterruptedException interrupt) {
            Thread.currentThread().interrupt();
        }
        return false;
    }

    synchronized void release() {
        claimed = false;
        notifyAll();
    }
}
