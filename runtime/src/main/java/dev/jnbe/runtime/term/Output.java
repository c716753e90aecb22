package dev.jnbe.runtime.term;

import dev.jnbe.runtime.control.Run;
import java.io.IOException;
import java.math.BigInteger;

/** Passes text on in blocks, so that printing neither holds a whole result nor makes a call for each word. */
final class Output {
    private static final int BLOCK = 1 << 14;

    private final Appendable target;
    private final StringBuilder block = new StringBuilder();
    private final boolean repeatable;
    private boolean flushed;

    /** Output is repeatable if the target is dropped when its run starts again. */
    Output(Appendable target, boolean repeatable) {
        this.repeatable = repeatable;
        this.target = target;
    }

    void write(String text) throws IOException {
        block.append(text);
        if (block.length() >= BLOCK) {
            flush();
        }
    }

    void write(char character) throws IOException {
        block.append(character);
        if (block.length() >= BLOCK) {
            flush();
        }
    }

    String digits(BigInteger integer) {
        return repeatable ? Decimals.format(integer) : Decimals.formatAside(integer);
    }

    boolean isEmpty() {
        return !flushed && block.isEmpty();
    }

    void flush() throws IOException {
        flushed = true;
        Run.poll();
        target.append(block);
        block.setLength(0);
    }
}
