package dev.jnbe.runtime.workspace;

import dev.jnbe.runtime.domain.Big;
import dev.jnbe.runtime.domain.Calls;
import dev.jnbe.runtime.domain.Frame;
import dev.jnbe.runtime.domain.Variable;
import dev.jnbe.runtime.value.Closure;
import dev.jnbe.runtime.value.Value;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tries a symbol's rules one by one, until they prove hot. */
final class Rewriter {
    private static final int MAX_STEPPED = 4096;

    private final Machine machine;

    /** The calls of symbols that this request has stepped. If it goes on to run bytecode, they let go of their arguments. */
    private final List<Call> stepped = new ArrayList<>();

    /** While a blocker is looked for: the first value that a pattern has waited for. */
    private @Nullable Value awaited;

    private boolean watching;

    Rewriter(Machine machine) {
        this.machine = machine;
    }

    void hasStepped(Call call) {
        stepped.add(call);
        if (stepped.size() > MAX_STEPPED) {
            spendStepped();
        }
    }

    private void spendStepped() {
        for (int i = 0; i < stepped.size(); i++) {
            stepped.get(i).spend();
        }
        stepped.clear();
    }

    void endRequest() {
        stepped.clear();
    }

    /** One step of a call. */
    Value call(Global symbol, Value[] arguments) {
        Value fast = machine.requests.isComputing() ? machine.tiers.heat(symbol, arguments.length) : null;
        if (fast != null) {
            spendStepped();
        }
        return fast != null ? Calls.apply(fast, arguments, 0, 0) : rewriteOrStay(symbol, arguments, 0);
    }

    Value rewriteOrStay(Global symbol, Value[] arguments, int firstRule) {
        Value result = rewrite(symbol, arguments, firstRule);
        return result != null ? result : new Stuck(symbol, arguments, machine.epoch);
    }

    /** Null if no rule from this one on applies. */
    @Nullable
    Value rewrite(Global symbol, Value[] arguments, int firstRule) {
        machine.requests.tick();
        List<Rule> rules = symbol.rules();
        for (int i = firstRule; i < rules.size(); i++) {
            Rule rule = rules.get(i);
            Value[] slots = rule.patterns.length <= arguments.length ? match(rule, arguments) : null;
            if (slots != null) {
                Frame env = Frame.EMPTY;
                for (int index = rule.firstSlots.length - 1; index >= 0; index--) {
                    env = env.with(rule.firstSlots[index] < 0 ? Frame.EMPTY : slots[rule.firstSlots[index]]);
                }
                return machine.apply(machine.eval(rule.right, env), arguments, rule.patterns.length);
            }
        }
        return null;
    }

    private Value @Nullable [] match(Rule rule, Value[] arguments) {
        Value[] slots = new Value[rule.indices.size()];
        for (int i = 0; i < rule.patterns.length; i++) {
            if (!matches(rule.patterns[i], arguments[i], slots, Frame.EMPTY)) {
                return null;
            }
        }
        for (int slot = 0; slot < slots.length; slot++) {
            Value first = slots[rule.firstSlots[rule.indices.get(slot)]];
            if (first != slots[slot] && !machine.convertible(first, slots[slot], machine.usesEta())) {
                return null;
            }
        }
        return slots;
    }

    /** {@code bound} has a fresh variable for each λ around the pattern. */
    boolean matches(Rule.Pattern pattern, Value subject, Value[] slots, Frame bound) {
        if (pattern instanceof Rule.Slot slot) {
            Value value = bound.size() == 0 ? subject : abstracted(subject, slot.levels(), bound);
            slots[slot.slot()] = value != null ? value : subject;
            return value != null;
        } else if (pattern instanceof Rule.Headed headed) {
            return matchesHead(headed, subject, slots, bound);
        }
        Value function = machine.usesEta() ? subject : inspect(subject);
        if (!machine.usesEta() && !(function instanceof Closure)) {
            return false;
        }
        Rule.Pattern body = ((Rule.Binder) pattern).body();
        if (bound.size() == 0 && body instanceof Rule.Slot slot && slot.levels().size() == 1) {
            slots[slot.slot()] = subject;
            return true;
        }
        Value fresh = new Variable();
        return matches(body, machine.delay(function, new Value[] {fresh}), slots, bound.with(fresh));
    }

    private boolean matchesHead(Rule.Headed pattern, Value subject, Value[] slots, Frame outer) {
        Value value = inspect(subject);
        Frame bound = outer;
        while (machine.usesEta() && value instanceof Closure) {
            bound = bound.with(new Variable());
            value = machine.weakHead(machine.apply(value, new Value[] {bound.fromEnd(0)}));
        }
        Value head = pattern.head() != null ? pattern.head() : bound.get(pattern.level());
        if (value instanceof Stuck stuck && stuck.global.handle != head) {
            return false;
        }
        View view = View.of(value, machine);
        int count = pattern.arguments().size();
        boolean same = view.head() == head || (Big.isInteger(head) && Big.same(head, view.head()));
        if (!same || view.arguments().length != count + bound.size() - outer.size()) {
            return false;
        }
        if (awaited == value) {
            // The pattern asks for this very head, so only the arguments can block it.
            awaited = null;
            watching = true;
        }
        for (int i = count; i < view.arguments().length; i++) {
            if (!machine.convertible(view.arguments()[i], bound.get(outer.size() + i - count), true)) {
                return false;
            }
        }
        for (int i = 0; i < count; i++) {
            if (!matches(pattern.arguments().get(i), view.arguments()[i], slots, bound)) {
                return false;
            }
        }
        return true;
    }

    private Value inspect(Value subject) {
        if (!watching) {
            return machine.weakHead(subject);
        }
        watching = false;
        Value value = machine.weakHead(subject);
        watching = View.of(value, machine).isRigid();
        awaited = watching ? null : value;
        return value;
    }

    /** The λ over the variables of these levels of the value; null if its normal form has one of the others. */
    private @Nullable Value abstracted(Value value, List<Integer> levels, Frame bound) {
        Frame parameters = Frame.EMPTY;
        for (int level : levels) {
            parameters = parameters.with(bound.get(level));
        }
        for (int pass = 0; pass < 2; pass++) {
            Quotation quotation = new Quotation(machine, parameters, pass > 0);
            Syntax term = quotation.quote(value);
            if (!quotation.hasLeftFreeAnyOf(bound)) {
                for (int i = 0; i < levels.size(); i++) {
                    term = new Syntax.Lambda("x", term);
                }
                return machine.suspend(term, Frame.EMPTY);
            }
        }
        return null;
    }

    /** The first stuck value that a rule of a stuck call has met where it needs a constructor. */
    @Nullable
    Value awaitedBy(Stuck call) {
        Value found = null;
        for (Rule rule : call.global.rules()) {
            awaited = null;
            watching = true;
            try {
                if (rule.patterns.length <= call.arguments.length) {
                    match(rule, call.arguments);
                }
            } finally {
                watching = false;
            }
            found = found == null ? awaited : found;
        }
        awaited = null;
        return found;
    }
}
