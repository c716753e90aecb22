package dev.jnbe.dedukti;

import static java.util.Objects.requireNonNull;

import dev.jnbe.JnbeCompiler;
import java.nio.file.Path;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;

/**
 * Checks Dedukti files. It is immutable, and safe to share between threads.
 *
 * <pre>{@code
 * Verdict verdict = Checker.create().check(List.of(Path.of("proof.dk")), System.err::println);
 * }</pre>
 */
public final class Checker {
    final List<Path> includeDirectories;
    final boolean eta;
    final Duration timeout;
    final int jobs;
    final JnbeCompiler compiler;

    private Checker(List<Path> includeDirectories, boolean eta, Duration timeout, int jobs, JnbeCompiler compiler) {
        this.includeDirectories = includeDirectories;
        this.eta = eta;
        this.timeout = timeout;
        this.jobs = jobs;
        this.compiler = compiler;
    }

    /** {@return a checker without η or a time limit, which checks one file at a time} */
    public static Checker create() {
        return new Checker(List.of(), false, ChronoUnit.FOREVER.getDuration(), 1, JnbeCompiler.create());
    }

    /**
     * {@return a checker that also looks here for a module that is not beside the file that mentions it}
     *
     * @param directory it is searched after those that were given before
     */
    public Checker withIncludeDirectory(Path directory) {
        List<Path> directories = new ArrayList<>(includeDirectories);
        directories.add(directory);
        return new Checker(List.copyOf(directories), eta, timeout, jobs, compiler);
    }

    /**
     * {@return a checker for which {@code x => f x} is or is not {@code f}}
     *
     * @param enabled whether it is
     */
    public Checker withEta(boolean enabled) {
        return new Checker(includeDirectories, enabled, timeout, jobs, compiler);
    }

    /**
     * {@return a checker that gives up on a file when one item takes longer than this}
     *
     * @param limit not negative
     */
    public Checker withTimeout(Duration limit) {
        if (limit.isNegative()) {
            throw new IllegalArgumentException("a limit cannot be negative");
        }
        return new Checker(includeDirectories, eta, limit, jobs, compiler);
    }

    /**
     * {@return a checker that works on up to so many files at once} Each job keeps its own copy of the modules it needs.
     *
     * @param count at least 1
     */
    public Checker withJobs(int count) {
        if (count < 1) {
            throw new IllegalArgumentException("the number of jobs must be at least 1");
        }
        return new Checker(includeDirectories, eta, timeout, count, compiler);
    }

    /** {@return a checker that compiles no rule and no definition} It is slow, and its verdict rests on less code. */
    public Checker withInterpretation() {
        return new Checker(includeDirectories, eta, timeout, jobs, compiler.withInterpretation());
    }

    /**
     * Checks files, and before each the modules that it mentions; each once, and up to its first error. An interrupt ends
     * the check at once, and the thread's interrupt flag stays set.
     *
     * @param files each is the module of its name, without {@code .dk}
     * @param listener it gets the messages and the output
     * @return the worst verdict of any file
     */
    public Verdict check(List<Path> files, Listener listener) {
        return new Schedule(this, List.copyOf(files), requireNonNull(listener)).run();
    }
}
