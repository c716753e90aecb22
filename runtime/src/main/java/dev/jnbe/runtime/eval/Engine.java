package dev.jnbe.runtime.eval;

import dev.jnbe.runtime.constant.Lane;
import dev.jnbe.runtime.control.Rival;
import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.graph.Graphs;
import dev.jnbe.runtime.interpreter.Script;
import dev.jnbe.runtime.interpreter.Tier;
import dev.jnbe.runtime.link.Linkage;
import dev.jnbe.runtime.term.Flat;
import dev.jnbe.runtime.value.Value;
import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Answers queries on one program, inside a {@link Run}. */
public final class Engine {
    private final Linkage linkage;
    private final boolean strict;
    private final @Nullable Tier tier;
    private final Lane.Pool lanes;

    /** The queries that have bytecode. No script refers to its key. */
    private final Map<Flat, Script> hot = new WeakHashMap<>(0);

    private volatile boolean anyHot;

    public Engine(Linkage linkage, boolean strict, @Nullable Tier tier, Lane.Pool lanes) {
        Preload.ensure();
        this.linkage = linkage;
        this.strict = strict;
        this.tier = tier;
        this.lanes = lanes;
    }

    public Engine(Linkage linkage, boolean strict, @Nullable Tier tier) {
        this(linkage, strict, tier, new Lane.Pool());
    }

    public Flat normalise(Flat term, long maxSize) {
        return Graphs.tree(normalGraph(term, maxSize));
    }

    /** The normal form, which may be a graph. */
    public Flat normalGraph(Flat term, long maxSize) {
        Lane lane = enter();
        Readback readback = new Readback(maxSize, linkage);
        readback.accept(value(term));
        Flat result = readback.finishGraph();
        leave(lane);
        return result;
    }

    public boolean convertible(Flat left, Flat right, boolean eta) {
        Lane lane = enter();
        Conversion conversion = new Conversion(eta);
        conversion.require(value(left), value(right));
        Run run = Run.current();
        // Counted code has no calls for conversion to see, and strict code is not promised that.
        run.race(strict || run.hasFuelLimit() ? null : new Unfolder(left, right, eta));
        try {
            boolean holds = (run.hasFuelLimit() && left.heads().equals(right.heads()) && left.alphaEquals(right))
                    || conversion.holds();
            leave(lane);
            return holds;
        } catch (Rival.Won won) {
            return won.answer;
        } finally {
            run.race(null);
        }
    }

    /** Looks for equal calls however far they are, in a copy of the query that no bytecode has touched. */
    private final class Unfolder extends Rival implements BooleanSupplier {
        private final Flat left;
        private final Flat right;
        private final boolean eta;
        private long budget;

        Unfolder(Flat left, Flat right, boolean eta) {
            this.left = left;
            this.right = right;
            this.eta = eta;
        }

        @Override
        protected boolean tryWithin(long steps) {
            Run run = Run.current();
            Run.Scratch own = run.scratch();
            budget = steps;
            run.use(Lane.second());
            run.trial().interprets = true;
            try {
                run.trial().attempt(steps, true, this);
                return steps < mostSteps();
            } finally {
                run.trial().interprets = false;
                run.use(own);
            }
        }

        @Override
        public boolean getAsBoolean() {
            Conversion conversion = Conversion.patient(eta, budget);
            conversion.require(interpreted(left), interpreted(right));
            throw new Rival.Won(conversion.holds());
        }

        private Value interpreted(Flat term) {
            return new Script(term, linkage.link(term), linkage, strict, tier).evaluate();
        }
    }

    /** The count of reductions must not depend on what earlier queries have evaluated. */
    private Lane enter() {
        Run run = Run.current();
        Lane lane = run.hasFuelLimit() ? new Lane() : lanes.take();
        run.use(lane);
        return lane;
    }

    /** A run that ends abruptly never gets here. */
    private void leave(Lane lane) {
        if (!Run.current().hasFuelLimit()) {
            lanes.give(lane);
        }
    }

    Linkage linkage() {
        return linkage;
    }

    /** The run must have a lane. */
    Value value(Flat term) {
        if (tier != null && Run.current().hasFuelLimit()) {
            // The interpreter counts fewer reductions than bytecode, and the count must not depend on heat.
            return tier.compile(term, Map.of(), linkage, strict);
        }
        Script script = null;
        if (anyHot) {
            synchronized (hot) {
                script = hot.get(term);
            }
        }
        return (script != null ? script : new Query(term)).evaluate();
    }

    private final class Query extends Script {
        private final WeakReference<Flat> key;

        Query(Flat term) {
            super(term.withNames(term.names()), linkage.link(term), linkage, strict, tier);
            this.key = new WeakReference<>(term);
        }

        @Override
        protected void hasTurnedHot() {
            Flat term = key.get();
            if (term != null) {
                synchronized (hot) {
                    hot.put(term, this);
                }
                anyHot = true;
            }
        }
    }
}
