package dev.jnbe.runtime.constant;

import dev.jnbe.runtime.domain.Atom;
import dev.jnbe.runtime.domain.Big;
import dev.jnbe.runtime.domain.Phases;
import dev.jnbe.runtime.value.Counted;
import dev.jnbe.runtime.value.Data;
import dev.jnbe.runtime.value.Tags;
import dev.jnbe.runtime.value.Thunk;
import dev.jnbe.runtime.value.Value;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds out whether a value is data with nothing left to evaluate. It stops at a thunk, and can go on from there later. */
final class Settling {
    private final ArrayDeque<Value> pending = new ArrayDeque<>(2);
    private final Phases phases = new Phases();
    private @Nullable Set<Value> met;
    private long visited;
    private boolean hopeless;

    Settling(Value root) {
        pending.push(root);
    }

    /** Returns how many of the steps are left. */
    long advance(long steps) {
        long left = steps;
        for (; left > 0 && !hopeless && !pending.isEmpty(); left--) {
            Value top = pending.getFirst();
            Value value = top instanceof Thunk thunk ? thunk.latest() : top;
            if (value.tag == Tags.THUNK && !(value instanceof Counted.Rest)) {
                break;
            }
            pending.pop();
            // What a closure or a stuck term holds cannot be seen.
            hopeless = !Big.isRigid(value) && !(value instanceof Atom);
            if (value instanceof Data data && data.arity() > 0 && !wasMet(data)) {
                enter(data);
            }
        }
        return left;
    }

    private boolean wasMet(Data data) {
        if (++visited % Phases.FAST == 0) {
            phases.watch();
            met = met == null ? Collections.newSetFromMap(new IdentityHashMap<>()) : met;
        }
        return met != null && phases.isWatching() && phases.met(!met.add(data));
    }

    private void enter(Data data) {
        if (data instanceof Counted run) {
            run.seal();
            pending.push(run.f0 instanceof Counted.Rest ? run.base() : run.f0);
            return;
        }
        for (int i = data.arity() - 1; i >= 0; i--) {
            pending.push(data.field(i));
        }
    }

    boolean isFinished() {
        return !hopeless && pending.isEmpty();
    }

    boolean isHopeless() {
        return hopeless;
    }

    boolean isLarge() {
        return visited > Phases.FAST;
    }
}
