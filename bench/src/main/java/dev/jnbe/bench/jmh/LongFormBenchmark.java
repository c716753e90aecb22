package dev.jnbe.bench.jmh;

import dev.jnbe.Evaluator;
import dev.jnbe.JnbeCompiler;
import dev.jnbe.Program;
import dev.jnbe.Term;
import dev.jnbe.bench.workload.Workload;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** The Church numeral of a million, normalised with its type and without. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH sets the fields.
public class LongFormBenchmark {
    @Param("false")
    public boolean tiny;

    private Evaluator evaluator;
    private Term numeral;

    @Setup
    public void load() {
        Program program =
                JnbeCompiler.create().compile(Workload.named("numeral").file());
        evaluator = program.evaluator();
        String thousand = "times ten (times ten ten)";
        numeral = program.parse("let ten = times two five; thousand = " + thousand + " in "
                + (tiny ? "thousand" : "times thousand thousand"));
    }

    @TearDown
    public void check() {
        Term result = untyped();
        Answers.check(tiny ? 1003 : 1_000_003L, result.size());
        Answers.check(true, result.equals(typed()));
    }

    @Benchmark
    public Term untyped() {
        return evaluator.normalise(numeral);
    }

    @Benchmark
    public Term typed() {
        return evaluator.longForm(numeral);
    }
}
