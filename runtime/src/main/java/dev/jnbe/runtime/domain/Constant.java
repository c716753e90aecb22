package dev.jnbe.runtime.domain;

import dev.jnbe.runtime.control.Lane;
import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.value.Data;
import dev.jnbe.runtime.value.Tags;
import dev.jnbe.runtime.value.Thunk;
import dev.jnbe.runtime.value.Value;
import java.util.ArrayDeque;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The value of a definition without parameters. Each {@link Lane} evaluates its own, until one gets a value without
 * pending thunks, which all threads can then share.
 */
public final class Constant extends Value implements Lane.Tenant {
    private static final int MAX_INSPECTED = 4096;

    private final Symbol symbol;
    private volatile @Nullable Value shared;
    private volatile @Nullable Thunk[] byLane = new Thunk[0];

    Constant(Symbol symbol) {
        super(Tags.INTERNAL);
        this.symbol = symbol;
    }

    /** The value, or a thunk of it. */
    public Value get() {
        Value value = shared;
        return value != null ? value : inLane();
    }

    /** The value, unless it is being computed: data may refer to itself under either strategy. */
    public Value evaluated() {
        Value value = get();
        return value instanceof Thunk thunk && !thunk.hasStarted() ? thunk.force() : value;
    }

    private Value inLane() {
        Lane lane = Run.current().lane();
        @Nullable Thunk[] thunks = byLane;
        Thunk thunk = lane.index() < thunks.length ? thunks[lane.index()] : null;
        if (thunk == null) {
            thunk = new Evaluation();
            lane.admit(this);
            store(lane.index(), thunk);
        }
        return thunk.peek();
    }

    private synchronized void store(int lane, Thunk thunk) {
        if (lane >= byLane.length) {
            byLane = Arrays.copyOf(byLane, lane + 1);
        }
        byLane[lane] = thunk;
    }

    @Override
    public synchronized void evict(int lane) {
        if (lane < byLane.length) {
            byLane[lane] = null;
        }
    }

    private static boolean isSettled(Value root) {
        ArrayDeque<Value> pending = new ArrayDeque<>();
        pending.push(root);
        for (int inspected = 0; !pending.isEmpty(); inspected++) {
            Value value = pending.pop();
            if (value instanceof Thunk thunk) {
                value = thunk.peek();
            }
            if (inspected > MAX_INSPECTED
                    || !(Big.isRigid(value) || value instanceof Symbol)
                    || value instanceof Thunk) {
                return false;
            }
            if (value instanceof Data data) {
                for (int i = 0; i < data.arity(); i++) {
                    pending.push(data.field(i));
                }
            }
        }
        return true;
    }

    private final class Evaluation extends Thunk {
        @Override
        protected Value compute() {
            Value value = symbol.call(new Value[0], 0).forced();
            // Counted reductions must not depend on what another query has done.
            if (!symbol.unit().linkage().isMetered() && isSettled(value)) {
                shared = value;
            }
            return value;
        }
    }
}
