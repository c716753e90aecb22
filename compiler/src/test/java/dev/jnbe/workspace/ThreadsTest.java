package dev.jnbe.workspace;

import static dev.jnbe.api.Programs.assertLimit;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import dev.jnbe.Desk;
import dev.jnbe.Evaluator;
import dev.jnbe.LimitException.Limit;
import dev.jnbe.Program;
import dev.jnbe.Value;
import dev.jnbe.Workspace;
import dev.jnbe.api.ChildJvm;
import dev.jnbe.api.Programs;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Which thread does what, and what threads, workspaces and programs share. */
class ThreadsTest {
    private static final String PROGRAM = """
            use strict
            build n rest = if n == 0 then rest else build (n - 1) (n :: rest)
            table = build 400000 []
            total [] n = n
            total (x :: xs) n = total xs (n + x)
            down n = if n == 0 then 0 else down (n - 1)
            """;

    private static <T> List<T> onEightThreads(Callable<T> task) throws Exception {
        ExecutorService pool = Executors.newFixedThreadPool(8);
        try {
            List<T> results = new ArrayList<>();
            for (Future<T> result : pool.invokeAll(Collections.nCopies(8, task))) {
                results.add(result.get());
            }
            return results;
        } finally {
            pool.shutdown();
        }
    }

    @Test
    void inputsAndTagsAreAskedOnTheCallersThread() {
        List<Thread> askers = new ArrayList<>();
        Workspace<Object> workspace = Programs.compile(PROGRAM).evaluator().workspace();
        Value variable = workspace.variable(new Object() {
            @Override
            public String toString() {
                askers.add(Thread.currentThread());
                return "tag";
            }
        });
        Value input = workspace.defer(() -> {
            askers.add(Thread.currentThread());
            return workspace.apply(variable, variable);
        });
        Value value = workspace.apply(workspace.lookUp("Pair").orElseThrow(), input, input);
        workspace.head(value);
        assertEquals(List.of(), askers);
        assertEquals("(tag tag, tag tag)", workspace.normalise(value).toString());
        assertEquals(Collections.nCopies(2, Thread.currentThread()), askers);
    }

    @Test
    void anInputMayNotLookAtValues() {
        Desk desk = new Desk(Programs.compile("").evaluator().workspace()).holes("h");
        Workspace<String> workspace = desk.workspace;
        Value looks = workspace.defer(() -> workspace.head(desk.named("a")).value());
        Value solves = workspace.defer(() -> desk.solve("h", "a").named("a"));
        assertThrows(IllegalStateException.class, () -> workspace.head(looks));
        assertThrows(IllegalStateException.class, () -> workspace.head(solves));
        assertEquals("h", desk.show("h"));
    }

    @Test
    void workspacesOnManyThreadsShareAProgram() throws Exception {
        Evaluator evaluator = Programs.compile(PROGRAM).evaluator();
        List<String> answers = onEightThreads(() -> {
            Desk desk = new Desk(evaluator.workspace())
                    .constructors("c")
                    .symbols("f")
                    .holes("h")
                    .rules("x. f 0 (c x) = x", "n x. f n (c x) = f (n - 1) (c x)");
            Value value = desk.value("f 10000 (c (total table 0 + h))");
            desk.workspace.head(value);
            return desk.solve("h", "1").show(value);
        });
        assertEquals(Collections.nCopies(8, "80000200001"), answers);
    }

    @Test
    void aWorkspaceMayMoveBetweenThreads() throws Exception {
        Desk desk = new Desk(Programs.compile(PROGRAM).evaluator().workspace()).define("n", "down 5000");
        List<String> answers = onEightThreads(() -> {
            synchronized (desk) {
                return desk.show("n + 1");
            }
        });
        assertEquals(Collections.nCopies(8, "1"), answers);
    }

    @Test
    void eightThreadsKeepOneCopyOfALargeConstant(@TempDir Path directory) throws Exception {
        assertEquals(
                List.of(), ChildJvm.run(directory, "-Xmx72m", "-cp", ChildJvm.CLASS_PATH, OneCopy.class.getName()));
    }

    /** The heap has room for three tables. */
    static final class OneCopy {
        private OneCopy() {}

        public static void main(String[] arguments) throws Exception {
            Program program = Programs.compile(PROGRAM);
            CyclicBarrier start = new CyclicBarrier(8);
            List<Desk> desks = onEightThreads(() -> {
                Desk desk = new Desk(program.evaluator().workspace());
                start.await();
                assertEquals("80000200000", Programs.answer(program, "total table 0"));
                assertEquals("80000200000", desk.show("total table 0"));
                return desk;
            });
            assertEquals(8, desks.size());
        }
    }

    /** The constant holds a function, so it is not shared; computing it again would show in what is allocated. */
    @Test
    void aLimitInOneProgramLeavesTheConstantsOfAnother() {
        Program kept = Programs.compile(PROGRAM + "costly = (total (build 400000 []) 0, \\x. x)");
        Program other = Programs.compile("spin n = spin n\nfrom n = n :: from (n + 1)");
        long first = allocatedBy(() -> Programs.answer(kept, "fst costly"));
        assertLimit(
                Limit.TIME,
                () -> other.evaluator().withTimeout(Duration.ofMillis(10)).normalise(other.parse("spin 0")));
        assertLimit(Limit.SIZE, () -> other.evaluator().withMaxSize(100).normalise(other.parse("from 0")));
        assertTrue(allocatedBy(() -> Programs.answer(kept, "fst costly")) < first / 10);
    }

    private static long allocatedBy(Runnable work) {
        return Evaluator.onLargeStack(() -> {
            ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
            long before = threads.getCurrentThreadAllocatedBytes();
            work.run();
            return threads.getCurrentThreadAllocatedBytes() - before;
        });
    }
}
