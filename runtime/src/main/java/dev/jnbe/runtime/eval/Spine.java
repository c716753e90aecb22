package dev.jnbe.runtime.eval;

import dev.jnbe.runtime.constant.Lane;
import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.control.Stop;
import dev.jnbe.runtime.domain.Frame;
import dev.jnbe.runtime.link.Layers;
import dev.jnbe.runtime.link.Symbol;
import dev.jnbe.runtime.term.Flat;
import dev.jnbe.runtime.term.Head;
import dev.jnbe.runtime.value.Closure;
import dev.jnbe.runtime.value.Value;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * A part of a query's value in head normal form: λs around a head and its arguments. The λs' variables become free ones.
 * The parts of one query share their values, so walking down is linear; after a limit they are evaluated again. Its
 * methods run inside a {@link Run}, and one at a time for each query.
 */
public final class Spine {
    /** What the parts of one query have in common. */
    private static final class Walk {
        final Engine engine;
        final Flat term;
        final ReentrantLock lock = new ReentrantLock();

        /** The lane that the parts' values belong to. Null while one is being evaluated, so also if that fails. */
        @Nullable
        Lane lane;

        Walk(Engine engine, Flat term) {
            this.engine = engine;
            this.term = term;
        }

        Lane enter() {
            try {
                while (!lock.tryLock(5, TimeUnit.MILLISECONDS)) {
                    Run.poll();
                }
            } catch (InterruptedException interrupt) {
                Thread.currentThread().interrupt();
                throw new Stop(Stop.Reason.INTERRUPTED, interrupt);
            }
            Lane current = lane != null ? lane : new Lane();
            lane = null;
            Run.current().use(current);
            return current;
        }
    }

    private final Walk walk;
    private final @Nullable Spine parent;
    private final int index;
    private final List<String> binders = new ArrayList<>();
    private Layers<String> taken;
    private int takenCount;
    private Value head = Frame.EMPTY;
    private List<Value> arguments = List.of();
    private @Nullable Lane lane;

    private Spine(Walk walk, @Nullable Spine parent, int index, Layers<String> taken, int takenCount) {
        this.walk = walk;
        this.parent = parent;
        this.index = index;
        this.taken = taken;
        this.takenCount = takenCount;
    }

    public static Spine of(Engine engine, Flat term) {
        Map<String, String> names = new HashMap<>();
        for (Head head : term.heads()) {
            names.put(head.name(), head.name());
        }
        return new Spine(new Walk(engine, term), null, 0, new Layers<>(names, null), names.size()).evaluated();
    }

    public List<String> binders() {
        return List.copyOf(binders);
    }

    /** A symbol, an integer, or a stuck fixpoint or case. */
    public Value head() {
        return head;
    }

    public int argumentCount() {
        return arguments.size();
    }

    public Spine argument(int position) {
        return new Spine(walk, this, position, taken, takenCount).evaluated();
    }

    /** It may be a graph. */
    public Flat normaliseArgument(int position, long maxSize) {
        Lane current = walk.enter();
        try {
            renew(current);
            Readback readback = new Readback(maxSize, walk.engine.linkage());
            readback.accept(arguments.get(position));
            Flat result = readback.finishGraph();
            walk.lane = current;
            return result;
        } finally {
            walk.lock.unlock();
        }
    }

    private Spine evaluated() {
        Lane current = walk.enter();
        try {
            renew(current);
            walk.lane = current;
            return this;
        } finally {
            walk.lock.unlock();
        }
    }

    /** Evaluates this part, and those above it that have no value in the lane. */
    private void renew(Lane current) {
        ArrayDeque<Spine> path = new ArrayDeque<>();
        for (Spine part = this; part != null && part.lane != current; part = part.parent) {
            path.push(part);
        }
        for (Spine part : path) {
            part.read(part.parent == null ? walk.engine.value(walk.term) : part.parent.arguments.get(part.index));
            part.lane = current;
        }
    }

    private void read(Value value) {
        Value rest = value.forced();
        for (int count = 0; rest instanceof Closure closure; count++) {
            Run.poll();
            if (count == binders.size()) {
                binders.add(take(closure.binders().split(" ", 2)[0]));
            }
            rest = closure.apply(Symbol.free(binders.get(count)), 0).forced();
        }
        Application application = Application.of(rest);
        head = application.head();
        arguments = Arrays.asList(application.arguments());
    }

    private String take(String stem) {
        String name = stem;
        for (int suffix = takenCount;
                taken.get(name) != null
                        || !walk.engine.linkage().resolve(new Head(name, false)).isFree(); ) {
            name = stem + "_" + suffix++;
        }
        taken = taken.with(new HashMap<>(Map.of(name, name)));
        takenCount++;
        return name;
    }
}
