package dev.jnbe.runtime.domain;

import dev.jnbe.runtime.value.Value;

/**
 * Notices that a walk meets values again, by their hash codes alone. Until then the walk should hold on to none, not even
 * weakly: a weak reference that reaches the old generation keeps a whole consumed stream alive through young collections.
 */
public final class Repeats {
    private static final int LEAST_REPEATS = 4;

    private int[] hashes = new int[64];
    private int count;
    private int repeats;
    private boolean noticed;

    /** Takes note of the value, and says whether there have been more repeats than chance explains. */
    public boolean areNoticed(Value value) {
        if (!noticed && !add(System.identityHashCode(value) | Integer.MIN_VALUE)) {
            noticed = ++repeats >= LEAST_REPEATS + (((long) count * count) >> 30);
        }
        return noticed;
    }

    private boolean add(int hash) {
        if (2 * count >= hashes.length) {
            int[] old = hashes;
            hashes = new int[2 * old.length];
            count = 0;
            for (int earlier : old) {
                if (earlier != 0) {
                    add(earlier);
                }
            }
        }
        int slot = hash & (hashes.length - 1);
        for (; hashes[slot] != 0; slot = (slot + 1) & (hashes.length - 1)) {
            if (hashes[slot] == hash) {
                return false;
            }
        }
        hashes[slot] = hash;
        count++;
        return true;
    }
}
