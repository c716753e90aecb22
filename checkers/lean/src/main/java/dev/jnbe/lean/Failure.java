package dev.jnbe.lean;

import dev.jnbe.LimitException;
import dev.jnbe.lean.export.Printer;
import dev.jnbe.lean.export.Refusal;
import dev.jnbe.lean.kernel.Fault;
import dev.jnbe.lean.kernel.TooLarge;
import dev.jnbe.lean.term.Declaration;
import java.io.EOFException;
import java.io.IOException;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * What has gone wrong at a line.
 *
 * @param unexpected what was thrown, if it is no verdict but a bug
 */
record Failure(
        int line, Verdict verdict, String message, @Nullable Throwable unexpected) {
    private static final int MAX_EXHIBIT = 600;

    static Failure in(Declaration declaration, Verdict verdict, String problem) {
        return new Failure(declaration.line(), verdict, "in `" + declaration.name() + "`: " + problem, null);
    }

    static Failure in(Declaration declaration, Throwable thrown) {
        Failure failure = at(declaration.line(), thrown);
        return failure.unexpected != null ? failure : in(declaration, failure.verdict, failure.message);
    }

    static Failure at(int line, Throwable thrown) {
        String message = String.valueOf(thrown.getMessage());
        if (thrown instanceof Fault fault) {
            return new Failure(line, Verdict.REJECTED, describe(fault), null);
        } else if (thrown instanceof Refusal refusal) {
            return new Failure(line, refusal.unsupported ? Verdict.UNREADABLE : Verdict.REJECTED, message, null);
        } else if (thrown instanceof EOFException) {
            return new Failure(line, Verdict.REJECTED, "the compressed export is cut off", null);
        } else if (thrown instanceof IOException) {
            return new Failure(line, Verdict.UNREADABLE, "cannot read the export: " + message, null);
        }
        String limit = describeLimit(thrown);
        return new Failure(line, Verdict.LIMIT_REACHED, limit == null ? message : limit, limit == null ? thrown : null);
    }

    private static @Nullable String describeLimit(Throwable thrown) {
        if (thrown instanceof LimitException || thrown instanceof TooLarge) {
            // The workspace's names for its globals would mean nothing to the user.
            return String.valueOf(thrown.getMessage()).split(" in `", 2)[0];
        } else if (thrown instanceof OutOfMemoryError) {
            return "out of memory";
        } else if (thrown instanceof StackOverflowError) {
            return "out of stack: the depth limit was reached";
        }
        return thrown instanceof CancellationException ? "interrupted" : null;
    }

    private static String describe(Fault fault) {
        StringBuilder text = new StringBuilder(String.valueOf(fault.getMessage()));
        for (Fault.Exhibit exhibit : fault.exhibits()) {
            text.append("\n  ").append(exhibit.label()).append(": ");
            text.append(Printer.print(exhibit.expression(), MAX_EXHIBIT));
        }
        return text.toString();
    }
}
