package dev.jnbe.runtime.constant;

import dev.jnbe.runtime.call.Body;
import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.value.Tags;
import dev.jnbe.runtime.value.Thunk;
import dev.jnbe.runtime.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * The value of a definition without parameters. Each {@link Lane} evaluates its own, until one has evaluated all of it.
 * That one is then shared by all threads, and by all programs that have the definition.
 */
public abstract class Constant extends Value {
    private static final long PATIENCE_MILLIS = 5;

    volatile @Nullable Value shared;
    private boolean claimed;

    protected Constant() {
        super(Tags.INTERNAL);
    }

    protected abstract Body body();

    /** Counted reductions must not depend on what another query has done, so such a constant is never shared. */
    protected abstract boolean isMetered();

    /** The value, or a thunk of it. */
    public final Value get() {
        Value value = shared;
        return value != null ? value : ((Lane) Run.current().scratch()).valueOf(this);
    }

    /** The value, unless it is being computed: data may refer to itself under either strategy. */
    public final Value evaluated() {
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
            while (claimed) {
                wait(PATIENCE_MILLIS);
                if (claimed) {
                    Run.poll();
                }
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
