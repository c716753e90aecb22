package dev.jnbe.runtime.control;

import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;

/**
 * One copy of the lazily evaluated constants, used by one run at a time. No thunk is ever seen by two threads at once,
 * so thunks need no locks and can drop what they captured as soon as they start. The price is that a run which ends
 * abruptly leaves broken thunks behind: its lane is then emptied.
 */
public final class Lane {
    /** Holds a value for each lane. */
    public interface Tenant {
        void evict(int lane);
    }

    private static final ArrayDeque<Lane> FREE = new ArrayDeque<>();
    private static int count;

    private final int index;
    private List<WeakReference<Tenant>> tenants = new ArrayList<>();
    private int nextSweep = 64;

    private Lane(int index) {
        this.index = index;
    }

    static synchronized Lane acquire() {
        Lane lane = FREE.poll();
        return lane != null ? lane : new Lane(count++);
    }

    static synchronized void release(Lane lane) {
        FREE.push(lane);
    }

    public int index() {
        return index;
    }

    public void admit(Tenant tenant) {
        if (tenants.size() >= nextSweep) {
            List<WeakReference<Tenant>> alive = new ArrayList<>();
            for (WeakReference<Tenant> reference : tenants) {
                if (reference.get() != null) {
                    alive.add(reference);
                }
            }
            tenants = alive;
            nextSweep = 2 * alive.size() + 64;
        }
        tenants.add(new WeakReference<>(tenant));
    }

    boolean isEmpty() {
        return tenants.isEmpty();
    }

    /** Allocates nothing, because it runs when the heap is full. */
    void clear() {
        for (int i = 0; i < tenants.size(); i++) {
            Tenant tenant = tenants.get(i).get();
            if (tenant != null) {
                tenant.evict(index);
            }
        }
        tenants.clear();
    }
}
