package dev.jnbe.cli.jobs;

import dev.jnbe.LimitException;
import dev.jnbe.cli.console.Console;
import java.io.IOException;
import java.util.List;

/**
 * Runs jobs on several threads, with the output, the messages and the exit code of one at a time. A job that the others
 * may have starved of memory or time is run again, alone.
 */
public final class Batch {
    private static final Job.Company NOBODY = new Job.Company() {
        @Override
        public void ruleOut(LimitException reached) {}
    };

    private Batch() {}

    /**
     * Ends early if the output fails or this thread is interrupted.
     *
     * @param onLargeStacks whether the threads get large stacks, which jobs with a time limit cannot leave at once
     */
    public static void run(List<? extends Job> jobs, int threads, boolean onLargeStacks, Console console)
            throws IOException {
        if (threads == 1 || jobs.size() <= 1) {
            for (int i = 0;
                    i < jobs.size() && (i == 0 || !Thread.currentThread().isInterrupted());
                    i++) {
                runAlone(jobs.get(i), console, console);
            }
            return;
        }
        Backlog backlog = new Backlog(jobs.size());
        Relay relay = new Relay(console);
        while (!backlog.isDone()) {
            Crew crew = new Crew(jobs, backlog, console, onLargeStacks);
            try {
                crew.start(Math.min(threads, jobs.size()));
                relayWhilePossible(jobs, backlog, relay, console);
            } finally {
                crew.dismiss();
            }
            if (!backlog.isDone()) {
                crew.awaitEnd();
                runAlone(jobs.get(backlog.turn()), relay.rest(), console);
                relay.endRest();
                backlog.advance();
                if (Thread.currentThread().isInterrupted()) {
                    return;
                }
            }
        }
    }

    private static void runAlone(Job job, Console own, Console console) throws IOException {
        job.beginProgress(console.messages);
        try {
            job.run(own, NOBODY);
        } finally {
            console.messages.endProgress();
            console.earn(own.exitCode());
        }
    }

    /** Returns at the end, or when the job whose turn it is has to run alone. */
    private static void relayWhilePossible(List<? extends Job> jobs, Backlog backlog, Relay relay, Console console)
            throws IOException {
        try {
            while (!backlog.isDone()) {
                jobs.get(backlog.turn()).beginProgress(console.messages);
                for (Backlog.Piece piece = backlog.take(); piece != null; piece = backlog.take()) {
                    relay.pass(piece);
                }
                if (!backlog.hasSucceeded()) {
                    return;
                }
                relay.endJob(backlog.exitCode());
                backlog.advance();
            }
        } catch (InterruptedException interrupt) {
            // The job is left to report it.
            Thread.currentThread().interrupt();
        } catch (OutOfMemoryError ignored) {
            // Some job has filled the heap, and running alone shows which.
        } finally {
            console.messages.endProgress();
        }
    }
}
