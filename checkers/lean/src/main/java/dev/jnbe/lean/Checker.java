package dev.jnbe.lean;

import static java.util.Objects.requireNonNull;

import java.io.InputStream;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Checks what {@code lean4export} writes. It is immutable, and safe to share between threads.
 *
 * <pre>{@code
 * try (InputStream export = Files.newInputStream(Path.of("Proof.ndjson"))) {
 *     Report report = Checker.create().check(export, (line, message) -> System.err.println(line + ": " + message));
 * }
 * }</pre>
 */
public final class Checker {
    /** Null if all are allowed. */
    final @Nullable Set<String> axioms;

    final List<String> shown;
    final Duration timeout;
    final int jobs;
    final boolean interpreted;

    private Checker(@Nullable Set<String> axioms, List<String> shown, Duration timeout, int jobs, boolean interpreted) {
        this.axioms = axioms;
        this.shown = shown;
        this.timeout = timeout;
        this.jobs = jobs;
        this.interpreted = interpreted;
    }

    /** {@return a checker with one job and no time limit, which allows every axiom and warns of {@code sorryAx}} */
    public static Checker create() {
        return new Checker(null, List.of(), ChronoUnit.FOREVER.getDuration(), 1, false);
    }

    /**
     * {@return a checker that rejects a declaration if it uses any other axiom}
     *
     * @param names as {@link Report#axioms} spells them
     */
    public Checker withAxioms(Collection<String> names) {
        return new Checker(Set.copyOf(names), shown, timeout, jobs, interpreted);
    }

    /**
     * {@return a checker that also gives this declaration to {@link Listener#shown}, and rejects an export without it}
     *
     * @param name with dots between its parts
     */
    public Checker withShown(String name) {
        List<String> names = new ArrayList<>(shown);
        names.add(name);
        return new Checker(axioms, List.copyOf(names), timeout, jobs, interpreted);
    }

    /**
     * {@return a checker that gives up when one declaration takes longer than this}
     *
     * @param limit not negative
     */
    public Checker withTimeout(Duration limit) {
        if (limit.isNegative()) {
            throw new IllegalArgumentException("a limit cannot be negative");
        }
        return new Checker(axioms, shown, limit, jobs, interpreted);
    }

    /**
     * {@return a checker that works on up to so many declarations at once} The verdict and the error do not depend on it.
     *
     * @param count at least 1
     */
    public Checker withJobs(int count) {
        if (count < 1) {
            throw new IllegalArgumentException("the number of jobs must be at least 1");
        }
        return new Checker(axioms, shown, timeout, count, interpreted);
    }

    /** {@return a checker that compiles nothing} It is a slow second opinion. */
    public Checker withInterpretation() {
        return new Checker(axioms, shown, timeout, jobs, true);
    }

    /**
     * Checks an export as it is read, up to its first error. An interrupt ends the check at once, and the thread's interrupt
     * flag stays set.
     *
     * @param export its text, or that compressed by gzip. It is read on another thread, and is not closed.
     * @param listener it gets the messages
     * @return the verdict, and what was checked
     */
    public Report check(InputStream export, Listener listener) {
        return new ExportCheck(this, requireNonNull(export), requireNonNull(listener)).run();
    }
}
