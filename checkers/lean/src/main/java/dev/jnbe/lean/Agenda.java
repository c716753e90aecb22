package dev.jnbe.lean;

import dev.jnbe.lean.term.Declaration;
import dev.jnbe.lean.term.Name;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * What the threads of a check share: the declarations that wait or are being checked, and the earliest failure. Each is checked
 * as if all before it were right, so a failure is final only when nothing before it is left.
 */
final class Agenda {
    private record Task(Declaration declaration, String name, long start) {}

    private final Listener listener;
    private final Duration timeout;
    private final Deque<Declaration> waiting = new ArrayDeque<>();
    private final Map<Thread, Task> running = new HashMap<>();
    private final Map<Name, Declaration> firstUses = new HashMap<>();
    private @Nullable Failure failure;
    private boolean allRead;
    private boolean closed;

    Agenda(Listener listener, Duration timeout) {
        this.listener = listener;
        this.timeout = timeout;
    }

    /** False if there is no point in reading on. */
    synchronized boolean add(Declaration declaration) {
        if (failure != null || closed) {
            return false;
        }
        waiting.add(declaration);
        if (waiting.size() == 1) {
            notifyAll();
        }
        return true;
    }

    synchronized void endOfInput() {
        allRead = true;
        notifyAll();
    }

    /** The next declaration for the current thread, or null if there is none. */
    synchronized @Nullable Declaration take() throws InterruptedException {
        while (waiting.isEmpty() && !allRead && failure == null && !closed) {
            wait();
        }
        Declaration next = closed ? null : waiting.poll();
        if (next != null) {
            Task task = new Task(next, next.name().toString(), System.nanoTime());
            running.put(Thread.currentThread(), task);
            listener.started(next.line(), task.name);
        }
        return next;
    }

    /** Ends the current thread's task, which has used these axioms. */
    synchronized void finish(Set<Name> axioms) {
        Task task = running.get(Thread.currentThread());
        if (task == null || closed) {
            return;
        }
        for (Name axiom : axioms) {
            firstUses.merge(axiom, task.declaration, (one, other) -> one.line() < other.line() ? one : other);
        }
        end(Thread.currentThread(), task);
    }

    private void end(Thread thread, Task task) {
        Duration time = Duration.ofNanos(System.nanoTime() - task.start);
        if (time.compareTo(timeout) > 0) {
            fail(Failure.in(task.declaration, Verdict.LIMIT_REACHED, "the time limit was reached"));
        }
        listener.finished(task.declaration.line(), task.name, time);
        running.remove(thread);
        if (isSettled()) {
            notifyAll();
        }
    }

    synchronized void fail(Failure another) {
        if (!closed && (failure == null || another.line() < failure.line())) {
            failure = another;
            waiting.removeIf(declaration -> declaration.line() >= another.line());
            notifyAll();
        }
    }

    private boolean isSettled() {
        if (failure == null || !waiting.isEmpty()) {
            return allRead && waiting.isEmpty() && running.isEmpty();
        }
        for (Task task : running.values()) {
            if (task.declaration.line() <= failure.line()) {
                return false;
            }
        }
        return true;
    }

    /** Waits for the verdict, but no longer than this, and gives up on the tasks that are overdue. */
    synchronized boolean awaitVerdict(long nanos) throws InterruptedException {
        long deadline = System.nanoTime() + nanos;
        for (long left = nanos; left > 0 && !isSettled(); left = deadline - System.nanoTime()) {
            TimeUnit.NANOSECONDS.timedWait(this, left);
        }
        for (Map.Entry<Thread, Task> entry : Map.copyOf(running).entrySet()) {
            if (Duration.ofNanos(System.nanoTime() - entry.getValue().start).compareTo(timeout) > 0) {
                end(entry.getKey(), entry.getValue());
                entry.getKey().interrupt();
            }
        }
        return isSettled();
    }

    synchronized boolean hasBacklog() {
        return !waiting.isEmpty();
    }

    /** Ends the check; whatever a thread does after this is ignored. Returns the failure, or null if there is none. */
    synchronized @Nullable Failure close() {
        closed = true;
        notifyAll();
        return failure;
    }

    /** For each axiom, the first declaration that mentions it. */
    synchronized Map<Name, Declaration> firstUses() {
        return Map.copyOf(firstUses);
    }
}
