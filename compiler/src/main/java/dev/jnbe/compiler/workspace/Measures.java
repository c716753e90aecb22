package dev.jnbe.compiler.workspace;

import dev.jnbe.runtime.workspace.Syntax;
import java.util.List;

/** Bounded looks at a workspace's terms, which may be graphs with astronomically large trees. */
final class Measures {
    /** An argument that is larger than this, and has never been evaluated, is most likely a proof or a type. */
    private static final int COLD_SIZE = 100;

    private static final int MOST_SEARCHED = 2000;

    private Measures() {}

    /** Whether an argument is better left to the interpreter. */
    static boolean isCold(Syntax argument) {
        return !argument.hasRun() && count(argument, COLD_SIZE, true) > COLD_SIZE;
    }

    /** The nodes that would be compiled, or any number above the limit. */
    static int size(Syntax term, int limit) {
        return count(term, limit, false);
    }

    /** The same with the cold arguments. */
    static int wholeSize(Syntax term, int limit) {
        return count(term, limit, true);
    }

    private static int count(Syntax term, int limit, boolean all) {
        int size = 1;
        List<Syntax> parts = term.parts();
        for (int i = 0; i < parts.size() && size <= limit; i++) {
            boolean skipped = !all && i > 0 && term instanceof Syntax.Apply && isCold(parts.get(i));
            size += skipped ? 1 : count(parts.get(i), limit - size, all);
        }
        return size;
    }

    /** How many λs it starts with. */
    static int arity(Syntax term) {
        int arity = 0;
        for (Syntax body = term; body instanceof Syntax.Lambda lambda; body = lambda.body) {
            arity++;
        }
        return arity;
    }

    /** Whether the term may mention a variable more than once. */
    static boolean repeats(Syntax term, int index) {
        return new Search().occurrences(term, index) > 1;
    }

    private static final class Search {
        int steps;

        int occurrences(Syntax term, int index) {
            if (!term.mayUse(index)) {
                return 0;
            } else if (term instanceof Syntax.Index variable) {
                return variable.index == index ? 1 : 0;
            } else if (++steps > MOST_SEARCHED) {
                return 2;
            }
            int count = 0;
            List<Syntax> parts = term.parts();
            for (int i = 0; i < parts.size() && count < 2; i++) {
                count += occurrences(parts.get(i), isUnderBinder(term, i) ? index + 1 : index);
            }
            return count;
        }
    }

    static boolean isUnderBinder(Syntax term, int part) {
        return term instanceof Syntax.Lambda || (term instanceof Syntax.Let && part == 1);
    }
}
