package dev.jnbe.bench.jmh;

import dev.jnbe.JnbeCompiler;
import dev.jnbe.Program;
import dev.jnbe.Term;
import dev.jnbe.bench.system.Project;
import java.io.IOException;
import java.nio.file.Path;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Three ways to one answer from a program of 1,000 definitions: extend it, load its jar, or compile its source. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH sets the fields.
public class LibraryBenchmark {
    @Param("false")
    public boolean tiny;

    private Path source;
    private Path jar;
    private Program program;
    private String addition;
    private Term useOfAddition;
    private Term query;
    private Term expected;

    @Setup
    public void build() throws IOException {
        int last = tiny ? 9 : 999;
        StringBuilder text = new StringBuilder("data Nat = Z | S Nat\n");
        for (int i = 0; i <= last; i++) {
            text.append("d%1$d Z = %1$d\nd%1$d (S n) = d%2$d n + %1$d\n".formatted(i, i / 2));
        }
        source = Project.write("scratch/library.lam", text.toString());
        jar = source.resolveSibling("library.jar");
        program = JnbeCompiler.create().compile(source);
        program.writeJar(jar);
        addition = "added n = d" + last + " (S n)";
        useOfAddition = program.parse("added (S Z)");
        query = program.parse("d" + last + " (S (S Z))");
        expected = Term.integer(last + last / 2 + last / 4);
    }

    @Benchmark
    public void extend() {
        Answers.check(expected, program.extend(addition).evaluator().normalise(useOfAddition));
    }

    @Benchmark
    public void loadJar() {
        Answers.check(expected, Program.load(jar).evaluator().normalise(query));
    }

    @Benchmark
    public void compileSource() {
        Answers.check(
                expected, JnbeCompiler.create().compile(source).evaluator().normalise(query));
    }
}
