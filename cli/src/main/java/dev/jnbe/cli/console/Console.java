package dev.jnbe.cli.console;

import dev.jnbe.Diagnostic;
import dev.jnbe.InputException;
import dev.jnbe.JnbeException;
import dev.jnbe.LimitException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;

/** The three standard streams of a command, and the exit code that it has earned so far. */
public final class Console {
    public final InputStream in;
    public final Output out;
    public final Messages messages;
    private int exitCode = ExitCode.OK;

    public Console(InputStream in, OutputStream out, Messages messages) {
        this.in = in;
        this.out = new Output(out, messages);
        this.messages = messages;
    }

    /** A console with the same input and colours, which has earned no exit code yet. */
    public Console writingTo(OutputStream otherOut, OutputStream otherErr) {
        return new Console(in, otherOut, messages.writingTo(otherErr));
    }

    /** Whether someone types the input at a terminal. */
    @SuppressWarnings("SystemConsoleNull") // The launchers choose the console that exists only on a terminal.
    public boolean isInteractive() {
        return in == System.in && System.console() != null;
    }

    /** Mistakes that were made and seen at a prompt do not make the session a failure. */
    public void forgiveFailures() {
        exitCode = ExitCode.OK;
    }

    public int exitCode() {
        return exitCode;
    }

    public void earn(int code) {
        exitCode = Math.max(exitCode, code);
    }

    public void fail(int code, String message) {
        messages.error(message);
        earn(code);
    }

    public void fail(int code, List<Diagnostic> diagnostics) {
        messages.report(diagnostics);
        earn(code);
    }

    /** Reports a failure outside any query. */
    public void fail(JnbeException failure) {
        if (failure instanceof InputException refused) {
            fail(ExitCode.BAD_INPUT, refused.diagnostics());
        } else {
            fail(ExitCode.LIMIT, describe((LimitException) failure));
        }
    }

    public void failWithBug(Throwable bug) {
        StringWriter trace = new StringWriter();
        bug.printStackTrace(new PrintWriter(trace));
        fail(
                ExitCode.BUG,
                "this is a bug in jnbe; please report it with the input\n"
                        + trace.toString().strip());
    }

    /** What has run out, and how to get more of it. */
    public static String describe(LimitException reached) {
        // The messages for the other kinds of memory have their own advice.
        boolean heap = String.valueOf(reached.getMessage()).startsWith("out of memory");
        return reached.getMessage() + (heap ? heapAdvice() : "");
    }

    /** For an error outside the library, which words its own. */
    public static String describe(OutOfMemoryError full) {
        String words = String.valueOf(full.getMessage());
        if (words.contains("native thread")) {
            return "cannot start a thread: the system's limit on threads or on address space was reached";
        }
        boolean classes = words.contains("Metaspace") || words.contains("class space");
        return classes ? "out of metaspace, the JVM's memory for classes" : "out of memory" + heapAdvice();
    }

    public static String heapAdvice() {
        return " (the heap holds " + (Runtime.getRuntime().maxMemory() >> 20) + " MB; -Xmx in JNBE_OPTS sets its size)";
    }
}
