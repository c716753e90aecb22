package dev.jnbe.cli.console;

import dev.jnbe.Diagnostic;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Standard error, in UTF-8: diagnostics, timings, and on a terminal colour and the progress line. */
public final class Messages {
    private static final String BOLD = "\033[1m";
    private static final String RED = "\033[1;31m";
    private static final String MAGENTA = "\033[1;35m";
    private static final String CYAN = "\033[1;36m";
    private static final String PLAIN = "\033[0m";

    /** What kind of terminal standard error is. */
    public enum Screen {
        NONE,
        /** It cannot redraw a line. */
        DUMB,
        PLAIN,
        COLOURED
    }

    private final ErrorStream stream;
    private final Screen screen;
    private final @Nullable ProgressLine progress;

    public Messages(OutputStream stream, Screen screen) {
        this(stream, screen, screen == Screen.PLAIN || screen == Screen.COLOURED);
    }

    private Messages(OutputStream stream, Screen screen, boolean showsProgress) {
        this.stream = new ErrorStream(stream);
        this.screen = screen;
        this.progress = showsProgress ? new ProgressLine(this.stream) : null;
    }

    /** Messages for the same screen, without a progress line. */
    Messages writingTo(OutputStream other) {
        return new Messages(other, screen, false);
    }

    /** Whether a person is likely to be reading. */
    public boolean isTerminal() {
        return screen != Screen.NONE;
    }

    public void report(List<Diagnostic> diagnostics) {
        for (Diagnostic diagnostic : diagnostics) {
            report(diagnostic);
        }
    }

    public void report(Diagnostic diagnostic) {
        String prefix = diagnostic.file().isEmpty() ? "jnbe: " : "";
        show(prefix + diagnostic, diagnostic.severity(), diagnostic.message(), diagnostic.line() > 0);
    }

    /** Reports an error that has no place in a source. */
    public void error(String message) {
        show("jnbe: error: " + message, Diagnostic.Severity.ERROR, message, false);
    }

    private void show(String text, Diagnostic.Severity severity, String message, boolean hasCaret) {
        if (screen != Screen.COLOURED) {
            line(text);
            return;
        }
        String colour =
                severity == Diagnostic.Severity.ERROR ? RED : severity == Diagnostic.Severity.WARNING ? MAGENTA : CYAN;
        String label = severity.name().toLowerCase(Locale.ROOT) + ":";
        int start = text.indexOf(label + " " + message);
        String rest = text.substring(start + label.length(), text.length() - (hasCaret ? 1 : 0));
        line(BOLD + text.substring(0, start) + colour + label + PLAIN + rest + (hasCaret ? colour + "^" + PLAIN : ""));
    }

    /** Reports the time since {@code start}, a reading of {@link System#nanoTime}. */
    public void time(String what, long start) {
        duration(what, System.nanoTime() - start);
    }

    public void duration(String what, long nanos) {
        long tenths = (nanos + 50_000) / 100_000;
        line(what + ": " + tenths / 10 + "." + tenths % 10 + " ms");
    }

    public void line(String text) {
        endProgress();
        stream.write(text + "\n");
    }

    /** Passes on what other messages have written. */
    public void write(byte[] bytes) {
        endProgress();
        stream.write(bytes);
    }

    /** Shows the progress line if nothing is written for a while. */
    public void beginProgress(int query) {
        showProgress("query " + query, System.nanoTime());
    }

    /** The same, for work that began at a reading of {@link System#nanoTime}. */
    public void showProgress(String subject, long start) {
        if (progress != null) {
            progress.begin(subject, start);
        }
    }

    public void endProgress() {
        if (progress != null) {
            progress.end();
        }
    }
}
