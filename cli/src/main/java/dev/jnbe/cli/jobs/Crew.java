package dev.jnbe.cli.jobs;

import dev.jnbe.Evaluator;
import dev.jnbe.LimitException;
import dev.jnbe.cli.console.Console;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/** The threads that run jobs, each with a console that writes to the backlog. */
final class Crew {
    /** Tells the runtime how many large stacks have to fit the machine together. */
    private static final String DEEP_THREADS = "jnbe.deepThreads";

    private final List<? extends Job> jobs;
    private final Backlog backlog;
    private final Console console;
    private final boolean onLargeStacks;
    private final List<Thread> members = new ArrayList<>();
    private final String deepThreadsBefore = System.getProperty(DEEP_THREADS, "1");

    Crew(List<? extends Job> jobs, Backlog backlog, Console console, boolean onLargeStacks) {
        this.jobs = jobs;
        this.backlog = backlog;
        this.console = console;
        this.onLargeStacks = onLargeStacks;
    }

    void start(int threads) {
        System.setProperty(DEEP_THREADS, Integer.toString(threads));
        backlog.open();
        try {
            while (members.size() < threads) {
                Member member = new Member();
                members.add(member);
                member.start();
            }
        } catch (OutOfMemoryError noThread) {
            backlog.giveUp();
        }
    }

    void dismiss() {
        backlog.close();
        for (int i = 0; i < members.size(); i++) {
            members.get(i).interrupt();
        }
        System.setProperty(DEEP_THREADS, deepThreadsBefore);
    }

    /** Waits until the memory of the dismissed jobs is free. */
    void awaitEnd() {
        try {
            for (int i = 0; i < members.size(); i++) {
                members.get(i).join();
            }
        } catch (InterruptedException interrupt) {
            Thread.currentThread().interrupt();
        }
    }

    private final class Member extends Thread implements Supplier<Boolean> {
        Member() {
            super("jnbe-job");
            setDaemon(true);
        }

        @Override
        public void run() {
            try {
                if (onLargeStacks ? Evaluator.onLargeStack(this) : get()) {
                    return;
                }
            } catch (LimitException | OutOfMemoryError ignored) {
                // What is left runs alone.
            }
            backlog.giveUp();
        }

        /** Whether it has worked until there was nothing to claim. */
        @Override
        public Boolean get() {
            try {
                for (Backlog.Attempt attempt = backlog.claim(); attempt != null; attempt = backlog.claim()) {
                    perform(attempt);
                }
                return true;
            } catch (InterruptedException dismissed) {
                return false;
            }
        }

        private void perform(Backlog.Attempt attempt) {
            try {
                Desk desk = new Desk(attempt);
                jobs.get(attempt.job).run(desk.own, desk);
                backlog.succeed(attempt, desk.own.exitCode());
            } catch (IOException | LimitException | OutOfMemoryError crowded) {
                backlog.spoil(attempt);
            } catch (RuntimeException | Error bug) {
                backlog.crash(attempt, bug);
            }
        }
    }

    /** What one attempt sees of the world. */
    private final class Desk implements Job.Company {
        private final Backlog.Attempt attempt;
        private final Console own;

        Desk(Backlog.Attempt attempt) {
            this.attempt = attempt;
            this.own = console.writingTo(new Pen(false), new Pen(true));
        }

        @Override
        public void ruleOut(LimitException reached) {
            LimitException.Limit limit = reached.limit();
            if (limit == LimitException.Limit.MEMORY
                    || limit == LimitException.Limit.DEPTH
                    || limit == LimitException.Limit.INTERRUPTED
                    || (limit == LimitException.Limit.TIME && attempt.wasHeldUp)) {
                throw reached;
            }
        }

        private final class Pen extends OutputStream {
            private final boolean isMessage;

            Pen(boolean isMessage) {
                this.isMessage = isMessage;
            }

            @Override
            public void write(int oneByte) throws IOException {
                write(new byte[] {(byte) oneByte});
            }

            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                byte[] copy = Arrays.copyOfRange(bytes, offset, offset + length);
                backlog.add(attempt, new Backlog.Piece(isMessage, copy, own.exitCode()));
            }
        }
    }
}
