package dev.jnbe.lean;

import dev.jnbe.Evaluator;
import dev.jnbe.JnbeCompiler;
import dev.jnbe.lean.export.ExportReader;
import dev.jnbe.lean.kernel.Environment;
import dev.jnbe.lean.kernel.Kernel;
import dev.jnbe.lean.term.Declaration;
import dev.jnbe.lean.term.Name;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/** The check of one export: a thread that reads it, jobs that each have a kernel, and the caller, who keeps the time. */
final class ExportCheck {
    private static final Name SORRY = Name.of("sorryAx");
    private static final int GZIP_FIRST_BYTE = 0x1f;
    private static final int GZIP_BUFFER = 1 << 16;
    private static final long TICK_NANOS = 20_000_000;

    /** Each job has to warm up by itself, which would only slow a short check down. */
    private static final int TICKS_PER_JOB = 25;

    private final Checker checker;
    private final InputStream export;
    private final Listener listener;
    private final Agenda agenda;
    private final Environment environment = new Environment();
    private final List<Thread> jobs = new ArrayList<>();

    // The reader counts these before it ends the input.
    private int declarations;
    private int skipped;

    ExportCheck(Checker checker, InputStream export, Listener listener) {
        this.checker = checker;
        this.export = export;
        this.listener = listener;
        agenda = new Agenda(listener, checker.timeout);
    }

    Report run() {
        Failure failure = awaitVerdict();
        Declaration unfinished = agenda.firstUses().get(SORRY);
        if (checker.axioms == null && unfinished != null && (failure == null || unfinished.line() < failure.line())) {
            listener.warned(
                    unfinished.line(), "`" + unfinished.name() + "` uses `sorryAx`, so its proof is unfinished");
        }
        if (failure == null && !checker.shown.isEmpty()) {
            failure = Evaluator.onLargeStack(() -> new Statements(environment).show(checker.shown, listener));
        }
        if (failure == null) {
            List<String> axioms = Statements.sorted(agenda.firstUses().keySet());
            return new Report(Verdict.ACCEPTED, declarations, skipped, axioms);
        } else if (failure.unexpected() instanceof RuntimeException exception) {
            throw exception;
        } else if (failure.unexpected() instanceof Error error) {
            throw error;
        }
        listener.failed(failure.line(), failure.message());
        return new Report(failure.verdict(), 0, 0, List.of());
    }

    private @Nullable Failure awaitVerdict() {
        Failure failure;
        try {
            start("jnbe-lean-reader", this::read);
            JnbeCompiler compiler =
                    checker.interpreted ? JnbeCompiler.create().withInterpretation() : JnbeCompiler.create();
            Evaluator evaluator = compiler.compile(List.of()).evaluator();
            addJob(evaluator);
            for (long tick = 1; !agenda.awaitVerdict(TICK_NANOS); tick++) {
                if (tick > TICKS_PER_JOB && jobs.size() < checker.jobs && agenda.hasBacklog()) {
                    addJob(evaluator);
                }
            }
        } catch (InterruptedException interrupt) {
            Thread.currentThread().interrupt();
            agenda.fail(new Failure(0, Verdict.LIMIT_REACHED, "interrupted", null));
        } catch (OutOfMemoryError full) {
            jobs.forEach(Thread::interrupt);
            agenda.fail(Failure.at(0, full));
        } finally {
            failure = agenda.close();
            jobs.forEach(Thread::interrupt);
        }
        return failure;
    }

    /** A thread may be stuck in reading or in one huge multiplication, so nobody waits for it to end. */
    private static Thread start(String name, Runnable work) {
        Thread thread = new Thread(work, name);
        thread.setDaemon(true);
        thread.start();
        return thread;
    }

    private void read() {
        ExportReader reader = null;
        try {
            reader = new ExportReader(unpacked(export));
            Declaration next = reader.next();
            while (next != null && register(next)) {
                next = reader.next();
            }
            agenda.endOfInput();
        } catch (IOException | RuntimeException | Error thrown) {
            int line = reader == null ? 1 : reader.line();
            reader = null; // If memory has run out, this frees some.
            // What breaks off between two lines must not hide an error in the declaration before it.
            agenda.fail(Failure.at(thrown instanceof IOException ? line + 1 : line, thrown));
        }
    }

    private boolean register(Declaration declaration) {
        environment.add(declaration);
        if (!declaration.safe()) {
            skipped += declaration.constants().size();
            return true;
        }
        declarations += declaration.constants().size();
        return agenda.add(declaration);
    }

    private static InputStream unpacked(InputStream in) throws IOException {
        PushbackInputStream peekable = new PushbackInputStream(in);
        int first = peekable.read();
        if (first >= 0) {
            peekable.unread(first);
        }
        return first == GZIP_FIRST_BYTE ? new GZIPInputStream(peekable, GZIP_BUFFER) : peekable;
    }

    private void addJob(Evaluator evaluator) {
        jobs.add(start("jnbe-lean", () -> {
            try {
                Evaluator.onLargeStack(() -> work(evaluator));
            } catch (RuntimeException | Error thrown) {
                agenda.fail(Failure.at(0, thrown));
            }
        }));
    }

    /** Checks declarations until there are no more, or one fails. */
    private boolean work(Evaluator evaluator) {
        Kernel kernel = new Kernel(evaluator, environment);
        try {
            for (Declaration next = agenda.take(); next != null; next = agenda.take()) {
                Set<Name> axioms;
                try {
                    axioms = kernel.check(next);
                } catch (RuntimeException | Error thrown) {
                    kernel = null; // If memory has run out, this frees some.
                    agenda.fail(Failure.in(next, thrown));
                    agenda.finish(Set.of());
                    return false;
                }
                refuseForbidden(next, axioms);
                agenda.finish(axioms);
            }
        } catch (InterruptedException interrupt) {
            Thread.currentThread().interrupt();
        }
        return true;
    }

    private void refuseForbidden(Declaration declaration, Set<Name> axioms) {
        for (Name axiom : axioms) {
            if (checker.axioms != null && !checker.axioms.contains(axiom.toString())) {
                agenda.fail(Failure.in(declaration, Verdict.REJECTED, "the axiom `" + axiom + "` is not allowed"));
            }
        }
    }
}
