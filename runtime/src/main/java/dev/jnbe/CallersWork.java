package dev.jnbe;

import dev.jnbe.runtime.control.Stop;

/** Work that touches an object of its caller, who may hold its lock. So it never starts again on another thread. */
abstract class CallersWork<T> extends Work<T> {
    private final Thread caller = Thread.currentThread();

    abstract T onCallersThread();

    @Override
    public final T get() {
        if (!Thread.currentThread().equals(caller)) {
            throw new Stop(Stop.Reason.DEPTH);
        }
        return onCallersThread();
    }
}
