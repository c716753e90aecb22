package dev.jnbe.runtime.domain;

import dev.jnbe.runtime.value.Tags;
import dev.jnbe.runtime.value.Value;

/**
 * An immutable sequence of values that grows at its end in constant time, and is indexed in logarithmic time through
 * skew-binary jumps. It holds whatever is too wide for the JVM's parameters and fields, and the interpreter's variables.
 */
public final class Frame extends Value {
    public static final Frame EMPTY = new Frame();

    private final Frame previous;
    private final Frame jump;
    private final int size;
    private final Value last;

    private Frame() {
        super(Tags.INTERNAL);
        previous = this;
        jump = this;
        size = 0;
        last = this;
    }

    private Frame(Frame previous, Value last) {
        super(Tags.INTERNAL);
        Frame far = previous.jump;
        this.previous = previous;
        this.jump = previous.size - far.size == far.size - far.jump.size ? far.jump : previous;
        this.size = previous.size + 1;
        this.last = last;
    }

    public static Frame of(Value[] values) {
        Frame frame = EMPTY;
        for (Value value : values) {
            frame = frame.with(value);
        }
        return frame;
    }

    public Frame with(Value value) {
        return new Frame(this, value);
    }

    public Frame withoutLast() {
        return previous;
    }

    public int size() {
        return size;
    }

    public Value get(int position) {
        Frame frame = this;
        while (frame.size > position + 1) {
            frame = frame.jump.size > position ? frame.jump : frame.previous;
        }
        return frame.last;
    }

    /** The value that has so many after it. */
    public Value fromEnd(int index) {
        return index == 0 ? last : index == 1 ? previous.last : get(size - 1 - index);
    }

    /** The last position of this very value, or -1. */
    public int lastIndexOf(Value value) {
        Frame frame = this;
        while (frame.size > 0 && frame.last != value) {
            frame = frame.previous;
        }
        return frame.size - 1;
    }

    public Value[] toArray() {
        Value[] values = new Value[size];
        for (Frame frame = this; frame.size > 0; frame = frame.previous) {
            values[frame.size - 1] = frame.last;
        }
        return values;
    }
}
