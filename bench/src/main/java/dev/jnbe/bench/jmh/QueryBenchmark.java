package dev.jnbe.bench.jmh;

import dev.jnbe.HeadForm;
import dev.jnbe.JnbeCompiler;
import dev.jnbe.Program;
import dev.jnbe.Strategy;
import dev.jnbe.Term;
import dev.jnbe.bench.workload.Loaded;
import dev.jnbe.bench.workload.Workload;
import java.nio.file.Path;
import java.util.Optional;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** A workload in jnbe, phase by phase. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH sets the fields.
public class QueryBenchmark {
    @Param("append")
    public String workload;

    @Param({"STRICT", "LAZY"})
    public Strategy strategy;

    @Param("false")
    public boolean tiny;

    private Path file;
    private Loaded query;
    private String expected;

    @Setup
    public void load() {
        Workload chosen = Workload.named(workload);
        file = chosen.file();
        query = Loaded.of(file, strategy, chosen.query(tiny));
        expected = chosen.expected(tiny);
    }

    /** After the measurement, so that it is the code of the JIT compiler that is checked. */
    @TearDown
    public void check() {
        Answers.check(expected, query.answer());
    }

    @Benchmark
    public Program compile() {
        return JnbeCompiler.create().withStrategy(strategy).compile(file);
    }

    @Benchmark
    public HeadForm evaluate() {
        return query.evaluator().headForm(query.terms().get(0));
    }

    @Benchmark
    public Optional<Term> answer() {
        return query.ask();
    }
}
