package dev.jnbe.api;

import static dev.jnbe.api.Programs.NAT;
import static dev.jnbe.api.Programs.answer;
import static dev.jnbe.api.Programs.assertLimit;
import static dev.jnbe.api.Programs.compile;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.jnbe.LimitException;
import dev.jnbe.Program;
import dev.jnbe.Term;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** What {@link MemoryTest} runs. */
final class MemoryScenarios {
    /** The JDK loads a few classes of its own when it likes. */
    private static final int CLASS_SLACK = 15;

    private static final long HEAP_SLACK = 500_000;
    private static final String SOURCE = NAT + """
            from n = n :: from (n + 1)
            naturals = from 0
            at 0 (x :: _) = x
            at n (_ :: xs) = at (n - 1) xs
            """;

    /** A query that runs long enough to be compiled. */
    private static final String HOT = "let go n = if n == 0 then 0 else go (n - 1) in go 50000 + ";

    private MemoryScenarios() {}

    public static void main(String[] arguments) throws IOException {
        switch (arguments[0]) {
            case "dropped programs" -> droppedPrograms();
            case "many queries" -> manyQueries();
            default -> fullHeap();
        }
        System.out.println("done");
    }

    private static void droppedPrograms() throws IOException {
        Path jar = Path.of("rules.jar");
        compile(SOURCE).writeJar(jar);
        List<Program> programs = new ArrayList<>();
        List<Term> results = new ArrayList<>();
        use(compile(SOURCE), results);
        use(Program.load(jar), results);
        int before = classes();
        for (int i = 0; i < 30; i++) {
            programs.add(use(i % 2 == 0 ? compile(SOURCE) : Program.load(jar), results));
        }
        assertTrue(classes() > before + 3 * programs.size(), "programs that are in use have classes");
        programs.clear();
        assertAtMost(before + CLASS_SLACK, classes(), "classes");
        assertEquals(Set.of(Term.parse("(S Z, 5)")), Set.copyOf(results));
    }

    private static Program use(Program base, List<Term> results) {
        Program program = base.extend("one = S Z");
        results.add(program.evaluator().normalise(program.parse("(plus Z one, " + HOT + "at 5 naturals)")));
        return program;
    }

    private static void manyQueries() {
        Program program = compile(SOURCE);
        ask(program, 0, 2_000);
        int classes = classes();
        long heap = heap();
        ask(program, 2_000, 102_000);
        // What was kept for a dropped query goes at the next query after a collection.
        System.gc();
        ask(program, 0, 1);
        assertAtMost(classes + CLASS_SLACK, classes(), "classes");
        assertAtMost(heap + HEAP_SLACK, heap(), "bytes of heap");
        ask(program, 0, 1);
    }

    private static void ask(Program program, int from, int to) {
        for (int i = from; i < to; i++) {
            Term query = Term.parse("(\\y. plus (S y) Z) x" + i);
            assertEquals(
                    Term.name("S").apply(Term.name("x" + i)),
                    program.evaluator().normalise(query));
            if (i % 2_000 == 0) {
                assertEquals(Integer.toString(i + 5), answer(program, HOT + i + " + at 5 naturals"));
            }
        }
    }

    private static void fullHeap() {
        Program program = compile(SOURCE);
        for (String endless : List.of("from 0", "at (-1) naturals")) {
            assertLimit(LimitException.Limit.MEMORY, () -> answer(program, endless));
            assertEquals("1000", answer(program, "at 1000 naturals"));
        }
    }

    private static int classes() {
        System.gc();
        return ManagementFactory.getClassLoadingMXBean().getLoadedClassCount();
    }

    private static long heap() {
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }

    private static void assertAtMost(long bound, long actual, String what) {
        assertTrue(actual <= bound, actual + " " + what + ", which is more than " + bound);
    }
}
