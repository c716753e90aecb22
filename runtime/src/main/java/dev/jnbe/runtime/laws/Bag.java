package dev.jnbe.runtime.laws;

import static java.util.Objects.requireNonNull;

import dev.jnbe.runtime.domain.Reviver;
import dev.jnbe.runtime.domain.ValueStack;
import dev.jnbe.runtime.link.Operands;
import dev.jnbe.runtime.link.StuckCall;
import dev.jnbe.runtime.link.Symbol;
import dev.jnbe.runtime.value.Value;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The operands of a stuck call, as a tree in their {@link Order}. */
final class Bag extends Operands {
    private static final int MOST_IN_A_ROW = 128;

    final Symbol symbol;
    final Tree tree;

    /** Whether it may hold functions or η-variants. The order then does not say where a pattern's matches are. */
    final boolean loose;

    private final long size;
    private Value @Nullable [] row;

    private Bag(Symbol symbol, Tree tree, boolean loose) {
        this.symbol = symbol;
        this.tree = tree;
        this.size = Tree.size(tree);
        this.loose = loose;
    }

    /** The term of one or more operands that no rule reduces. */
    static Value stuck(Symbol symbol, Tree tree, boolean loose) {
        return stuck(symbol, tree, loose, Reviver.now());
    }

    private static Value stuck(Symbol symbol, Tree tree, boolean loose, int time) {
        return Tree.size(tree) == 1 ? tree.operand : new StuckCall(symbol, new Bag(symbol, tree, loose), time);
    }

    /** Null unless the evaluated value is a call of this symbol. */
    static @Nullable Bag of(Value value, Symbol symbol) {
        return value instanceof StuckCall call && call.symbol == symbol ? (Bag) call.operands() : null;
    }

    @Override
    public long size() {
        return size;
    }

    @Override
    public Value first() {
        return tree.at(0).operand;
    }

    @Override
    protected Value others(int time) {
        return stuck(symbol, requireNonNull(tree.without(0, 1)), loose, time);
    }

    /** The operands of a small bag, with repetitions. A bag that is an operand itself is compared over and over. */
    Value @Nullable [] row() {
        if (row == null && size() <= MOST_IN_A_ROW) {
            Value[] all = new Value[(int) size()];
            int next = 0;
            for (Tree entry : Tree.list(tree)) {
                Arrays.fill(all, next, next + (int) entry.copies, entry.operand);
                next += (int) entry.copies;
            }
            row = all;
        }
        return row;
    }

    @Override
    public void pushPairs(Operands others, ValueStack pending) {
        Value[] own = row();
        Value[] other = ((Bag) others).row();
        if (own == null || other == null) {
            pushEntries((Bag) others, pending);
            return;
        }
        for (int i = own.length - 1; i >= 0; i--) {
            if (own[i] != other[i]) {
                pending.push(other[i]);
                pending.push(own[i]);
            }
        }
    }

    private void pushEntries(Bag others, ValueStack pending) {
        Tree[] mine = Tree.list(tree);
        Tree[] theirs = Tree.list(others.tree);
        long ofMine = 0;
        long ofTheirs = 0;
        int i = mine.length;
        int j = theirs.length;
        while (i > 0 || ofMine > 0) {
            if (ofMine == 0) {
                ofMine = mine[--i].copies;
            }
            if (ofTheirs == 0) {
                ofTheirs = theirs[--j].copies;
            }
            if (mine[i].operand != theirs[j].operand) {
                pending.push(theirs[j].operand);
                pending.push(mine[i].operand);
            }
            long common = Math.min(ofMine, ofTheirs);
            ofMine -= common;
            ofTheirs -= common;
        }
    }
}
