package dev.jnbe.cli.jobs;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;

/**
 * What jobs have written and is not out yet. One thread takes it in the jobs' order. It is bounded: when it is full,
 * only the job whose turn it is goes on.
 */
final class Backlog {
    private static final long CAPACITY = Math.min(64 << 20, Runtime.getRuntime().maxMemory() / 32);

    /** About what the objects of a piece or an attempt take. */
    private static final int OVERHEAD = 128;

    /** One write to standard error or output, and the exit code that the job had earned by then. */
    record Piece(
            boolean isMessage,
            @SuppressWarnings("ArrayRecordComponent") byte[] bytes,
            int exitCode) {}

    /** One run of a job. The backlog's lock guards it. */
    static final class Attempt {
        final int job;
        private final ArrayDeque<Piece> pieces = new ArrayDeque<>(2);
        private boolean ended;
        private boolean spoiled;
        private int exitCode;
        private @Nullable Throwable bug;

        /** Whether a full backlog has cost it time. */
        volatile boolean wasHeldUp;

        private Attempt(int job) {
            this.job = job;
        }
    }

    private final @Nullable Attempt[] attempts;
    private int turn;
    private int unclaimed;
    private long size;
    private boolean open;

    Backlog(int jobs) {
        this.attempts = new Attempt[jobs];
    }

    synchronized int turn() {
        return turn;
    }

    synchronized boolean isDone() {
        return turn == attempts.length;
    }

    /** Lets jobs be claimed. */
    synchronized void open() {
        open = true;
        unclaimed = turn;
    }

    /** Forgets the attempts that are under way. Those that have ended are kept. */
    synchronized void close() {
        open = false;
        for (int job = turn; job < unclaimed; job++) {
            Attempt attempt = attempts[job];
            if (attempt != null && !attempt.ended) {
                forget(job);
            }
        }
        notifyAll();
    }

    /** The first job that nobody has run, or null if there is no more to do. */
    synchronized @Nullable Attempt claim() throws InterruptedException {
        while (open && unclaimed < attempts.length) {
            if (unclaimed < turn || attempts[unclaimed] != null) {
                unclaimed++;
            } else if (size > CAPACITY && unclaimed != turn) {
                wait();
            } else {
                Attempt attempt = new Attempt(unclaimed);
                attempts[unclaimed++] = attempt;
                size += OVERHEAD;
                return attempt;
            }
        }
        return null;
    }

    synchronized void add(Attempt attempt, Piece piece) throws IOException {
        try {
            while (isUnderWay(attempt) && size > CAPACITY && !(attempt.job == turn && attempt.pieces.isEmpty())) {
                attempt.wasHeldUp = true;
                wait();
            }
        } catch (InterruptedException dismissed) {
            throw new InterruptedIOException();
        }
        if (!isUnderWay(attempt)) {
            throw new InterruptedIOException();
        }
        attempt.pieces.add(piece);
        size += OVERHEAD + piece.bytes.length;
        if (attempt.job == turn) {
            notifyAll();
        }
    }

    private boolean isUnderWay(Attempt attempt) {
        return attempts[attempt.job] == attempt && !attempt.ended;
    }

    synchronized void succeed(Attempt attempt, int exitCode) {
        attempt.exitCode = exitCode;
        end(attempt);
    }

    /** The job has to run alone. */
    synchronized void spoil(Attempt attempt) {
        attempt.spoiled = true;
        end(attempt);
    }

    synchronized void crash(Attempt attempt, Throwable bug) {
        attempt.bug = bug;
        end(attempt);
    }

    private void end(Attempt attempt) {
        attempt.ended = true;
        if (attempt.job == turn) {
            notifyAll();
        }
    }

    /** No more jobs are claimed, because a thread could not go on. */
    synchronized void giveUp() {
        open = false;
        notifyAll();
    }

    /** Waits for the next piece of the job whose turn it is. Null if no more is coming. */
    synchronized @Nullable Piece take() throws InterruptedException {
        while (true) {
            Attempt attempt = attempts[turn];
            if (attempt == null ? !open : attempt.spoiled) {
                return null;
            }
            if (attempt != null && !attempt.pieces.isEmpty()) {
                Piece piece = attempt.pieces.remove();
                release(OVERHEAD + piece.bytes.length);
                return piece;
            }
            if (attempt != null && attempt.ended) {
                return null;
            }
            wait();
        }
    }

    /** Whether the job whose turn it is has run to its end. Throws what it has crashed with. */
    synchronized boolean hasSucceeded() {
        Attempt attempt = attempts[turn];
        if (attempt != null && attempt.bug instanceof RuntimeException exception) {
            throw exception;
        }
        if (attempt != null && attempt.bug instanceof Error error) {
            throw error;
        }
        return attempt != null && !attempt.spoiled;
    }

    synchronized int exitCode() {
        Attempt attempt = attempts[turn];
        return attempt == null ? 0 : attempt.exitCode;
    }

    synchronized void advance() {
        forget(turn++);
    }

    /** Allocates nothing, because the heap may be full. */
    private void forget(int job) {
        Attempt attempt = attempts[job];
        if (attempt != null) {
            attempts[job] = null;
            while (!attempt.pieces.isEmpty()) {
                release(OVERHEAD + attempt.pieces.remove().bytes.length);
            }
            release(OVERHEAD);
        }
    }

    private void release(long bytes) {
        if (size > CAPACITY) {
            notifyAll();
        }
        size -= bytes;
    }
}
