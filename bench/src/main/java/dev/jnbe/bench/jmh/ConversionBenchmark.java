package dev.jnbe.bench.jmh;

import dev.jnbe.Evaluator;
import dev.jnbe.JnbeCompiler;
import dev.jnbe.Program;
import dev.jnbe.Term;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** What a type checker asks all the time: whether two small open terms, which both reduce, are convertible. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH sets the fields.
public class ConversionBenchmark {
    private static final String SOURCE = """
            data Nat = Z | S Nat
            plus Z n = n
            plus (S m) n = S (plus m n)
            twice f x = f (f x)
            """;

    private Evaluator evaluator;
    private Term left;
    private Term right;

    @Setup
    public void load() {
        Program program = JnbeCompiler.create().compile(SOURCE);
        evaluator = program.evaluator();
        left = program.parse("\\f x. twice (\\y. f y (S x)) (plus (S (S Z)) (f (S (S Z)) (plus Z (S x))))");
        right = program.parse("\\f x. f (f (plus (S Z) (S (f (S (S Z)) (S x)))) (S x)) (plus (S Z) x)");
        Answers.check(List.of(20L, 20L), List.of(left.size(), right.size()));
    }

    @Benchmark
    public void convert() {
        Answers.check(true, evaluator.convertible(left, right));
    }
}
