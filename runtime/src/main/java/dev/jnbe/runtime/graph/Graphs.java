package dev.jnbe.runtime.graph;

import dev.jnbe.runtime.control.Stop;
import dev.jnbe.runtime.term.Expr;
import dev.jnbe.runtime.term.Flat;
import dev.jnbe.runtime.term.FlatBuilder;
import dev.jnbe.runtime.term.Flattener;
import dev.jnbe.runtime.term.Ints;
import dev.jnbe.runtime.term.Scopes;
import dev.jnbe.runtime.term.Unflattener;
import java.util.HashMap;
import java.util.Map;

/** Converts between the forms of a term that may be a graph. All but {@link #tree} cost what the graph costs. */
public final class Graphs {
    /** A graph counts as a tree with some repeats if the tree has at most so many nodes, and so many for each of its own. */
    private static final int SMALL_TREE = 2048;

    private static final int SMALL_GROWTH = 4;

    private Graphs() {}

    /** A graph if the term has many shared parts, and otherwise a tree. */
    public static Flat flatten(Expr term) {
        Repetition repetition = new Repetition();
        Flat tree = Flattener.flatten(term, repetition);
        return repetition.givesUp() ? Flattener.flatten(term, new SharedParts(term)) : tree;
    }

    /** The syntax tree, whose shared parts are one object. */
    public static Expr unflatten(Flat term) {
        return isNearlyTree(term)
                ? Unflattener.unflatten(tree(term))
                : Unflattener.unflatten(term, new Ranks(term).valid(), null);
    }

    /** Whether little would be saved by treating it as a graph. */
    public static boolean isNearlyTree(Flat term) {
        return !term.isGraph() || Measures.length(term) <= SMALL_TREE + (long) SMALL_GROWTH * term.length();
    }

    /** A convertible tree with the same table of heads. */
    public static Flat evaluable(Flat term) {
        return isNearlyTree(term) ? tree(term) : Lets.insert(term, false);
    }

    /** A convertible tree in which no subterm is written twice with the same meaning: each has a {@code let}. */
    public static Flat withLets(Flat term) {
        return Lets.insert(merged(term), false);
    }

    /** The same term, as a graph in which no subterm is written twice with the same meaning. */
    public static Flat merged(Flat term) {
        Expr merged = Unflattener.unflatten(term, new Ranks(term).marked(true), new Interner(true));
        return Ranks.unmarked(Flattener.flatten(merged, new SharedParts(merged)));
    }

    /** The tree that it stands for. */
    public static Flat tree(Flat term) {
        if (!term.isGraph()) {
            return term;
        }
        if (Measures.length(term) > Ints.MAX_SIZE) {
            throw new Stop(Stop.Reason.SIZE);
        }
        FlatBuilder out = new FlatBuilder(term);
        Targets targets = new Targets(term);
        Scopes scopes = new Scopes(term);
        Map<Integer, Integer> depths = new HashMap<>();
        boolean binds = !term.names().isEmpty();
        for (int position = 0; position < term.length(); position++) {
            targets.advance(position, out.length());
            if (binds) {
                scopes.advance(position);
            }
            if (binds && term.isTarget(position)) {
                depths.put(position, scopes.depth() - (term.binds(position) ? 1 : 0));
            }
            if (term.kind(position) == Flat.REFERENCE) {
                int depth = depths.getOrDefault(term.target(position), 0);
                out.repeat(
                        (int) targets.before(position), (int) targets.after(position), depth, scopes.depth() - depth);
            } else {
                out.add(term.kind(position), term.operand(position));
            }
        }
        return out.build();
    }
}
