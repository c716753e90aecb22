package dev.jnbe.cli.stream;

import dev.jnbe.cli.console.Output;
import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Collects the bytes of a filter, for any thread to flush. Once it is closed or a write has failed, it drops them. */
final class Outlet {
    private static final int CAPACITY = 1 << 15;

    private final Output out;
    private final byte[] pending = new byte[CAPACITY];
    private int count;
    private boolean closed;
    private @Nullable IOException failure;

    Outlet(Output out) {
        this.out = out;
    }

    /** Returns whether more is wanted. */
    synchronized boolean write(int octet) {
        pending[count++] = (byte) octet;
        return count < CAPACITY ? !closed : flush();
    }

    /** Returns whether more is wanted. */
    synchronized boolean flush() {
        try {
            if (count > 0 && !closed) {
                out.write(Arrays.copyOf(pending, count));
            }
        } catch (IOException refused) {
            failure = refused;
            closed = true;
        }
        count = 0;
        return !closed;
    }

    /** Writes what is left, and throws if any write has failed. */
    synchronized void close() throws IOException {
        flush();
        closed = true;
        if (failure != null) {
            throw failure;
        }
    }
}
