package dev.jnbe.runtime.graph;

import dev.jnbe.runtime.term.Expr;
import dev.jnbe.runtime.term.Flattener;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/** Lets a term be written as a tree, which is much quicker, until a sample of its parts shows that they repeat. */
final class Repetition implements Flattener.Guide {
    private static final int FIRST_SAMPLE = 1024;
    private static final int LONGEST_GAP = 256;
    private static final int SAMPLES_PER_REPEAT = 32;
    private static final int HARMLESS_REPEATS = 8;

    private @Nullable IdentityHashMap<Expr, Expr> samples;
    private int countdown = FIRST_SAMPLE;
    private int random = 1;
    private int repeats;
    private boolean givenUp;

    @Override
    public int earlier(Expr part, boolean applied, Flattener walk) {
        if (--countdown < 0 && !part.parts().isEmpty()) {
            random = random * 1664525 + 1013904223;
            countdown = (random >>> 8) % LONGEST_GAP;
            if (samples == null) {
                samples = new IdentityHashMap<>();
            }
            repeats += samples.put(part, part) == null ? 0 : 1;
            givenUp = repeats > HARMLESS_REPEATS + samples.size() / SAMPLES_PER_REPEAT;
        }
        return -1;
    }

    @Override
    public boolean givesUp() {
        return givenUp;
    }
}
