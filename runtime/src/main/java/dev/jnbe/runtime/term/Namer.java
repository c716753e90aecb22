package dev.jnbe.runtime.term;

import java.util.HashSet;
import java.util.Set;

/** Chooses the names that binders are printed with. */
public interface Namer {
    /** The name of the variable that is bound at this position, under so many others. */
    String name(int position, int level);

    /** Source names, with a suffix only where one would capture. */
    static Namer bySource(Flat term) {
        return new SourceNamer(term);
    }

    /** {@code x0}, {@code x1} and so on, with primes where the term has such a free name. */
    static Namer byLevel(Flat term) {
        Set<String> free = new HashSet<>();
        for (Head head : term.heads()) {
            free.add(head.name());
        }
        return new Namer() {
            @Override
            public String name(int position, int level) {
                StringBuilder name = new StringBuilder("x").append(level);
                while (free.contains(name.toString())) {
                    name.append('\'');
                }
                return name.toString();
            }
        };
    }
}
