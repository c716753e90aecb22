package dev.jnbe;

import static java.util.Objects.requireNonNull;

import dev.jnbe.runtime.text.Place;
import dev.jnbe.runtime.text.Problem;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A message about a place in a source. It is immutable. */
public final class Diagnostic implements Serializable {
    private static final long serialVersionUID = 1;

    /** How much of a long line is shown on each side of the caret. */
    private static final int CONTEXT = 80;

    /** How serious a message is. */
    public enum Severity {
        /** The input is refused, or a query has failed. */
        ERROR,
        /** The input is probably not what was meant. */
        WARNING,
        /** An explanation. */
        NOTE
    }

    /** @serial */
    private final Severity severity;

    /** @serial */
    private final String file;

    /** @serial */
    private final int line;

    /** @serial */
    private final int column;

    /** @serial */
    private final String message;

    /** @serial */
    private final String excerpt;

    Diagnostic(Severity severity, Place place, String message) {
        this(severity, place.source().name(), place.line(), place.column(), place.lineText(), message);
    }

    private Diagnostic(Severity severity, String file, int line, int column, String lineText, String message) {
        this.severity = severity;
        this.file = file;
        this.line = line;
        this.column = column;
        this.message = message;
        this.excerpt = line == 0 ? "" : excerpt(lineText, column - 1);
    }

    /**
     * {@return a message about a source in the caller's own language, which is shown like jnbe's}
     *
     * @param severity how serious it is
     * @param file the name of the source
     * @param line counted from 1, or 0 if it is not about a line
     * @param column in code points, counted from 1 and at most one past the end of the line; 0 if there is no line
     * @param lineText that line of the source
     * @param message what is wrong
     * @throws IllegalArgumentException if the line has no such column
     */
    public static Diagnostic of(Severity severity, String file, int line, int column, String lineText, String message) {
        int length = lineText.codePointCount(0, lineText.length());
        if (line == 0 ? column != 0 : line < 0 || column < 1 || column > length + 1) {
            throw new IllegalArgumentException("no such place: line " + line + ", column " + column);
        }
        return new Diagnostic(
                requireNonNull(severity), requireNonNull(file), line, column, lineText, requireNonNull(message));
    }

    static List<Diagnostic> of(List<Problem> problems) {
        List<Diagnostic> diagnostics = new ArrayList<>();
        for (Problem problem : problems) {
            Severity severity = Severity.valueOf(problem.severity().name());
            diagnostics.add(new Diagnostic(severity, problem.place(), problem.message()));
        }
        return List.copyOf(diagnostics);
    }

    private static String excerpt(String text, int caret) {
        StringBuilder shown = new StringBuilder(caret > CONTEXT ? "..." : "");
        StringBuilder margin = new StringBuilder(caret > CONTEXT ? "   " : "");
        int index = Math.max(0, caret - CONTEXT);
        for (int i = text.offsetByCodePoints(0, index); i < text.length(); i = text.offsetByCodePoints(i, 1), index++) {
            if (index > caret + CONTEXT) {
                shown.append("...");
                break;
            }
            int character = text.codePointAt(i);
            shown.appendCodePoint(character != '\t' && Character.isISOControl(character) ? '?' : character);
            if (index < caret && Character.getType(character) != Character.NON_SPACING_MARK) {
                margin.append(character == '\t' ? '\t' : ' ');
            }
        }
        return "\n  " + shown + "\n  " + margin + "^";
    }

    /** {@return how serious it is} */
    public Severity severity() {
        return severity;
    }

    /** {@return the name of the source, or an empty string if it is about none} */
    public String file() {
        return file;
    }

    /** {@return the line, counted from 1, or 0 if it is not about a line} */
    public int line() {
        return line;
    }

    /** {@return the column in code points, counted from 1, or 0 if it is not about a line} */
    public int column() {
        return column;
    }

    /** {@return what is wrong, without the place} */
    public String message() {
        return message;
    }

    /** {@return {@code file:line:column: error: message}, and below it the source line with a caret} */
    @Override
    public String toString() {
        String place = line > 0 ? file + ":" + line + ":" + column + ": " : file.isEmpty() ? "" : file + ": ";
        return place + severity.name().toLowerCase(Locale.ROOT) + ": " + message + excerpt;
    }
}
