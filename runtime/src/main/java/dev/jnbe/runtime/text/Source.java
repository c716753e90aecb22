package dev.jnbe.runtime.text;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A decoded text and the name that messages give it. Every line ends in a line feed. */
public final class Source {
    /** The source of what was built from Java objects. */
    public static final Source NONE = new Source("", "");

    private final String name;
    private final String text;
    private final boolean damaged;
    private volatile int @Nullable [] lineStarts;

    public Source(String name, String text) {
        this.name = name;
        this.damaged = text.startsWith(Decoder.DAMAGED);
        String decoded = damaged ? text.substring(1) : text;
        String unmarked = decoded.startsWith("\uFEFF") ? decoded.substring(1) : decoded;
        this.text = unmarked.replace("\r\n", "\n").replace('\r', '\n');
    }

    public String name() {
        return name;
    }

    public String text() {
        return text;
    }

    /** Whether {@link Decoder#UNDECODABLE} stands for bad bytes in it, and not for itself. */
    public boolean isDamaged() {
        return damaged;
    }

    public Place at(int offset) {
        return new Place(this, Math.max(0, Math.min(offset, text.length())));
    }

    /** The line that holds the offset, counted from 1. */
    int line(int offset) {
        int found = Arrays.binarySearch(lineStarts(), offset);
        return found >= 0 ? found + 1 : -found - 1;
    }

    int lineStart(int offset) {
        return lineStarts()[line(offset) - 1];
    }

    private int[] lineStarts() {
        int[] starts = lineStarts;
        if (starts == null) {
            starts = new int[16];
            int count = 1;
            for (int i = text.indexOf('\n'); i >= 0; i = text.indexOf('\n', i + 1)) {
                if (count == starts.length) {
                    starts = Arrays.copyOf(starts, count * 2);
                }
                starts[count++] = i + 1;
            }
            starts = Arrays.copyOf(starts, count);
            lineStarts = starts;
        }
        return starts;
    }
}
