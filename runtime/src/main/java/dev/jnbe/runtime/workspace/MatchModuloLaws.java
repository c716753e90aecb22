package dev.jnbe.runtime.workspace;

import static java.util.Objects.requireNonNull;

import dev.jnbe.runtime.domain.Frame;
import dev.jnbe.runtime.domain.Variable;
import dev.jnbe.runtime.term.Laws;
import dev.jnbe.runtime.value.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The step of a symbol that has laws, or whose rules match one that has. Patterns that take one operand choose it as they
 * are met. Variables get theirs at the end, when most of them are known from elsewhere.
 */
final class MatchModuloLaws extends Match {
    /** The operands that one pattern has left, and its variables that have none yet. */
    private record Group(
            Sums sums,
            List<Value> left,
            List<Rule.Slot> variables,
            @Nullable Scope scope) {}

    private final List<Group> groups = new ArrayList<>();
    private Choices choices = new Choices();

    /** Null unless the call itself is of a symbol with laws, and has both its arguments. */
    private final @Nullable Sums own;

    private List<Value> operands = List.of();
    private List<Value> leftOver = List.of();

    /** The holes that may change the operands, or their order. */
    private Holes ofOperands = Holes.NONE;

    MatchModuloLaws(Global symbol, Rules rules, Value[] arguments) {
        super(symbol, rules, arguments);
        own = symbol.laws() != Laws.NONE && arguments.length >= 2 ? new Sums(symbol) : null;
    }

    @Override
    void search() {
        if (own != null) {
            operands = own.merged(own.operands(arguments[0]), own.operands(arguments[1]));
            causes = own.causes;
            ofOperands = machine.holesOf(causes);
        }
        if (own != null && operands.size() < 2) {
            return;
        } else if (symbol.laws() == Laws.NONE) {
            super.search();
            return;
        }
        // Dedukti's verdicts need this order: the rules with one argument from the latest on, and then the others.
        int count = rules.list.size();
        for (int turn = 0; turn < 2 * count; turn++) {
            int number = turn < count ? count - 1 - turn : turn - count;
            if ((rules.list.get(number).patterns.length == 1) == (turn < count) && tryRules(number, number + 1)) {
                return;
            }
        }
    }

    @Override
    Value stuck() {
        if (own == null) {
            return super.stuck();
        } else if (operands.size() < 2) {
            return machine.apply(requireNonNull(own.joined(operands)), arguments, 2);
        }
        Holes awaited = holes.with(ofOperands);
        Value rest = operands.get(operands.size() - 1);
        for (int i = operands.size() - 2; i > 0; i--) {
            rest = Stuck.tried(symbol, new Value[] {operands.get(i), rest}, awaited);
        }
        return Stuck.tried(symbol, Machine.concat(new Value[] {operands.get(0), rest}, arguments, 2), awaited);
    }

    @Override
    Value result(Rule rule, Frame env) {
        if (own == null || leftOver.isEmpty()) {
            return super.result(rule, env);
        }
        Value right = machine.suspend(rule.right, env);
        Value rest = requireNonNull(own.joined(leftOver));
        return machine.apply(
                rule.patterns.length == 1 ? machine.delay(right, rest) : own.call(right, rest), arguments, 2);
    }

    /** A way of matching that waits for a hole does not keep the others from being tried. */
    @Override
    boolean matches(Rule rule) {
        Holes awaited = ofOperands;
        Causes before = causes;
        Causes all = causes;
        choices = new Choices();
        do {
            machine.requests.tick(1);
            holes = Holes.NONE;
            causes = null;
            groups.clear();
            boolean matches = super.matches(rule);
            machine.history.relyOn(causes);
            all = gathering ? Causes.join(all, causes) : before;
            if (matches && holes == Holes.NONE) {
                causes = all;
                return true;
            }
            awaited = matches ? awaited.with(holes) : awaited;
        } while (choices.advance());
        causes = all;
        holes = awaited;
        return holes != Holes.NONE;
    }

    @Override
    boolean matchesPatterns(Rule rule, @Nullable Variable whole, @Nullable View call) {
        Arrays.fill(slots, null);
        if (own == null) {
            return super.matchesPatterns(rule, whole, call) && distribute(rule);
        }
        leftOver = new ArrayList<>(operands);
        if (rule.patterns.length == 1) {
            return matches(rule.patterns[0], takeOne(leftOver), null, null) && distribute(rule);
        }
        // With a neutral element a rule could match fewer than two operands, and would then never stop.
        return open(own, List.of(rule.patterns), leftOver, null)
                && distribute(rule)
                && (holes != Holes.NONE || leftOver.size() + 2 <= operands.size());
    }

    @Override
    boolean matchesHead(Rule.Headed pattern, Value subject, @Nullable Scope scope, @Nullable Variable type) {
        List<Rule.Pattern> parts = pattern.arguments();
        Global head = parts.size() < 2 ? null : Sums.withLaws(pattern.head());
        if (head == null) {
            return super.matchesHead(pattern, subject, scope, type);
        }
        Value value = machine.weakHead(subject);
        if (waitsFor(value)) {
            return true;
        }
        machine.history.reliesOnStuckCalls = true;
        Sums sums = new Sums(head);
        View view = View.of(value, machine);
        boolean isCall = view.head() == head.handle && view.arguments().length == parts.size();
        if (!isCall && (head.neutral == null || parts.size() > 2)) {
            return false;
        }
        for (int i = 2; i < parts.size(); i++) {
            if (!matches(parts.get(i), view.arguments()[i], scope, null)) {
                return false;
            }
        }
        List<Value> all = isCall ? sums.operands(view.arguments()) : sums.operands(value);
        return waitsFor(sums.causes) || open(sums, parts.subList(0, 2), all, scope);
    }

    private boolean open(Sums sums, List<Rule.Pattern> parts, List<Value> all, @Nullable Scope scope) {
        Group group = new Group(sums, all, new ArrayList<>(), scope);
        groups.add(group);
        return takeSingles(group, parts);
    }

    private boolean takeSingles(Group group, List<Rule.Pattern> parts) {
        Sums sums = group.sums;
        for (Rule.Pattern part : parts) {
            if (sums.isAssociative() && part instanceof Rule.Slot slot) {
                group.variables.add(slot);
            } else if (sums.isAssociative()
                    && part instanceof Rule.Headed headed
                    && headed.head() == sums.symbol.handle
                    && headed.arguments().size() == 2) {
                if (!takeSingles(group, headed.arguments())) {
                    return false;
                }
            } else {
                Value neutral = sums.neutral();
                boolean none = group.left.isEmpty() || (neutral != null && choices.among(2) == 1);
                Value operand = none ? neutral : takeOne(group.left);
                if (operand == null || !matches(part, operand, group.scope, null)) {
                    return false;
                }
            }
        }
        return true;
    }

    private Value takeOne(List<Value> left) {
        return left.remove(choices.among(left.size()));
    }

    /** The group of the call itself comes last, so that its variables are mostly known by then. */
    private boolean distribute(Rule rule) {
        for (int i = groups.size() - 1; i >= 0 && holes == Holes.NONE; i--) {
            Group group = groups.get(i);
            boolean mayLeaveSome = group.left == leftOver && group.sums.isAssociative();
            boolean fits = true;
            group.sums.causes = null;
            while (fits && !group.variables.isEmpty()) {
                fits = fillNext(rule, group, mayLeaveSome);
            }
            if (!fits || !(mayLeaveSome || group.left.isEmpty())) {
                return waitsFor(group.sums.causes);
            }
        }
        return true;
    }

    private boolean fillNext(Rule rule, Group group, boolean mayLeaveSome) {
        Sums sums = group.sums;
        for (int i = 0; i < group.variables.size(); i++) {
            Value known = valueOf(rule, group.variables.get(i));
            if (known != null) {
                slots[group.variables.remove(i).slot()] = known;
                return sums.subtract(group.left, sums.operands(known), machine.usesEta(), null);
            }
        }
        Rule.Slot next = group.variables.get(0);
        for (Rule.Slot slot : group.variables) {
            next = times(rule, group, slot) > times(rule, group, next) ? slot : next;
        }
        int times = times(rule, group, next);
        group.variables.remove(next);
        List<Value> part = times == 1 ? new ArrayList<>(group.left) : repeated(sums, group.left, times);
        // One that ends a pattern has no choice. Nor has it at the top, where it takes the rest unless it is repeated.
        if (group.variables.size() >= times || (mayLeaveSome && times > 1)) {
            part = choosePart(part, sums.neutral() != null);
        }
        Value value = sums.joined(part);
        return value != null
                && sums.subtract(group.left, part, machine.usesEta(), null)
                && matches(next, value, group.scope, null);
    }

    /** What another occurrence of the variable has got, if this one must be just that. */
    private @Nullable Value valueOf(Rule rule, Rule.Slot variable) {
        for (int slot = 0; variable.levels().isEmpty() && slot < rule.indices.size(); slot++) {
            if (slots[slot] != null && rule.indices.get(slot).equals(rule.indices.get(variable.slot()))) {
                return slots[slot];
            }
        }
        return null;
    }

    private static int times(Rule rule, Group group, Rule.Slot variable) {
        int times = 0;
        for (Rule.Slot other : group.variables) {
            boolean same = rule.indices.get(other.slot()).equals(rule.indices.get(variable.slot()));
            times += same && other.levels().equals(variable.levels()) ? 1 : 0;
        }
        return variable.levels().isEmpty() ? times : 1;
    }

    /** One operand for each so many equal ones. */
    private static List<Value> repeated(Sums sums, List<Value> all, int times) {
        List<Value> found = new ArrayList<>();
        List<Value> left = new ArrayList<>(all);
        while (left.size() >= times) {
            Value first = left.remove(0);
            int count = 1;
            for (int i = left.size() - 1; i >= 0 && count < times; i--) {
                if (sums.areEqual(first, left.get(i), null)) {
                    left.remove(i);
                    count++;
                }
            }
            if (count == times) {
                found.add(first);
            }
        }
        return found;
    }

    /** The smallest come first, and the empty one last. */
    private List<Value> choosePart(List<Value> all, boolean mayBeEmpty) {
        int size = all.isEmpty() ? 0 : (1 + choices.among(all.size() + (mayBeEmpty ? 1 : 0))) % (all.size() + 1);
        List<Value> part = new ArrayList<>();
        for (int next = 0; part.size() < size; next++) {
            next += choices.among(all.size() - next - (size - part.size()) + 1);
            part.add(all.get(next));
        }
        return part;
    }
}
