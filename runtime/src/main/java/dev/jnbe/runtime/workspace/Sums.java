package dev.jnbe.runtime.workspace;

import dev.jnbe.runtime.domain.Frame;
import dev.jnbe.runtime.domain.Variable;
import dev.jnbe.runtime.laws.Order;
import dev.jnbe.runtime.term.Laws;
import dev.jnbe.runtime.value.Value;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Takes apart, compares and builds the calls of one symbol with laws, which may be the program's. A kernel's equalities
 * follow no order, so operands are found by conversion; they are sorted only so that a normal form has one spelling.
 */
final class Sums extends Order {
    final Global symbol;

    /** The stuck values that it has run into. */
    @Nullable
    Causes causes;

    private final Machine machine;

    Sums(Global symbol) {
        super(symbol.machine.program);
        this.symbol = symbol;
        this.machine = symbol.machine;
    }

    /** Null unless it is the handle of a symbol with laws. */
    static @Nullable Global withLaws(@Nullable Value head) {
        Global global = head == null ? null : Global.of(head);
        return global != null && global.laws() != Laws.NONE ? global : null;
    }

    boolean isAssociative() {
        return symbol.laws() == Laws.ASSOCIATIVE;
    }

    @Override
    protected Value evaluated(Value value) {
        machine.requests.tick(1);
        Value known = machine.weakHead(value);
        causes = View.isRigid(known) || known instanceof Variable ? causes : new Causes(known, causes);
        return known;
    }

    @Override
    protected Value delayed(Value function, Value argument) {
        return machine.delay(function, argument);
    }

    /** Evaluating has counted the steps. */
    @Override
    protected void poll() {}

    /** The evaluated operands of a call with these arguments. */
    List<Value> operands(Value[] arguments) {
        List<Value> operands = operands(arguments[0]);
        operands.addAll(operands(arguments[1]));
        return operands;
    }

    /** The operands that one argument contributes. */
    List<Value> operands(Value argument) {
        List<Value> operands = new ArrayList<>();
        for (Value rest = argument; ; ) {
            machine.requests.tick(1);
            View view = View.of(machine.weakHead(rest), machine);
            if (!isAssociative() || view.head() != symbol.handle || view.arguments().length != 2) {
                Value operand = evaluated(rest);
                Value neutral = neutral();
                if (neutral == null || !areEqual(operand, neutral, null)) {
                    operands.add(operand);
                }
                return operands;
            }
            operands.add(evaluated(view.arguments()[0]));
            rest = view.arguments()[1];
        }
    }

    @Nullable
    Value neutral() {
        return symbol.neutral == null ? null : machine.suspend(symbol.neutral, Frame.EMPTY);
    }

    /** Both lists are in order, and so is the result. */
    List<Value> merged(List<Value> one, List<Value> other) {
        List<Value> all = new ArrayList<>(one.size() + other.size());
        int i = 0;
        int j = 0;
        while (i < one.size() && j < other.size()) {
            all.add(compare(one.get(i), other.get(j)) <= 0 ? one.get(i++) : other.get(j++));
        }
        all.addAll(one.subList(i, one.size()));
        all.addAll(other.subList(j, other.size()));
        return all;
    }

    /** The call on these operands, unevaluated. Null if there are none, and nothing is neutral. */
    @Nullable
    Value joined(List<Value> operands) {
        return operands.isEmpty() ? neutral() : halves(operands);
    }

    private Value halves(List<Value> operands) {
        int size = operands.size();
        return size == 1
                ? operands.get(0)
                : call(halves(operands.subList(0, size / 2)), halves(operands.subList(size / 2, size)));
    }

    Value call(Value first, Value second) {
        return machine.delay(symbol.handle, new Value[] {first, second});
    }

    /** Takes an equal operand out of the first list for each of the second, and says whether there was one. */
    boolean subtract(List<Value> operands, List<Value> others, boolean eta, @Nullable Variable type) {
        for (Value other : others) {
            int index = 0;
            while (index < operands.size() && !areEqual(operands.get(index), other, eta, type)) {
                index++;
            }
            if (index == operands.size()) {
                return false;
            }
            operands.remove(index);
        }
        return true;
    }

    /** Whether the first two arguments of two stuck calls have the same operands. */
    boolean agree(View one, View other, boolean eta, @Nullable Variable typeOfCall) {
        Theory theory = machine.theory;
        Variable type = theory == null || typeOfCall == null
                ? null
                : machine.requests.callBack(() -> theory.ofArgument(typeOfCall, one, 0));
        List<Value> mine = operands(one.arguments());
        List<Value> theirs = operands(other.arguments());
        return mine.size() == theirs.size() && subtract(mine, theirs, eta, type);
    }

    boolean areEqual(Value one, Value other, @Nullable Variable type) {
        return areEqual(one, other, machine.usesEta(), type);
    }

    private boolean areEqual(Value one, Value other, boolean eta, @Nullable Variable type) {
        machine.requests.tick(1);
        Comparison comparison = new Comparison(machine, eta, true);
        boolean equal = one == other || comparison.holds(one, other, type);
        causes = equal ? causes : Causes.join(causes, comparison.causes);
        return equal;
    }
}
