package dev.jnbe.property;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** Seeded choices, and names that differ from each other. */
public final class Dice {
    private final SplittableRandom random;
    private int names;

    Dice(long seed) {
        random = new SplittableRandom(seed);
    }

    public int below(int bound) {
        return random.nextInt(bound);
    }

    int between(int least, int most) {
        return least + below(most - least + 1);
    }

    boolean percent(int chance) {
        return below(100) < chance;
    }

    public <T> T pick(List<T> choices) {
        return choices.get(below(choices.size()));
    }

    String pick(String... choices) {
        return pick(List.of(choices));
    }

    String name(String prefix) {
        return prefix + names++;
    }

    List<String> names(String prefix, int count) {
        return Stream.generate(() -> name(prefix)).limit(count).toList();
    }
}
