package dev.jnbe.runtime.laws;

import static java.util.Objects.requireNonNull;

import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.value.Value;
import org.jspecify.annotations.Nullable;

/** An immutable multiset: a weight-balanced search tree of entries, each an operand with its copies. Null is empty. */
final class Tree {
    private static final int MOST_IMBALANCE = 3;
    private static final int MOST_RATIO_FOR_A_PASS = 8;

    final Value operand;
    final long copies;
    final @Nullable Tree left;
    final @Nullable Tree right;
    private final int entries;
    private final long size;

    Tree(Value operand, long copies, @Nullable Tree left, @Nullable Tree right) {
        this.operand = operand;
        this.copies = copies;
        this.left = left;
        this.right = right;
        this.entries = entries(left) + 1 + entries(right);
        this.size = size(left) + copies + size(right);
    }

    static int entries(@Nullable Tree tree) {
        return tree == null ? 0 : tree.entries;
    }

    static long size(@Nullable Tree tree) {
        return tree == null ? 0 : tree.size;
    }

    boolean hasRepetitions() {
        return size > entries;
    }

    /** The entry that has so many before it. */
    Tree at(int index) {
        int before = entries(left);
        if (index == before) {
            return this;
        }
        return index < before
                ? requireNonNull(left).at(index)
                : requireNonNull(right).at(index - before - 1);
    }

    /** The entries in order. */
    static Tree[] list(@Nullable Tree tree) {
        Tree[] all = new Tree[entries(tree)];
        fill(tree, all, 0);
        return all;
    }

    private static void fill(@Nullable Tree top, Tree[] all, int start) {
        for (Tree tree = top; tree != null; tree = tree.right) {
            fill(tree.left, all, start);
            start += entries(tree.left);
            all[start++] = tree;
        }
    }

    /** The place of an operand, or with {@code upToEta} of any of its η-variants; or -1. */
    static int find(@Nullable Tree top, Value operand, Order order, boolean upToEta) {
        int before = 0;
        for (Tree tree = top; tree != null; ) {
            int side = upToEta ? order.compareUpToEta(operand, tree.operand) : order.compare(operand, tree.operand);
            if (side == 0) {
                return before + entries(tree.left);
            }
            before += side < 0 ? 0 : entries(tree.left) + 1;
            tree = side < 0 ? tree.left : tree.right;
        }
        return -1;
    }

    static Tree with(@Nullable Tree tree, Value operand, long copies, Order order) {
        if (tree == null) {
            return new Tree(operand, copies, null, null);
        }
        int side = order.compare(operand, tree.operand);
        if (side == 0) {
            return new Tree(tree.operand, tree.copies + copies, tree.left, tree.right);
        }
        return side < 0
                ? tree.over(with(tree.left, operand, copies, order), tree.right)
                : tree.over(tree.left, with(tree.right, operand, copies, order));
    }

    /** Whether a pass over both trees costs less than a search for each entry of the smaller. */
    static boolean areAlike(Tree large, Tree small) {
        return small.entries > 1 && small.entries > large.entries / MOST_RATIO_FOR_A_PASS;
    }

    /** In one pass: the sum of two multisets, or with a sign of -1, the first without its part. */
    static @Nullable Tree merged(Tree first, Tree second, int sign, Order order) {
        Tree[] mine = list(first);
        Tree[] theirs = list(second);
        Value[] operands = new Value[mine.length + theirs.length];
        long[] copies = new long[operands.length];
        int count = 0;
        int i = 0;
        int j = 0;
        while (i < mine.length || j < theirs.length) {
            Run.pollInEvaluation();
            int side =
                    i == mine.length ? 1 : j == theirs.length ? -1 : order.compare(mine[i].operand, theirs[j].operand);
            operands[count] = side <= 0 ? mine[i].operand : theirs[j].operand;
            copies[count] = (side <= 0 ? mine[i++].copies : 0) + (side >= 0 ? sign * theirs[j++].copies : 0);
            count += copies[count] > 0 ? 1 : 0;
        }
        return balanced(operands, copies, 0, count);
    }

    private static @Nullable Tree balanced(Value[] operands, long[] copies, int from, int to) {
        if (from == to) {
            return null;
        }
        int middle = (from + to) >>> 1;
        Tree low = balanced(operands, copies, from, middle);
        return new Tree(operands[middle], copies[middle], low, balanced(operands, copies, middle + 1, to));
    }

    /** Adds an operand that comes after all the others. */
    static Tree withLast(@Nullable Tree tree, Value operand, long copies) {
        return tree == null
                ? new Tree(operand, copies, null, null)
                : tree.over(tree.left, withLast(tree.right, operand, copies));
    }

    /** Takes away up to so many copies of an entry. */
    @Nullable
    Tree without(int index, long count) {
        int before = entries(left);
        if (index != before) {
            return index < before
                    ? over(requireNonNull(left).without(index, count), right)
                    : over(left, requireNonNull(right).without(index - before - 1, count));
        } else if (count < copies) {
            return new Tree(operand, copies - count, left, right);
        } else if (left == null || right == null) {
            return left == null ? right : left;
        }
        return right.at(0).over(left, right.without(0, Long.MAX_VALUE));
    }

    /** This entry between two trees, which are at most one entry away from being in balance. */
    private Tree over(@Nullable Tree low, @Nullable Tree high) {
        if (high != null && weight(high) > MOST_IMBALANCE * weight(low)) {
            Tree inner = high.left;
            return inner == null || weight(inner) < 2 * weight(high.right)
                    ? high.between(between(low, inner), high.right)
                    : inner.between(between(low, inner.left), high.between(inner.right, high.right));
        } else if (low != null && weight(low) > MOST_IMBALANCE * weight(high)) {
            Tree inner = low.right;
            return inner == null || weight(inner) < 2 * weight(low.left)
                    ? low.between(low.left, between(inner, high))
                    : inner.between(low.between(low.left, inner.left), between(inner.right, high));
        }
        return between(low, high);
    }

    private Tree between(@Nullable Tree low, @Nullable Tree high) {
        return new Tree(operand, copies, low, high);
    }

    private static long weight(@Nullable Tree tree) {
        return entries(tree) + 1L;
    }
}
