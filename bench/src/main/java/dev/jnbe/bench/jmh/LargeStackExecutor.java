package dev.jnbe.bench.jmh;

import dev.jnbe.Evaluator;
import java.util.List;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Gives JMH's threads the stack on which the {@code jnbe} command runs its queries. */
public final class LargeStackExecutor extends ThreadPoolExecutor {
    static final List<String> JVM_OPTIONS =
            List.of("-Djmh.executor=CUSTOM", "-Djmh.executor.class=" + LargeStackExecutor.class.getName());

    /** JMH calls this constructor. */
    public LargeStackExecutor(int threads, String name) {
        super(threads, threads, 0, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), task -> thread(task, name));
    }

    private static Thread thread(Runnable task, String name) {
        Supplier<Boolean> work = () -> {
            task.run();
            return true;
        };
        Thread thread = new Thread(() -> Evaluator.onLargeStack(work), name);
        thread.setDaemon(true);
        return thread;
    }
}
