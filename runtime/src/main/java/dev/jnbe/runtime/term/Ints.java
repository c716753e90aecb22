package dev.jnbe.runtime.term;

import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.control.Stop;
import java.util.Arrays;

/** A list of ints that grows in chunks, so that a huge one is never copied. It also serves as a stack. */
public final class Ints {
    private static final int SHIFT = 16;
    private static final int CHUNK = 1 << SHIFT;
    private static final int MASK = CHUNK - 1;

    /** No list is longer. */
    public static final int MAX_SIZE = Integer.MAX_VALUE - CHUNK;

    private int[] last;
    private int[][] chunks;
    private int base;
    private int used;

    public Ints() {
        last = new int[32];
        chunks = new int[][] {last};
    }

    /** A list of so many zeros. */
    public Ints(int size) {
        chunks = new int[(size >> SHIFT) + 1][];
        for (int i = 0; i < chunks.length; i++) {
            Run.poll();
            chunks[i] = new int[size < CHUNK ? size + 1 : CHUNK];
        }
        last = chunks[chunks.length - 1];
        base = size & ~MASK;
        used = size & MASK;
    }

    public int size() {
        return base + used;
    }

    public boolean isEmpty() {
        return size() == 0;
    }

    public int get(int index) {
        return chunks[index >> SHIFT][index & MASK];
    }

    public void set(int index, int value) {
        chunks[index >> SHIFT][index & MASK] = value;
    }

    public void add(int value) {
        if (used == last.length) {
            grow();
        }
        last[used++] = value;
    }

    public int top() {
        return get(size() - 1);
    }

    public int pop() {
        if (used == 0) {
            base -= CHUNK;
            last = chunks[base >> SHIFT];
            used = CHUNK;
        }
        return last[--used];
    }

    private void grow() {
        if (used < CHUNK) {
            last = Arrays.copyOf(last, Math.min(CHUNK, used * 4));
            chunks[0] = last;
            return;
        }
        if (base >= MAX_SIZE - CHUNK) {
            throw new Stop(Stop.Reason.SIZE);
        }
        int next = (base >> SHIFT) + 1;
        if (next == chunks.length) {
            chunks = Arrays.copyOf(chunks, next * 2);
        }
        if (chunks[next] == null) {
            chunks[next] = new int[CHUNK];
        }
        last = chunks[next];
        base += CHUNK;
        used = 0;
    }
}
