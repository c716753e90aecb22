package dev.jnbe;

import static java.util.Objects.requireNonNull;

import dev.jnbe.runtime.control.Budget;
import dev.jnbe.runtime.control.Supervisor;
import dev.jnbe.runtime.eval.Engine;
import dev.jnbe.runtime.eval.Spine;
import dev.jnbe.runtime.graph.Graphs;
import dev.jnbe.runtime.spi.Toolchain;
import dev.jnbe.runtime.term.EtaReducer;
import dev.jnbe.runtime.term.Flat;
import dev.jnbe.runtime.term.TypeExpr;
import dev.jnbe.runtime.types.Typing;
import dev.jnbe.runtime.workspace.Machine;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Answers questions about terms, on one program and within limits. It is immutable, and safe to share between threads.
 * Names that the program does not declare are free variables.
 *
 * <p>Each call has the limits afresh. It throws {@link LimitException} when it reaches one, when memory runs out, or when
 * its thread is interrupted. Terms of any depth work from any thread.
 */
public final class Evaluator {
    private final Program program;
    private final boolean strict;
    private final boolean eta;
    private final Budget budget;
    private final long maxSize;
    private final @Nullable Consumer<Firing> listener;

    Evaluator(
            Program program,
            boolean strict,
            boolean eta,
            Budget budget,
            long maxSize,
            @Nullable Consumer<Firing> listener) {
        this.listener = listener;
        this.program = program;
        this.strict = strict;
        this.eta = eta;
        this.budget = budget;
        this.maxSize = maxSize;
    }

    /**
     * Runs a task on a thread with a very large stack, and waits for it. A call that overflows an ordinary stack starts
     * again on such a thread; calls inside the task never need to. Interrupts are passed on to the task.
     *
     * @param <T> the type of its result
     * @param task what to do
     * @return its result
     */
    public static <T> T onLargeStack(Supplier<T> task) {
        return Supervisor.onLargeStack(task);
    }

    /**
     * {@return an evaluator with this strategy for the terms that it is given} Declarations keep their own.
     *
     * @param strategy lazy or strict
     */
    public Evaluator withStrategy(Strategy strategy) {
        return new Evaluator(program, requireNonNull(strategy) == Strategy.STRICT, eta, budget, maxSize, listener);
    }

    /**
     * {@return an evaluator that does or does not η-reduce its results and compare functions up to η}
     *
     * @param enabled whether it does
     */
    public Evaluator withEta(boolean enabled) {
        return new Evaluator(program, strict, enabled, budget, maxSize, listener);
    }

    /**
     * {@return an evaluator with the strategy and the η of a query's source}
     *
     * @param query one of {@link Program#queries}
     */
    public Evaluator forQuery(Query query) {
        return new Evaluator(program, query.question.strict(), query.question.eta(), budget, maxSize, listener);
    }

    /**
     * {@return an evaluator whose calls give up after this time}
     *
     * @param timeout not negative
     */
    public Evaluator withTimeout(Duration timeout) {
        return new Evaluator(program, strict, eta, new Budget(nanos(timeout), budget.fuel()), maxSize, listener);
    }

    static long nanos(Duration timeout) {
        boolean endless = timeout.toSeconds() >= TimeUnit.NANOSECONDS.toSeconds(Budget.UNLIMITED);
        return endless ? Budget.UNLIMITED : checked(timeout.isNegative() ? -1 : timeout.toNanos());
    }

    /**
     * {@return an evaluator whose calls give up after so many reductions} The count is the same on every machine.
     *
     * @param reductions not negative
     * @throws IllegalStateException unless the program was compiled {@link JnbeCompiler#withMetering}
     */
    public Evaluator withFuel(long reductions) {
        if (!program.linkage.isMetered()) {
            throw new IllegalStateException("fuel needs a program that was compiled from source, with metering");
        }
        return new Evaluator(program, strict, eta, new Budget(budget.nanos(), checked(reductions)), maxSize, listener);
    }

    /**
     * {@return an evaluator that gives up on results of a larger {@link Term#size}}
     *
     * @param size not negative
     */
    public Evaluator withMaxSize(long size) {
        return new Evaluator(program, strict, eta, budget, checked(size), listener);
    }

    /**
     * {@return an evaluator that tells a listener of each clause or rule that fires} It runs a second copy of the program's
     * code, which is slower, so other evaluators pay nothing. The code of jars and {@linkplain #workspace workspaces}
     * report nothing. This needs the artifact {@code jnbe-compiler}.
     *
     * @param listener such as a {@link Profile}; it is called on another thread, while the caller waits
     */
    public Evaluator withTrace(Consumer<Firing> listener) {
        Toolchains.required();
        return new Evaluator(program, strict, eta, budget, maxSize, requireNonNull(listener));
    }

    private <T> T evaluate(Work<T> work) {
        return listener == null ? work.perform(budget) : TracedWork.perform(work, budget, listener);
    }

    private static long checked(long limit) {
        if (limit < 0) {
            throw new IllegalArgumentException("a limit cannot be negative");
        }
        return limit;
    }

    /**
     * {@return the normal form}
     *
     * @param term open or closed
     */
    public Term normalise(Term term) {

        return evaluate(new Work<Term>() {
            @Override
            public Term get() {
                return result(engine(term, term).normalGraph(term.flat(), maxSize));
            }
        });
    }

    Term normaliseArgument(Spine spine, int index) {
        return evaluate(new Work<Term>() {
            @Override
            public Term get() {
                return result(spine.normaliseArgument(index, maxSize));
            }
        });
    }

    private Term result(Flat normalForm) {
        return new Term(eta ? EtaReducer.reduce(normalForm) : normalForm);
    }

    /**
     * {@return a new workspace over the program, whose calls have this evaluator's limits and η} It is always lazy.
     *
     * @param <T> the type of the tags that its variables carry
     */
    public <T> Workspace<T> workspace() {
        return new Workspace<>(new Machine(program.linkage, program.toolchain, eta, budget, maxSize));
    }

    /**
     * {@return the head normal form, whose arguments are not normalised} It is never η-reduced.
     *
     * @param term open or closed
     */
    public HeadForm headForm(Term term) {
        return evaluate(new Work<HeadForm>() {
            @Override
            public HeadForm get() {
                return new HeadForm(Evaluator.this, Spine.of(engine(term, term), term.flat()));
            }
        });
    }

    HeadForm argument(Spine spine, int index) {
        return evaluate(new Work<HeadForm>() {
            @Override
            public HeadForm get() {
                return new HeadForm(Evaluator.this, spine.argument(index));
            }
        });
    }

    /**
     * {@return whether the terms have the same normal form} It builds none, and stops at the first difference.
     *
     * @param left one term
     * @param right the other
     */
    public boolean convertible(Term left, Term right) {
        return evaluate(new Work<Boolean>() {
            @Override
            public Boolean get() {
                return engine(left, right).convertible(left.flat(), right.flat(), eta);
            }
        });
    }

    /**
     * {@return whether the terms are convertible at a type, with η for functions and pairs}
     *
     * @param left one term
     * @param right the other
     * @param type a type that both have
     * @throws InputException if one does not have it
     */
    public boolean convertible(Term left, Term right, Type type) {
        return evaluate(new Work<Boolean>() {
            @Override
            public Boolean get() {
                return typing(left, right).convertible(left.flat(), right.flat(), type.expr);
            }
        });
    }

    /**
     * {@return the most general type}
     *
     * @param term open or closed
     * @throws InputException if it has none
     */
    public Type infer(Term term) {
        return new Work<Type>() {
            @Override
            public Type get() {
                return new Type(typing(term, term).infer(term.flat()));
            }
        }.perform(budget);
    }

    /**
     * {@return the βη-long normal form at the inferred type}
     *
     * @param term open or closed
     * @throws InputException if it has no type
     */
    public Term longForm(Term term) {
        return expand(term, null);
    }

    /**
     * {@return the βη-long normal form at this type}
     *
     * @param term open or closed
     * @param type its variables are base types
     * @throws InputException if the term does not have the type
     */
    public Term longForm(Term term, Type type) {
        return expand(term, type.expr);
    }

    private Term expand(Term term, @Nullable TypeExpr type) {
        return evaluate(new Work<Term>() {
            @Override
            public Term get() {
                return new Term(typing(term, term).longForm(term.flat(), type, maxSize));
            }
        });
    }

    private Typing typing(Term one, Term other) {
        return new Typing(program.linkage, engine(one, other));
    }

    private Engine engine(Term one, Term other) {
        return (listener == null ? program : program.traced())
                .engine(strict && !one.needsLaziness() && !other.needsLaziness());
    }

    /**
     * {@return a convertible term in which each part that occurs several times stands once, in a {@code let} inside the
     * binders that it depends on} Its text is nearly linear in the number of distinct parts. Which parts get a
     * {@code let} may change between releases.
     *
     * @param term as a rule, a normal form that is to be printed
     */
    public Term share(Term term) {
        return new Work<Term>() {
            @Override
            public Term get() {
                return new Term(Graphs.withLets(term.graph()));
            }
        }.perform(budget);
    }

    /**
     * {@return for the first few stuck calls of a result, the clause that is blocked and what blocks it} This needs the
     * artifact {@code jnbe-compiler}.
     *
     * @param normalForm what {@link #normalise} has returned
     */
    public List<Diagnostic> explain(Term normalForm) {
        Toolchain toolchain = Toolchains.required();
        return new Work<List<Diagnostic>>() {
            @Override
            public List<Diagnostic> get() {
                return Diagnostic.of(toolchain.explain(Graphs.tree(normalForm.graph()), program.linkage));
            }
        }.perform(budget);
    }

    /**
     * Prints a term as a stream, within the time limit. The text means the same to this program, whatever names it hides.
     * Shared parts are spelled out; see {@link #share}.
     *
     * @param term what to print
     * @param notation how
     * @param out where; it is used on the calling thread only
     * @throws IOException if {@code out} throws it
     */
    public void print(Term term, Term.Notation notation, Appendable out) throws IOException {
        new Printing(term, notation, new ProgramSpelling(program, term), out).print(budget);
    }
}
