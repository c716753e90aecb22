package dev.jnbe.bench.jmh;

import static java.util.Objects.requireNonNull;

import dev.jnbe.bench.workload.Workload;
import java.util.function.IntToLongFunction;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** A workload in plain Java. {@link QueryBenchmark} checks that jnbe gives the same answer. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH sets the fields.
public class BaselineBenchmark {
    @Param("append")
    public String workload;

    @Param("false")
    public boolean tiny;

    private IntToLongFunction program;
    private int size;

    @Setup
    public void load() {
        Workload chosen = Workload.named(workload);
        program = requireNonNull(chosen.baseline());
        size = chosen.size(tiny);
    }

    @Benchmark
    public long answer() {
        return program.applyAsLong(size);
    }
}
