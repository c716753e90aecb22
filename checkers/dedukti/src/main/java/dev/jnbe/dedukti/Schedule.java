package dev.jnbe.dedukti;

import dev.jnbe.Evaluator;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One run of a checker: hands out the files to its jobs, each when those that it mentions are done. */
final class Schedule {
    private final Checker checker;
    private final List<Path> named;
    private final Transcript transcript;
    private final List<Thread> jobs = new ArrayList<>();
    private final Set<ModuleFile> waiting = new LinkedHashSet<>();
    private Verdict verdict = Verdict.ACCEPTED;
    private @Nullable Throwable failure;

    Schedule(Checker checker, List<Path> named, Listener listener) {
        this.checker = checker;
        this.named = named;
        transcript = new Transcript(listener);
    }

    Verdict run() {
        waiting.addAll(Evaluator.onLargeStack(new Supplier<List<ModuleFile>>() {
            @Override
            public List<ModuleFile> get() {
                return Plan.of(named, checker.includeDirectories);
            }
        }));
        Evaluator evaluator = checker.compiler.compile(List.of()).evaluator();
        for (int i = Math.min(checker.jobs, waiting.size()); i > 0; i--) {
            jobs.add(new Thread(new Job(evaluator), "jnbe-dedukti"));
        }
        startJobs();
        awaitJobs();
        if (failure instanceof RuntimeException exception) {
            throw exception;
        } else if (failure instanceof Error error) {
            throw error;
        }
        return verdict;
    }

    private synchronized void startJobs() {
        try {
            for (int i = 0; i < jobs.size() && !Thread.currentThread().isInterrupted(); i++) {
                jobs.get(i).start();
            }
        } catch (OutOfMemoryError noThread) {
            stop(noThread);
        }
    }

    private void awaitJobs() {
        boolean interrupted = Thread.interrupted();
        for (Thread job : jobs) {
            do {
                try {
                    if (interrupted) {
                        stop(null);
                    }
                    job.join();
                } catch (InterruptedException interrupt) {
                    interrupted = true;
                }
            } while (job.isAlive());
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized void stop(@Nullable Throwable cause) {
        if (failure == null) {
            failure = cause;
        }
        verdict = Verdict.LIMIT_REACHED;
        waiting.clear();
        for (Thread job : jobs) {
            job.interrupt();
        }
    }

    private synchronized @Nullable ModuleFile take() {
        while (!waiting.isEmpty()) {
            for (ModuleFile file : waiting) {
                if (file.isReady()) {
                    waiting.remove(file);
                    return file;
                }
            }
            try {
                wait();
            } catch (InterruptedException interrupt) {
                stop(null);
            }
        }
        return null;
    }

    private synchronized void finish(ModuleFile file, Verdict result) {
        file.verdict = result;
        verdict = verdict.worse(result);
        notifyAll();
    }

    /** Checks one file after another, in one world for as long as that will do. */
    private final class Job implements Runnable, Supplier<Boolean> {
        private final Evaluator evaluator;

        Job(Evaluator evaluator) {
            this.evaluator = evaluator;
        }

        @Override
        public void run() {
            try {
                Evaluator.onLargeStack(this);
            } catch (RuntimeException | Error thrown) {
                stop(thrown);
            }
        }

        @Override
        public Boolean get() {
            World world = null;
            for (ModuleFile file = take(); file != null; file = take()) {
                if (world == null || !world.isReusable()) {
                    world = new World(evaluator, checker);
                }
                Verdict result = new FileCheck(world, file, transcript).run();
                transcript.close(file);
                finish(file, result);
            }
            return true;
        }
    }
}
