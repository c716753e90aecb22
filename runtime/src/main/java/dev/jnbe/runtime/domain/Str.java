package dev.jnbe.runtime.domain;

import dev.jnbe.runtime.control.Stop;
import dev.jnbe.runtime.text.Strings;
import dev.jnbe.runtime.value.Tags;
import dev.jnbe.runtime.value.Value;
import java.util.ArrayDeque;

/**
 * A string. It shares its tag with large integers, so the code of every jar takes it for something that a pattern fails on.
 *
 * <p>A loop that copied at each {@code ++} would take quadratic time, so a long string keeps its two halves until its text is
 * asked for.
 */
public final class Str extends Value {
    /** In UTF-16 units. Java can hold a string of this length, and its quoted spelling, whatever its characters. */
    public static final int MAX_LENGTH = 1 << 27;

    private static final int COPIED_UP_TO = 128;

    private static final class Halves {
        final Str left;
        final Str right;

        Halves(Str left, Str right) {
            this.left = left;
            this.right = right;
        }
    }

    private final int length;

    /** The text or the halves. Threads may share a string, and then each may gather the same text. */
    private volatile Object content;

    public Str(String text) {
        this(text, text.length());
    }

    private Str(Object content, int length) {
        super(Tags.BIG);
        this.content = content;
        this.length = length;
    }

    public Str join(Str right) {
        long total = (long) length + right.length;
        if (length == 0 || right.length == 0) {
            return length == 0 ? right : this;
        } else if (total > MAX_LENGTH) {
            throw new Stop(Stop.Reason.SIZE);
        }
        return total <= COPIED_UP_TO
                ? new Str(text().concat(right.text()))
                : new Str(new Halves(this, right), (int) total);
    }

    /** In UTF-16 units. */
    public int length() {
        return length;
    }

    public String text() {
        return content instanceof String text ? text : gather();
    }

    private String gather() {
        StringBuilder out = new StringBuilder(length);
        ArrayDeque<Str> pending = new ArrayDeque<>();
        pending.push(this);
        while (!pending.isEmpty()) {
            Object next = pending.pop().content;
            if (next instanceof Halves halves) {
                pending.push(halves.right);
                pending.push(halves.left);
            } else {
                out.append((String) next);
            }
        }
        String text = out.toString();
        content = text;
        return text;
    }

    public boolean isSameAs(Str other) {
        return this == other || (length == other.length && text().equals(other.text()));
    }

    /** By code points. */
    public int compareWith(Str other) {
        return Strings.compare(text(), other.text());
    }
}
