package dev.jnbe.bench.workload;

import dev.jnbe.JnbeCompiler;
import dev.jnbe.Term;
import dev.jnbe.bench.baseline.Church;
import dev.jnbe.bench.baseline.Lists;
import dev.jnbe.bench.baseline.Peano;
import dev.jnbe.bench.system.Project;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * One query of a file in {@code bench/workloads}, with a tiny query to use in its place in a smoke run.
 *
 * @param position the query's place among those of its file
 * @param baseline for a query {@code run n}, the same program in plain Java
 * @param answers otherwise the right answers to the query and to the tiny one, as {@link Loaded#answer} spells them
 */
public record Workload(
        String name,
        String fileName,
        int position,
        String tinyQuery,
        @Nullable IntToLongFunction baseline,
        List<String> answers) {
    private static final String PAPER = "gregoire-leroy";
    private static final String CHURCH = "church";
    private static final String SIZE = "size ";
    private static final String HOLDS = Loaded.HOLDS;

    public static final List<Workload> ALL = List.of(
            closed("append", 50, Lists::append),
            closed("even", 30, Church::even),
            closed("mergesort", 100, Lists::mergeSort),
            closed("exp3-8", 4, Peano::powerOfThree),
            closed("queens", 6, Lists::queens),
            closed("ack", 3, Peano::ackermann),
            closed("rotate", 13, Lists::rotate),
            closed("insertsort", 40, Lists::insertSort),
            known("factorial", PAPER, 0, "factorial (nat 4)", SIZE + 362_881, SIZE + 25),
            known("factorial-even", PAPER, 1, "isEven (factorial (nat 4))", "True", "True"),
            known("product", PAPER, 2, "churchTimes (church 4) (church 3)", SIZE + 16_387, SIZE + 15),
            // The size is n (n + 11) + 22.
            known("product-open", PAPER, 3, "openProduct (nat 3)", SIZE + 17_814, SIZE + 64),
            known("factorial-equal", PAPER, 4, "assert factorial (nat 4) = factorial' (nat 4)", HOLDS, HOLDS),
            known("product-equal", PAPER, 5, "assert churchTimes (church 4) (church 3) = church 12", HOLDS, HOLDS),
            known("numeral-equal", CHURCH, 0, "assert tenMillion (times two two) = tenMillion (two two)", HOLDS, HOLDS),
            known("numeral", CHURCH, 1, "tenMillion (times two two)", SIZE + 10_000_003, SIZE + 16_387),
            known("tree-equal", CHURCH, 2, "assert tree (times two two) = tree (two two)", HOLDS, HOLDS),
            known("tree", CHURCH, 3, "tree (times two two)", SIZE + 8_388_609, SIZE + 2049),
            known("regrouped-equal", CHURCH, 4, "assert tenMillion (two two) = tenMillion' (two two)", HOLDS, HOLDS),
            known("unshared-equal", CHURCH, 5, "assert unsharedTree (two two) = unsharedTree' (two two)", HOLDS, HOLDS),
            known("unshared", CHURCH, 6, "unsharedTree (times two two)", SIZE + 8_388_610, SIZE + 2050));

    private static Workload closed(String name, int tinySize, IntToLongFunction baseline) {
        return new Workload(name, name, 0, "run " + tinySize, baseline, List.of());
    }

    private static Workload known(String name, String file, int position, String tinyQuery, String... answers) {
        return new Workload(name, file, position, tinyQuery, null, List.of(answers));
    }

    public static Workload named(String name) {
        return ALL.stream()
                .filter(workload -> workload.name.equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("no workload is called " + name));
    }

    public Path file() {
        return Project.bench("workloads/" + fileName + ".lam");
    }

    /** Whether reading its result back is any work. */
    public boolean hasLargeResult() {
        return baseline == null && answers.get(0).startsWith(SIZE);
    }

    public String query(boolean tiny) {
        if (tiny) {
            return tinyQuery;
        }
        List<Term> terms =
                JnbeCompiler.create().compile(file()).queries().get(position).terms();
        return terms.size() == 1 ? terms.get(0).toString() : "assert " + terms.get(0) + " = " + terms.get(1);
    }

    /** The {@code n} of the query {@code run n}. */
    public int size(boolean tiny) {
        return Term.parse(query(tiny)).arguments().get(0).integer().intValueExact();
    }

    public String expected(boolean tiny) {
        return baseline == null ? answers.get(tiny ? 1 : 0) : Long.toString(baseline.applyAsLong(size(tiny)));
    }
}
