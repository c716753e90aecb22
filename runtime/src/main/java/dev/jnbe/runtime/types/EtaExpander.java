package dev.jnbe.runtime.types;

import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.control.Stop;
import dev.jnbe.runtime.term.Flat;
import dev.jnbe.runtime.term.FlatBuilder;
import dev.jnbe.runtime.term.Head;
import java.util.ArrayDeque;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Copies a normal form, and η-expands each neutral term of a function or pair type, without recursion:
 *
 * <pre>
 * n : a -> b   becomes   \x. n x          with x expanded at a, and n x at b
 * n : (a, b)   becomes   (fst n, snd n)   with the components expanded at a and b
 * </pre>
 */
final class EtaExpander {
    private static final String VARIABLE = "x";
    private static final int STEPS_BETWEEN_POLLS = 1024;
    private static final int NO_SITE = -1;

    /** A term has at most so many nodes for each that counts towards its size. */
    private static final int NODES_PER_SIZE = 4;

    private sealed interface Task {}

    /** Copies so many subterms from where the input stands, under {@code shift} more binders than they had. */
    private record Copy(int terms, int shift) implements Task {}

    /** Writes the term at a site, or else the new variable of a level, in its uses so far and under so many binders. */
    private record Expand(int site, int level, @Nullable Use uses, Monotype type, int depth) implements Task {}

    /** A projection, or else an application to the new variable of this level and type, around the inner uses. */
    private record Use(
            @Nullable String projection,
            int level,
            Monotype type,
            @Nullable Use inner) {}

    private final Flat term;
    private final Sites sites;
    private final FlatBuilder out = new FlatBuilder();
    private final ArrayDeque<Task> tasks = new ArrayDeque<>();

    /** The new level of each variable in scope. */
    private int[] levels = new int[16];

    private int position;
    private int site;
    private boolean madePair;
    private boolean matches;

    EtaExpander(Flat term, Sites sites) {
        this.term = term;
        this.sites = sites;
    }

    Flat expand(long maxSize) {
        tasks.push(new Copy(1, 0));
        while (!tasks.isEmpty()) {
            Run.poll();
            Task task = tasks.pop();
            if (task instanceof Copy copy) {
                copy(copy.terms, copy.shift);
            } else {
                expand((Expand) task);
            }
            if (out.length() / NODES_PER_SIZE > maxSize) {
                throw new Stop(Stop.Reason.SIZE);
            }
        }
        Flat result = out.build();
        if (result.length() > maxSize && result.size() > maxSize) {
            throw new Stop(Stop.Reason.SIZE);
        }
        return result;
    }

    /** Whether a new pair may be what a case or a fixpoint was waiting for. */
    boolean mayUnblock() {
        return madePair && matches;
    }

    private void copy(int terms, int shift) {
        int left = terms;
        int next = sites.position(site);
        for (int step = 0; step < STEPS_BETWEEN_POLLS && left > 0; step++) {
            if (position == next) {
                Monotype type = sites.shortAt(site);
                if (type != null) {
                    resume(left - 1, shift);
                    tasks.push(new Expand(site, 0, null, type, sites.depth(site) + shift));
                    return;
                }
                if (term.binds(position)) {
                    bind(sites.depth(site), shift);
                }
                next = sites.position(++site);
            }
            left += copyNode() - 1;
        }
        resume(left, shift);
    }

    /** Returns the number of its children. */
    private int copyNode() {
        int at = position++;
        int kind = term.kind(at);
        if (kind == Flat.APPLY) {
            out.apply();
            return 2;
        } else if (kind == Flat.VARIABLE) {
            out.add(Flat.VARIABLE, levels[term.operand(at)]);
            return 0;
        }
        matches |= kind == Flat.CASE || kind == Flat.FIX;
        out.copy(term, at);
        return term.childCount(at);
    }

    private void resume(int terms, int shift) {
        if (terms > 0) {
            tasks.push(new Copy(terms, shift));
        }
    }

    private void bind(int level, int shift) {
        if (level == levels.length) {
            levels = Arrays.copyOf(levels, level * 2);
        }
        levels[level] = level + shift;
    }

    private void expand(Expand task) {
        Monotype type = task.type.resolved();
        if (type.isFunction()) {
            out.bind(Flat.LAMBDA, VARIABLE);
            Use applied = new Use(null, task.depth, type.parts[0], task.uses);
            tasks.push(new Expand(task.site, task.level, applied, type.parts[1], task.depth + 1));
        } else if (type.isPair()) {
            madePair = true;
            out.apply();
            out.apply();
            out.head(Head.PAIR, true);
            for (int i = 1; i >= 0; i--) {
                Use projected = new Use(i == 0 ? Head.FIRST : Head.SECOND, 0, type, task.uses);
                tasks.push(new Expand(task.site, task.level, projected, type.parts[i], task.depth));
            }
        } else {
            neutral(task);
        }
    }

    private void neutral(Expand task) {
        for (Use use = task.uses; use != null; use = use.inner) {
            out.apply();
            if (use.projection != null) {
                out.head(use.projection, true);
            } else {
                tasks.push(new Expand(NO_SITE, use.level, null, use.type, task.depth));
            }
        }
        if (task.site == NO_SITE) {
            out.add(Flat.VARIABLE, task.level);
        } else {
            // A pair reads its term once for each component, and each time leaves the input at the term's end.
            position = sites.position(task.site);
            site = task.site + 1;
            copy(1, task.depth - sites.depth(task.site));
        }
    }
}
