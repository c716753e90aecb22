package dev.jnbe.runtime.workspace;

import dev.jnbe.runtime.term.Laws;
import dev.jnbe.runtime.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The rules of a symbol, with its operation if it has one. */
public final class Rules {
    public final @Nullable Operation operation;

    /** Counts the calls that have been interpreted. */
    public int heat;

    /** Bytecode for the rules that last. */
    public @Nullable Supplier<Value> compiled;

    /** The rules whose bytecode has a copy of these. */
    public List<Rules> dependents = List.of();

    final List<Rule> list = new ArrayList<>(2);

    /** The fewest arguments with which a call may reduce. */
    int leastArity;

    /** Whether the symbol has laws, or some rule matches one that has. */
    boolean involveLaws;

    private final Global owner;
    private int arity;

    /** Whether some rule takes fewer arguments than an earlier one. */
    private boolean mixed;

    private @Nullable RuleIndex index;

    Rules(Global owner, @Nullable Operation operation) {
        this.owner = owner;
        this.operation = operation;
        takeArities(null);
    }

    /** The most arguments that a rule takes. */
    public int arity() {
        return arity;
    }

    /** Those that may go into bytecode: no roll-back can take them away, and they match no laws. They come first. */
    public List<Rule> lasting() {
        int count = list.size();
        while (count > 0 && !lasts(count - 1)) {
            count--;
        }
        return list.subList(0, count);
    }

    boolean allLast() {
        return list.isEmpty() || !owner.machine.history.canUndo(owner, list.get(list.size() - 1).addedAt);
    }

    /** Whether bytecode and the index may hold the rule. */
    boolean lasts(int number) {
        return !list.get(number).involvesLaws && !owner.machine.history.canUndo(owner, list.get(number).addedAt);
    }

    /** Whether more arguments could let an earlier rule win. Such a call has to remember its arguments. */
    boolean isShort(int arguments) {
        return mixed && arguments < arity;
    }

    /** Null while there are so few that they are best tried in a row. */
    @Nullable
    RuleIndex index() {
        index = index == null && list.size() > RuleIndex.FEW ? new RuleIndex(this) : index;
        return index;
    }

    /** Old bytecode stays right, since it leaves what it cannot match to the interpreter. It is dropped for speed. */
    void add(Rule rule) {
        int own = rule.patterns.length;
        rule.leastArity = Math.min(leastArity, own);
        rule.mostArity = Math.max(arity, own);
        rule.mixed = mixed || own < arity;
        rule.involvesLaws |= involveLaws;
        list.add(rule);
        takeArities(rule);
    }

    void removeLast() {
        list.remove(list.size() - 1);
        takeArities(list.isEmpty() ? null : list.get(list.size() - 1));
    }

    private void takeArities(@Nullable Rule last) {
        leastArity = last != null ? last.leastArity : operation != null ? operation.arity() : Integer.MAX_VALUE;
        arity = last != null ? last.mostArity : operation != null ? operation.arity() : 0;
        mixed = last != null && last.mixed;
        involveLaws = last != null ? last.involvesLaws : owner.laws() != Laws.NONE;
        if (involveLaws && last == null) {
            leastArity = 2;
            arity = 2;
        }
        for (Rules dependent : dependents) {
            dependent.compiled = null;
            dependent.heat = 0;
        }
        dependents = List.of();
    }
}
