package dev.jnbe.compiler.workspace;

import dev.jnbe.runtime.value.Entries;
import dev.jnbe.runtime.value.Value;
import dev.jnbe.runtime.workspace.Global;
import dev.jnbe.runtime.workspace.Rule;
import dev.jnbe.runtime.workspace.Rules;
import dev.jnbe.runtime.workspace.Syntax;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a symbol's rules do with each argument. A <i>fixed</i> one is never looked at, and the symbol's calls of itself pass it
 * on as it is, as a recursor does with its motive and its branches. Such an argument can be put into a copy of the rules.
 */
final class Columns {
    private static final int MOST_RULES = 32;
    private static final int MOST_NODES = 300;

    final boolean[] fixed;

    /** How often the right sides use each fixed argument, apart from passing it on. */
    final int[] uses;

    boolean recursive;
    private final Value symbol;
    private boolean regular = true;

    private Columns(Global symbol, int arity) {
        this.symbol = symbol.handle;
        this.fixed = new boolean[arity];
        this.uses = new int[arity];
        Arrays.fill(fixed, true);
    }

    /** Null unless the rules are small, linear and of one arity, and call their symbol only with all its arguments. */
    static @Nullable Columns of(Global symbol, Rules rules) {
        List<Rule> all = rules.lasting();
        if (all.isEmpty() || all.size() > MOST_RULES || rules.operation != null) {
            return null;
        }
        Columns columns = new Columns(symbol, rules.arity());
        int nodes = 0;
        for (Rule rule : all) {
            nodes += Measures.wholeSize(rule.right, MOST_NODES);
            if (nodes > MOST_NODES || !rule.isLinear || rule.patterns.length != rules.arity()) {
                return null;
            }
            int[] indices = new int[rule.patterns.length];
            for (int i = 0; i < indices.length; i++) {
                indices[i] = rule.patterns[i] instanceof Rule.Slot slot ? rule.indices.get(slot.slot()) : -1;
                columns.fixed[i] &= indices[i] >= 0;
            }
            columns.scan(rule.right, indices, 0);
        }
        return columns.regular && columns.varying() > 0 && columns.varying() <= Entries.MAX_ARGUMENTS ? columns : null;
    }

    private int varying() {
        int count = 0;
        for (boolean isFixed : fixed) {
            count += isFixed ? 0 : 1;
        }
        return count;
    }

    private void scan(Syntax term, int[] indices, int depth) {
        if (term instanceof Syntax.Index variable) {
            for (int i = 0; i < indices.length; i++) {
                uses[i] += indices[i] >= 0 && indices[i] + depth == variable.index ? 1 : 0;
            }
        } else if (term instanceof Syntax.Apply call
                && call.function instanceof Syntax.Known head
                && head.value == symbol
                && call.arguments.length >= fixed.length) {
            recursive = true;
            for (int i = 0; i < call.arguments.length; i++) {
                boolean passedOn = i < fixed.length
                        && call.arguments[i] instanceof Syntax.Index variable
                        && variable.index == indices[i] + depth
                        && indices[i] >= 0;
                if (!passedOn) {
                    scan(call.arguments[i], indices, depth);
                }
                if (i < fixed.length) {
                    fixed[i] &= passedOn;
                }
            }
            return;
        }
        regular &= !(term instanceof Syntax.Known known && known.value == symbol);
        List<Syntax> parts = term.parts();
        for (int i = 0; i < parts.size(); i++) {
            scan(parts.get(i), indices, Measures.isUnderBinder(term, i) ? depth + 1 : depth);
        }
    }
}
