package dev.jnbe.property;

import java.util.ArrayList;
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

    public int between(int least, int most) {
        return least + below(most - least + 1);
    }

    public boolean percent(int chance) {
        return below(100) < chance;
    }

    public <T> T pick(List<T> choices) {
        return choices.get(below(choices.size()));
    }

    public <T> List<T> shuffled(List<T> items) {
        List<T> left = new ArrayList<>(items);
        return Stream.generate(() -> left.remove(below(left.size())))
                .limit(items.size())
                .toList();
    }

    String pick(String... choices) {
        return pick(List.of(choices));
    }

    public String name(String prefix) {
        return prefix + names++;
    }

    List<String> names(String prefix, int count) {
        return Stream.generate(() -> name(prefix)).limit(count).toList();
    }
}
