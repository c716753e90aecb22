package dev.jnbe.dedukti;

import dev.jnbe.Core;
import dev.jnbe.Diagnostic;
import dev.jnbe.Diagnostic.Severity;
import dev.jnbe.Env;
import dev.jnbe.LimitException;
import dev.jnbe.Value;
import dev.jnbe.dedukti.kernel.Fault;
import dev.jnbe.dedukti.kernel.Halt;
import dev.jnbe.dedukti.kernel.Signature;
import dev.jnbe.dedukti.kernel.Values;
import dev.jnbe.dedukti.syntax.Entry;
import dev.jnbe.dedukti.syntax.Parser;
import dev.jnbe.dedukti.syntax.Printer;
import dev.jnbe.dedukti.syntax.Refusal;
import dev.jnbe.dedukti.syntax.Source;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.time.Duration;

/** Checks one file and runs its commands, up to its first error. */
final class FileCheck {
    private final World world;
    private final Signature signature;
    private final Values values;
    private final ModuleFile file;
    private final Transcript transcript;
    private final Loader loader;

    /** Of the current item. */
    private int place;

    private String title = "";

    FileCheck(World world, ModuleFile file, Transcript transcript) {
        this.world = world;
        this.file = file;
        this.transcript = transcript;
        signature = world.signature;
        values = signature.values;
        loader = new Loader(world, file, Signature.Trust.NONE);
    }

    Verdict run() {
        try (Source source = new Source(file.path)) {
            return check(source);
        } catch (IOException failure) {
            return unreadable(failure);
        } catch (Source.Unreadable failure) {
            return unreadable(failure.cause);
        }
    }

    private Verdict unreadable(IOException failure) {
        String reason = failure instanceof NoSuchFileException
                ? "no such file"
                : failure instanceof AccessDeniedException
                        ? "permission denied"
                        : Files.isDirectory(file.path) ? "it is a directory" : failure.getMessage();
        String message = "cannot read the file: " + reason;
        transcript.report(file, Diagnostic.of(Severity.ERROR, file.path.toString(), 0, 0, "", message));
        return Verdict.REJECTED;
    }

    private Verdict check(Source source) {
        try {
            Parser parser = new Parser(source, loader, signature);
            while (advance(parser)) {
                Entry entry = parser.item();
                if (!perform(entry, source)) {
                    String message = Explanation.of((Entry.Test) entry, signature, file.name);
                    return fail(source, place, Verdict.ASSERTION_FAILED, message + loader.namesakes.notes());
                }
                reportWarnings(source);
            }
            file.checksum = source.checksum();
            loader.publish();
            return Verdict.ACCEPTED;
        } catch (Refusal refusal) {
            return fail(source, refusal.place, Verdict.REJECTED, String.valueOf(refusal.getMessage()));
        } catch (Loader.MissingPremise missing) {
            return fail(source, missing.place, missing.verdict, String.valueOf(missing.getMessage()));
        } catch (Fault fault) {
            world.retire();
            String message = Explanation.of(fault, values, file.name);
            return fail(source, fault.term.place, Verdict.REJECTED, message + loader.namesakes.notes());
        } catch (Halt halt) {
            if (halt.reason == Halt.Reason.GUARD) {
                world.retire();
                String message =
                        "a rule for `" + halt.symbol + "` has matched, but with another term than its `{...}` says";
                return fail(source, place, Verdict.REJECTED, message);
            }
            return giveUp(source, halt.reason == Halt.Reason.TIME ? "the time limit was reached" : "interrupted");
        } catch (LimitException limit) {
            // The workspace's name for a definition is not the user's.
            return giveUp(source, String.valueOf(limit.getMessage()).replaceFirst(" in `.*", ""));
        } catch (StackOverflowError overflow) {
            return giveUp(source, "out of stack: the depth limit was reached");
        } catch (OutOfMemoryError full) {
            world.modules.clear();
            return giveUp(source, "out of memory");
        }
    }

    private boolean advance(Parser parser) {
        title = "";
        try {
            return parser.advance();
        } finally {
            place = parser.place();
        }
    }

    /** False for an assertion that fails. */
    private boolean perform(Entry entry, Source source) {
        title = entry.title();
        Item item = new Item(file.path, source.line(place), title);
        transcript.started(item);
        long start = System.nanoTime();
        try {
            values.allow(world.timeout);
            values.poll();
            if (entry instanceof Entry.Test test) {
                boolean holds = holds(test) != test.negated();
                if (test.asserted()) {
                    return holds;
                }
                print(holds ? "YES" : "NO");
            } else if (entry instanceof Entry.Evaluation evaluation) {
                evaluate(evaluation);
            } else if (entry instanceof Entry.Print print) {
                print(print.text());
            } else {
                loader.add(place, entry);
            }
            return true;
        } finally {
            transcript.finished(item, Duration.ofNanos(System.nanoTime() - start));
        }
    }

    private boolean holds(Entry.Test test) {
        if (!test.ofType()) {
            return signature.convertible(test.left(), test.right());
        }
        try {
            signature.check(test.left(), test.right());
            return true;
        } catch (Fault illTyped) {
            return false;
        }
    }

    /** Even where nothing is printed, since a guard may fail. */
    private void evaluate(Entry.Evaluation it) {
        Value value = it.ofType() ? signature.infer(it.term()) : signature.evaluate(it.term());
        Core result = it.weak() ? values.weakHeadNormalForm(value) : values.normalForm(value, Env.empty());
        if (file.named) {
            print(new Printer(values, file.name, Env.empty()).whole(result));
        }
    }

    private void print(String text) {
        if (file.named) {
            transcript.print(file, text);
        }
    }

    private Verdict giveUp(Source source, String reason) {
        world.retire();
        String where = title.isEmpty() ? " while reading this item" : " in `" + Printer.cut(title) + "`";
        return fail(source, place, Verdict.LIMIT_REACHED, reason + where);
    }

    private Verdict fail(Source source, int at, Verdict verdict, String message) {
        reportWarnings(source);
        transcript.report(file, source.diagnostic(Severity.ERROR, at, message));
        return verdict;
    }

    private void reportWarnings(Source source) {
        for (Loader.Warning warning : loader.warnings) {
            transcript.report(file, source.diagnostic(Severity.WARNING, warning.place(), warning.message()));
        }
        loader.warnings.clear();
    }
}
