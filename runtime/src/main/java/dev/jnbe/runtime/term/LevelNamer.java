package dev.jnbe.runtime.term;

import java.util.HashSet;
import java.util.Set;

/** {@code x0}, {@code x1} and so on, with primes where the term has such a free name or a pattern would test for it. */
final class LevelNamer implements Namer {
    private final Flat term;
    private final Spelling spelling;
    private final Set<String> free = new HashSet<>();

    LevelNamer(Flat term, Spelling spelling) {
        this.term = term;
        this.spelling = spelling;
        for (Head head : term.heads()) {
            free.add(head.name());
        }
    }

    @Override
    public String name(int position, int level) {
        String name = "x" + level;
        while (free.contains(name) || spelling.misreads(term, position, name)) {
            name += "'";
        }
        return name;
    }
}
