package dev.jnbe.runtime.laws;

import static java.util.Objects.requireNonNull;

import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.domain.Frame;
import dev.jnbe.runtime.domain.Reviver;
import dev.jnbe.runtime.eval.RuleTests;
import dev.jnbe.runtime.term.Laws;
import dev.jnbe.runtime.value.Cons;
import dev.jnbe.runtime.value.False;
import dev.jnbe.runtime.value.Value;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A choice in the match of a rule. The rest of the rule is compiled to a function of what is chosen and of the pool that is
 * left. It gives a list of the rule's result; or {@code Nil} if it fails, and {@code False} if it waits for a hole.
 */
public final class Search {
    private final Pool pool;
    private final Value rest;
    private Value result = RuleTests.FAILED;
    private boolean waited;

    private Search(Pool pool, Value rest) {
        this.pool = pool;
        this.rest = rest;
    }

    /** Tries each operand that has the prefix, which may be empty. See {@link Order#compareWithPrefix}. */
    public static Value forOperand(Pool pool, Frame prefix, Value rest) {
        Search search = new Search(pool, rest);
        search.tryEach(pool.all(), 0, pool.isOrdered() ? prefix : Frame.EMPTY, new Order(null));
        return search.outcome();
    }

    /**
     * The same for a rule that is compiled once for each of its patterns that may take a new operand.
     *
     * @param leastOld with fewer old operands than this, a variable may have to take the new ones
     * @param first whether this is the version that makes the whole search if the new operands do not narrow it
     */
    public static Value forNewOperand(Pool pool, Frame prefix, Value rest, int leastOld, boolean first) {
        Tree news = pool.news();
        if (news == null || pool.size - Tree.size(news) < leastOld) {
            return first ? forOperand(pool, prefix, rest) : RuleTests.FAILED;
        }
        Search search = new Search(pool, rest);
        search.tryEach(news, Integer.MIN_VALUE, pool.isOrdered() ? prefix : Frame.EMPTY, new Order(null));
        return search.outcome();
    }

    /** @param before how many entries of the pool come before the tree; it stays negative among the news */
    private boolean tryEach(@Nullable Tree top, int before, Frame prefix, Order order) {
        for (Tree tree = top; tree != null; tree = tree.right) {
            int side = prefix.size() == 0 ? 0 : order.compareWithPrefix(tree.operand, prefix);
            if (side >= 0 && tryEach(tree.left, before, prefix, order)) {
                return true;
            } else if (side > 0) {
                return false;
            }
            before += Tree.entries(tree.left);
            if (side == 0 && succeeds(tree.operand, pool.without(tree, Math.max(-1, before), 1))) {
                return true;
            }
            before++;
        }
        return false;
    }

    /**
     * Tries each value of a variable that occurs so many times, the smallest first.
     *
     * @param greedy whether to start with all operands instead
     */
    public static Value forVariable(Pool pool, Value rest, int times, boolean greedy) {
        Search search = new Search(pool, rest);
        if (greedy && pool.size > 0 && search.succeeds(pool.term(), pool.emptied())) {
            return search.outcome();
        }
        Tree operands = times == 1 ? pool.all() : pool.classes();
        long most = pool.symbol.heading().laws() == Laws.ASSOCIATIVE ? pool.size - (greedy ? 1 : 0) : 1;
        boolean found = most > 0
                && (times == 1
                        ? search.tryEach(operands, 0, Frame.EMPTY, new Order(null))
                        : search.tryRepeated(operands, times));
        if (!found && most > 1) {
            search.trySeveral(operands, times, most);
        }
        return search.outcome();
    }

    private boolean tryRepeated(@Nullable Tree top, int times) {
        for (Tree tree = top; tree != null && tree.hasRepetitions(); tree = tree.right) {
            if (tryRepeated(tree.left, times)
                    || (tree.copies >= times && tryPart(new Tree(tree.operand, 1, null, null), times))) {
                return true;
            }
        }
        return false;
    }

    private void trySeveral(@Nullable Tree operands, int times, long most) {
        List<Tree> entries = new ArrayList<>();
        collect(operands, times, entries);
        long[] from = new long[entries.size() + 1];
        for (int i = entries.size() - 1; i >= 0; i--) {
            from[i] = from[i + 1] + entries.get(i).copies / times;
        }
        long size = 2;
        while (size <= Math.min(most, from[0]) && !tryParts(entries, from, 0, size, null, times)) {
            size++;
        }
    }

    private static void collect(@Nullable Tree top, int times, List<Tree> entries) {
        for (Tree tree = top; tree != null && (times == 1 || tree.hasRepetitions()); tree = tree.right) {
            collect(tree.left, times, entries);
            if (tree.copies >= times) {
                entries.add(tree);
            }
        }
    }

    /** @param from for each entry, how many operands it and the later ones can give */
    private boolean tryParts(List<Tree> entries, long[] from, int start, long missing, @Nullable Tree part, int times) {
        if (missing == 0) {
            return tryPart(requireNonNull(part), times);
        }
        for (int i = start; from[i] >= missing; i++) {
            long least = Math.max(1, missing - from[i + 1]);
            for (long copies = Math.min(missing, from[i] - from[i + 1]); copies >= least; copies--) {
                Tree larger = Tree.withLast(part, entries.get(i).operand, copies);
                if (tryParts(entries, from, i + 1, missing - copies, larger, times)) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean tryPart(Tree part, int times) {
        Pool left = pool.without(part, times);
        return left != null && succeeds(pool.termOf(part), left);
    }

    /** A candidate that fails costs a reduction, so that fuel bounds a search too. */
    private boolean succeeds(Value chosen, Pool left) {
        Run.pollInEvaluation();
        Value answer = rest.apply(chosen, left, 0).forced();
        if (answer instanceof Cons found) {
            result = found.field(0);
            return true;
        } else if (pool.symbol.unit().linkage().isMetered()) {
            Run.current().burn();
        }
        waited |= answer instanceof False;
        return false;
    }

    private Value outcome() {
        Reviver workspace = result == RuleTests.FAILED ? Reviver.here() : null;
        if (workspace != null && waited) {
            workspace.testWaits();
        } else if (workspace != null) {
            pool.failedOn(List.of());
        }
        return result;
    }
}
