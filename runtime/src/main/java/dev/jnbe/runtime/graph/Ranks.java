package dev.jnbe.runtime.graph;

import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.term.Expr;
import dev.jnbe.runtime.term.Flat;
import dev.jnbe.runtime.term.Head;
import dev.jnbe.runtime.term.Ints;
import dev.jnbe.runtime.term.Namer;
import dev.jnbe.runtime.text.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A binder's rank is one more than the greatest in its scope. So it tells apart the variables in scope, as a level
 * does, but is the same wherever a shared subterm stands.
 */
final class Ranks {
    private static final char MARK = '\0';

    private final Flat term;
    private final Ints ranks;

    Ranks(Flat term) {
        this.term = term;
        this.ranks = new Ints(term.names().isEmpty() ? 0 : term.length());
        if (!term.names().isEmpty()) {
            measure();
        }
    }

    /** At a target that is no binder, the table has the greatest rank within. */
    private void measure() {
        Ints open = new Ints();
        for (int position = 0; position <= term.length(); position++) {
            Run.poll();
            while (!open.isEmpty() && term.scopeEnd(open.top()) <= position) {
                int done = open.pop();
                ranks.set(done, ranks.get(done) + (term.binds(done) ? 1 : 0));
                raise(open, ranks.get(done));
            }
            if (position == term.length()) {
                return;
            } else if (term.binds(position) || term.isTarget(position)) {
                open.add(position);
            } else if (term.kind(position) == Flat.REFERENCE) {
                raise(open, ranks.get(term.target(position)));
            }
        }
    }

    private void raise(Ints open, int rank) {
        if (!open.isEmpty() && ranks.get(open.top()) < rank) {
            ranks.set(open.top(), rank);
        }
    }

    int of(int binder) {
        return ranks.get(binder);
    }

    /** Names that no head has: the rank, after the source name if that is to be kept. */
    Namer marked(boolean keepSource) {
        return new Namer() {
            @Override
            public String name(int position, int level) {
                return (keepSource ? term.binderName(position) : "") + MARK + of(position);
            }
        };
    }

    /** Goes back from {@link #marked} names to those of the source. */
    static Flat unmarked(Flat term) {
        List<String> names = new ArrayList<>();
        for (String name : term.names()) {
            names.add(name.substring(0, name.lastIndexOf(MARK)));
        }
        return term.withNames(names);
    }

    /** Names that could be written and capture nothing: those of the source, with a suffix for each further rank. */
    Namer valid() {
        Set<String> taken = new HashSet<>();
        for (Head head : term.heads()) {
            taken.add(head.name());
        }
        Map<String, String> chosen = new HashMap<>();
        return new Namer() {
            @Override
            public String name(int position, int level) {
                String source = term.binderName(position);
                String key = source + MARK + of(position);
                String name = chosen.get(key);
                if (name == null) {
                    boolean plain = !source.equals(Expr.Binder.WILDCARD) && !Names.isDigits(source);
                    name = plain ? source : "x";
                    for (int suffix = of(position); !taken.add(name); suffix++) {
                        name = (plain ? source : "x") + suffix;
                    }
                    chosen.put(key, name);
                }
                return name;
            }
        };
    }
}
