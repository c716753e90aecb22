package dev.jnbe.cli.jobs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.jnbe.JnbeCompiler;
import dev.jnbe.LimitException;
import dev.jnbe.Program;
import dev.jnbe.cli.console.Console;
import dev.jnbe.cli.console.Messages;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class BatchTest {
    private final ByteArrayOutputStream both = new ByteArrayOutputStream();
    private final Console console = console(both);

    private Console console(OutputStream out) {
        return new Console(InputStream.nullInputStream(), out, new Messages(both, Messages.Screen.NONE));
    }

    private static void await(CountDownLatch latch) throws IOException {
        try {
            latch.await();
        } catch (InterruptedException interrupt) {
            throw new InterruptedIOException();
        }
    }

    @Test
    void jobsThatEndInReverseAreShownInOrder() throws IOException {
        CountDownLatch second = new CountDownLatch(1);
        Job slow = (own, company) -> {
            await(second);
            own.out.append("a").endLine();
            own.fail(1, "b");
        };
        Job quick = (own, company) -> {
            own.fail(3, "c");
            own.out.append("d").endLine();
            second.countDown();
        };
        Batch.run(List.of(slow, quick), 2, false, console);
        assertEquals("a\njnbe: error: b\njnbe: error: c\nd\n", both.toString(UTF_8));
        assertEquals(3, console.exitCode());
    }

    @Test
    void aJobThatRanOutOfMemoryRunsAgainAloneAndRepeatsNothing() throws IOException {
        Thread caller = Thread.currentThread();
        AtomicInteger running = new AtomicInteger();
        CountDownLatch shown = new CountDownLatch(1);
        CountDownLatch neighbourRuns = new CountDownLatch(1);
        Job starved = (own, company) -> {
            own.messages.line("note");
            own.out.append("begin").flush();
            if (Thread.currentThread() != caller) {
                await(shown);
                await(neighbourRuns);
                throw new OutOfMemoryError();
            }
            own.out.append(" beside " + running).endLine();
        };
        Job neighbour = (own, company) -> {
            running.incrementAndGet();
            try {
                own.out.append("next").endLine();
                if (neighbourRuns.getCount() > 0) {
                    neighbourRuns.countDown();
                    await(new CountDownLatch(1));
                }
            } finally {
                running.decrementAndGet();
            }
        };
        OutputStream watched = new OutputStream() {
            @Override
            public void write(int oneByte) {
                both.write(oneByte);
                shown.countDown();
            }
        };
        Batch.run(List.of(starved, neighbour), 2, true, console(watched));
        assertEquals("note\nbegin beside 0\nnext\n", both.toString(UTF_8));
    }

    @Test
    void aFullBacklogHoldsAJobUpAndThatTimeIsNotHeldAgainstIt() throws IOException {
        Program program = JnbeCompiler.create().compile("spin n = spin n");
        LimitException late = assertThrows(
                LimitException.class,
                () -> program.evaluator().withTimeout(Duration.ZERO).normalise(program.parse("spin 0")));
        AtomicReference<Thread> writer = new AtomicReference<>();
        AtomicInteger megabytes = new AtomicInteger();
        AtomicInteger heldAt = new AtomicInteger();
        Job first = (own, company) -> {
            while (writer.get() == null || writer.get().getState() != Thread.State.WAITING) {
                Thread.onSpinWait();
            }
            heldAt.set(megabytes.get());
        };
        Job large = (own, company) -> {
            boolean again = !writer.compareAndSet(null, Thread.currentThread());
            for (megabytes.set(0); megabytes.get() < 100; megabytes.incrementAndGet()) {
                own.out.write(new byte[1 << 20]);
            }
            if (!again) {
                company.ruleOut(late);
                own.fail(late);
            }
        };
        AtomicInteger written = new AtomicInteger();
        Console counting = console(new OutputStream() {
            @Override
            public void write(int oneByte) {
                written.incrementAndGet();
            }

            @Override
            public void write(byte[] bytes, int offset, int length) {
                written.addAndGet(length);
            }
        });
        Batch.run(List.of(first, large), 2, false, counting);
        assertTrue(heldAt.get() <= 65, heldAt + " MB");
        assertEquals(100 << 20, written.get());
        assertEquals(0, counting.exitCode());
    }

    @Test
    void aClosedOutputStopsEverythingAndLaterFailuresDoNotCount() {
        CountDownLatch failed = new CountDownLatch(1);
        Job first = (own, company) -> {
            await(failed);
            own.out.append("a").endLine();
        };
        Job endless = (own, company) -> {
            own.fail(1, "never shown");
            failed.countDown();
            await(new CountDownLatch(1));
        };
        Console closed = console(new OutputStream() {
            @Override
            public void write(int oneByte) throws IOException {
                throw new IOException("Broken pipe");
            }
        });
        assertThrows(IOException.class, () -> Batch.run(List.of(first, endless), 2, true, closed));
        assertEquals(0, closed.exitCode());
        assertEquals("", both.toString(UTF_8));
    }

    @Test
    void aBugIsThrownInItsTurn() {
        IllegalStateException bug = new IllegalStateException();
        Job fine = (own, company) -> own.out.append("a").endLine();
        Job broken = (own, company) -> {
            throw bug;
        };
        List<Job> jobs = List.of(fine, broken, fine);
        assertSame(bug, assertThrows(IllegalStateException.class, () -> Batch.run(jobs, 3, true, console)));
        assertEquals("a\n", both.toString(UTF_8));
    }
}
