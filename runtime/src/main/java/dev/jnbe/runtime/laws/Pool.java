package dev.jnbe.runtime.laws;

import static java.util.Objects.requireNonNull;

import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.control.Stop;
import dev.jnbe.runtime.domain.Reviver;
import dev.jnbe.runtime.eval.Conversion;
import dev.jnbe.runtime.eval.RuleTests;
import dev.jnbe.runtime.link.Symbol;
import dev.jnbe.runtime.term.Laws;
import dev.jnbe.runtime.value.Closure;
import dev.jnbe.runtime.value.Tags;
import dev.jnbe.runtime.value.Thunk;
import dev.jnbe.runtime.value.Value;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The operands that a pattern has not taken yet. No rule reduces any part of a stuck call. So of the two sides that a call
 * joins, the smaller is <i>new</i>: each match needs one of its operands, and what is left without them is stuck.
 */
public final class Pool extends Value {
    final Symbol symbol;
    final long size;
    private final boolean loose;

    /** Whether any part of it may reduce. Then it has no {@link #news}. */
    private final boolean allNew;

    private @Nullable Tree all;
    private @Nullable Tree news;

    /** Most candidates fail at once, so an operand is taken out of the trees only when they are needed. */
    private @Nullable Tree taken;

    private int takenIndex;
    private long takenCopies;

    private Pool(Symbol symbol, @Nullable Tree all, @Nullable Tree news, boolean allNew, boolean loose, long size) {
        super(Tags.INTERNAL);
        this.symbol = symbol;
        this.all = all;
        this.news = news;
        this.allNew = allNew;
        this.loose = loose;
        this.size = size;
    }

    /** The operands of a call. */
    public static Pool joining(Symbol symbol, Value first, Value second) {
        Reviver workspace = Reviver.here();
        Value one = Reviver.upToDate(first);
        Value other = Reviver.upToDate(second);
        Bag left = flattened(one, symbol);
        Bag right = flattened(other, symbol);
        Tree large = left != null ? left.tree : new Tree(one, 1, null, null);
        Tree small = right != null ? right.tree : new Tree(other, 1, null, null);
        long size = Tree.size(large) + Tree.size(small);
        if (size < 0) {
            throw new Stop(Stop.Reason.SIZE);
        }
        // Which match is found first must not depend on the order of the arguments.
        Order order = new Order(workspace);
        if (Tree.size(large) == Tree.size(small)
                ? order.compare(one, other) < 0
                : Tree.size(large) < Tree.size(small)) {
            Tree swapped = large;
            large = small;
            small = swapped;
        }
        Tree all = Tree.areAlike(large, small)
                ? requireNonNull(Tree.merged(large, small, 1, order))
                : union(large, small, order);
        boolean loose = order.hasMetVariants
                || (left != null ? left.loose : one instanceof Closure)
                || (right != null ? right.loose : other instanceof Closure);
        return new Pool(symbol, all, workspace == null ? small : null, workspace != null, loose, size);
    }

    private static Tree union(Tree start, @Nullable Tree more, Order order) {
        Tree all = start;
        for (Tree entry = more; entry != null; entry = entry.right) {
            Run.pollInEvaluation();
            all = Tree.with(union(all, entry.left, order), entry.operand, entry.copies, order);
        }
        return all;
    }

    private static @Nullable Bag flattened(Value value, Symbol symbol) {
        return symbol.heading().laws() == Laws.ASSOCIATIVE ? Bag.of(value, symbol) : null;
    }

    /** The operands of a value that is a stuck call of the symbol, or else {@link RuleTests#FAILED}. */
    public static Value below(Value subject, Symbol symbol) {
        Value value = contracted(subject);
        Bag bag = Bag.of(value, symbol);
        if (bag == null) {
            return Reviver.here() == null || Reviver.isRigid(value) ? RuleTests.FAILED : RuleTests.failedOn(value);
        }
        return new Pool(symbol, bag.tree, null, false, bag.loose, bag.size());
    }

    private static Value contracted(Value subject) {
        Value value = Reviver.upToDate(subject);
        return value instanceof Closure function ? RuleTests.contracted(function) : value;
    }

    /** Whether the order says where the matches of a pattern are. */
    boolean isOrdered() {
        return !loose && Reviver.here() == null;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    @Nullable
    Tree all() {
        Tree entry = taken;
        if (entry != null) {
            Order order = new Order(null);
            int index = takenIndex >= 0 ? takenIndex : Tree.find(all, entry.operand, order, false);
            int amongNews = Tree.find(news, entry.operand, order, false);
            news = amongNews < 0 ? news : requireNonNull(news).without(amongNews, takenCopies);
            all = requireNonNull(all).without(index, takenCopies);
            taken = null;
        }
        return all;
    }

    /** Null if they are not known. */
    @Nullable
    Tree news() {
        all();
        return news;
    }

    /** @param index where the entry is among all, or -1 if it is one of the news */
    Pool without(Tree entry, int index, long copies) {
        Pool rest = new Pool(symbol, all(), news, allNew, loose, size - copies);
        rest.taken = entry;
        rest.takenIndex = index;
        rest.takenCopies = copies;
        return rest;
    }

    Pool emptied() {
        return new Pool(symbol, null, null, allNew, loose, 0);
    }

    /** What is left without the operands of a variable's value, or else {@link RuleTests#FAILED}. */
    public Value without(Value subject) {
        Value value = contracted(subject);
        Bag bag = flattened(value, symbol);
        Pool rest = bag == null ? without(value, 1) : without(bag.tree, 1);
        return rest != null ? rest : failedOn(List.of(value));
    }

    @Nullable
    Pool without(Tree operands, int times) {
        Pool rest = this;
        for (Tree entry : Tree.list(operands)) {
            Run.pollInEvaluation();
            rest = entry.copies > size / times ? null : rest.without(entry.operand, entry.copies * times);
            if (rest == null) {
                break;
            }
        }
        return rest;
    }

    private @Nullable Pool without(Value operand, long copies) {
        Pool rest = this;
        for (long missing = copies; missing > 0; ) {
            int index = rest.find(operand);
            if (index < 0) {
                return null;
            }
            Tree entry = requireNonNull(rest.all()).at(index);
            long found = Math.min(missing, entry.copies);
            rest = rest.without(entry, index, found);
            missing -= found;
        }
        return rest;
    }

    private int find(Value operand) {
        if (isOrdered()) {
            return Tree.find(all(), operand, new Order(null), true);
        }
        return indexOf(operand, List.of(Tree.list(all())));
    }

    private static int indexOf(Value operand, List<Tree> entries) {
        for (int i = 0; i < entries.size(); i++) {
            Run.pollInEvaluation();
            if (Conversion.test(entries.get(i).operand, operand, true)) {
                return i;
            }
        }
        return -1;
    }

    /** All operands, with those that a repeated variable takes to be equal in one entry. */
    @Nullable
    Tree classes() {
        if (isOrdered()) {
            return all();
        }
        List<Tree> classes = new ArrayList<>();
        for (Tree entry : Tree.list(all())) {
            int index = indexOf(entry.operand, classes);
            if (index < 0) {
                classes.add(entry);
            } else {
                Tree first = classes.get(index);
                classes.set(index, new Tree(first.operand, first.copies + entry.copies, null, null));
            }
        }
        Tree tree = null;
        for (Tree entry : classes) {
            tree = Tree.withLast(tree, entry.operand, entry.copies);
        }
        return tree;
    }

    /** The value of a variable that takes all operands in so many equal shares, or else {@link RuleTests#FAILED}. */
    public Value share(int shares) {
        if (size == 0 || size % shares != 0) {
            return failedOn(List.of());
        } else if (shares == 1) {
            return term();
        }
        Tree share = null;
        for (Tree entry : Tree.list(classes())) {
            if (entry.copies % shares != 0) {
                return failedOn(List.of());
            }
            share = Tree.withLast(share, entry.operand, entry.copies / shares);
        }
        return termOf(requireNonNull(share));
    }

    /** The call of the symbol on one or more of these operands. It may be a thunk. */
    Value termOf(Tree part) {
        return Tree.size(part) == 1 || (!allNew && news() == null)
                ? Bag.stuck(symbol, part, loose)
                : new Rejoined(symbol, part, part, loose);
    }

    /** The same for all of them. */
    Value term() {
        Tree tree = requireNonNull(all());
        return allNew || news == null || size == 1 ? termOf(tree) : new Rejoined(symbol, tree, news, loose);
    }

    /** The result when no rule applies. */
    public Value stuck() {
        return Bag.stuck(symbol, requireNonNull(all()), loose);
    }

    /** Tells the workspace, if there is one, that a match has failed on these operands and values. */
    Value failedOn(List<Value> others) {
        if (Reviver.here() != null) {
            List<Value> values = new ArrayList<>(others);
            for (Tree entry : Tree.list(all())) {
                values.add(entry.operand);
            }
            RuleTests.failedOn(values);
        }
        return RuleTests.FAILED;
    }

    /** Adds the new operands to the others one by one, so that each search has only one to start from. */
    private static final class Rejoined extends Thunk {
        private final Symbol symbol;
        private final Tree all;
        private final Tree news;
        private final boolean loose;

        Rejoined(Symbol symbol, Tree all, Tree news, boolean loose) {
            this.symbol = symbol;
            this.all = all;
            this.news = news;
            this.loose = loose;
        }

        @Override
        protected Value compute() {
            Tree[] entries = Tree.list(news);
            Tree old = all == news ? null : all;
            Order order = new Order(null);
            boolean inOnePass = old != null && Tree.areAlike(all, news);
            old = inOnePass ? Tree.merged(all, news, -1, order) : old;
            for (int i = 0; !inOnePass && old != null && i < entries.length; i++) {
                old = old.without(Tree.find(old, entries[i].operand, order, false), entries[i].copies);
            }
            Value result = old == null ? null : Bag.stuck(symbol, old, loose);
            for (Tree entry : entries) {
                // Copies are added by doubling, since there may be far more of them than steps that have made them.
                Value copies = entry.operand;
                for (long count = entry.copies; count > 0; count >>= 1) {
                    if (count % 2 == 1) {
                        result = result == null ? copies : joined(copies, result);
                    }
                    copies = count > 1 ? joined(copies, copies) : copies;
                }
            }
            return requireNonNull(result);
        }

        private Value joined(Value one, Value other) {
            return symbol.call(new Value[] {one, other}, 0).forced();
        }
    }
}
