package dev.jnbe.runtime.eval;

import dev.jnbe.runtime.control.Budget;
import dev.jnbe.runtime.control.Restart;
import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.domain.Big;
import dev.jnbe.runtime.domain.Fix;
import dev.jnbe.runtime.domain.Heat;
import dev.jnbe.runtime.domain.Linkage;
import dev.jnbe.runtime.domain.Symbol;
import dev.jnbe.runtime.graph.Graphs;
import dev.jnbe.runtime.term.Flat;
import dev.jnbe.runtime.term.Head;
import dev.jnbe.runtime.value.Value;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Answers queries on one program, inside a {@link Run}. Code that runs once is not worth compiling, so a query starts
 * in the interpreter, and starts again as bytecode if it proves hot.
 */
public final class Engine {
    /** About as many steps as compiling a query costs, and so many more for each of its nodes. */
    private static final long STEPS = 20_000;

    private static final long STEPS_PER_NODE = 50;

    /** The interpreter keeps every variable in scope alive, so a long run leaves it even if it takes few steps there. */
    private static final long NANOS = 20_000_000;

    private static final long NANOS_PER_NODE = 20_000;

    static {
        Initialisers.runAll();
    }

    private final Linkage linkage;
    private final boolean strict;
    private final @Nullable QueryCompiler compiler;
    private final Map<Flat, Symbol> compiled = new WeakHashMap<>();
    private volatile boolean anyCompiled;

    /** The top of a term in head normal form. {@code head} is null for a stuck fixpoint or case. */
    public record Top(
            List<String> binders,
            @Nullable Symbol symbol,
            @Nullable BigInteger integer,
            boolean fix,
            int arguments) {}

    public Engine(Linkage linkage, boolean strict, @Nullable QueryCompiler compiler) {
        this.linkage = linkage;
        this.strict = strict;
        this.compiler = compiler;
    }

    public Flat normalise(Flat term, long maxSize) {
        return Graphs.tree(normalise(term, null, maxSize));
    }

    /** The normal form of the part that these argument numbers lead to, or of the whole term. It may be a graph. */
    public Flat normalise(Flat term, int @Nullable [] path, long maxSize) {
        return new Task<Flat>(term, term) {
            @Override
            Flat attempt() {
                Readback readback = new Readback(maxSize, linkage);
                readback.accept(path == null ? value(term) : follow(value(term), path, takenBy(term)));
                return readback.finishGraph();
            }
        }.perform();
    }

    public boolean convertible(Flat left, Flat right, boolean eta) {
        return new Task<Boolean>(left, right) {
            @Override
            Boolean attempt() {
                Conversion conversion = new Conversion(eta);
                conversion.require(value(left), value(right));
                return conversion.holds();
            }
        }.perform();
    }

    /** The top of the part that these argument numbers lead to. */
    public Top top(Flat term, int[] path) {
        return new Task<Top>(term, term) {
            @Override
            Top attempt() {
                Set<String> taken = takenBy(term);
                Spine spine = Spine.of(follow(value(term), path, taken), taken, linkage);
                Value head = spine.head();
                return new Top(
                        spine.binders(),
                        head instanceof Symbol symbol ? symbol : null,
                        Big.isInteger(head) ? Big.valueOf(head) : null,
                        head instanceof Fix,
                        spine.arguments().size());
            }
        }.perform();
    }

    private static Set<String> takenBy(Flat term) {
        Set<String> taken = new HashSet<>();
        for (Head head : term.heads()) {
            taken.add(head.name());
        }
        return taken;
    }

    private Value follow(Value root, int[] path, Set<String> taken) {
        Value value = root;
        for (int argument : path) {
            value = Spine.of(value, taken, linkage).arguments().get(argument);
        }
        return value;
    }

    private @Nullable Symbol lookUp(Flat term) {
        if (!anyCompiled) {
            return null;
        }
        synchronized (compiled) {
            return compiled.get(term);
        }
    }

    private abstract class Task<T> {
        private final Flat first;
        private final Flat second;
        private Heat heat = Heat.IGNORED;
        private boolean hot;

        Task(Flat first, Flat second) {
            this.first = first;
            this.second = second;
        }

        abstract T attempt();

        T perform() {
            Run run = Run.current();
            // When a query turns hot depends on the clock, and a count of reductions must not.
            hot = run.hasFuelLimit();
            if (compiler == null || hot || (lookUp(first) != null && lookUp(second) != null)) {
                return attempt();
            }
            long nodes = (long) first.length() + second.length();
            heat = new Heat(STEPS + STEPS_PER_NODE * nodes);
            if (!first.names().isEmpty() || !second.names().isEmpty()) {
                run.losePatienceAfter(NANOS + NANOS_PER_NODE * nodes);
            }
            try {
                return attempt();
            } catch (Restart restart) {
                if (!restart.wantsCompiling()) {
                    throw restart;
                }
            } finally {
                run.losePatienceAfter(Budget.UNLIMITED);
            }
            hot = true;
            return attempt();
        }

        Value value(Flat term) {
            Symbol code = lookUp(term);
            if (code == null && hot && compiler != null) {
                code = compiler.compile(term, linkage, strict);
                synchronized (compiled) {
                    compiled.put(term, code);
                }
                anyCompiled = true;
            }
            return code != null
                    ? code.call(new Value[0], 0)
                    : new Interpreter(term, linkage.link(term), linkage, strict, heat).evaluate();
        }
    }
}
