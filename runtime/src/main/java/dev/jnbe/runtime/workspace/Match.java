package dev.jnbe.runtime.workspace;

import static java.util.Objects.requireNonNull;

import dev.jnbe.runtime.control.Trial;
import dev.jnbe.runtime.domain.Frame;
import dev.jnbe.runtime.domain.Variable;
import dev.jnbe.runtime.value.Closure;
import dev.jnbe.runtime.value.Value;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One step of a call of a symbol, by the interpreter: its operation, and then its rules in order. A rule that fails never
 * blocks another. But one that waits for a hole does, or the result would depend on when the call was looked at.
 */
sealed class Match implements Supplier<Optional<Value>> permits MatchModuloLaws {
    /** The fresh variables around a part of a pattern: those of its λs by level, and all of them with those of η. */
    record Scope(Frame lambdas, Frame all) {}

    final Value[] arguments;

    /** All that has kept the rules from matching so far. */
    @Nullable
    Causes causes;

    final Machine machine;
    final Global symbol;
    final Rules rules;

    /** Whether it only gathers the causes. Then it goes on after a rule that waits. */
    boolean gathering;

    Value[] slots = Global.NO_ARGUMENTS;

    /** With a theory, the type of each slot of a rule that repeats a variable. */
    private @Nullable Variable @Nullable [] types;

    /** What the present rule waits for. It is matched on all the same, since it may fail for good elsewhere. */
    Holes holes = Holes.NONE;

    private @Nullable Rule found;

    Match(Global symbol, Rules rules, Value[] arguments) {
        this.machine = symbol.machine;
        this.symbol = symbol;
        this.rules = rules;
        this.arguments = arguments;
    }

    static Match of(Global symbol, Rules rules, Value[] arguments) {
        return rules.involveLaws ? new MatchModuloLaws(symbol, rules, arguments) : new Match(symbol, rules, arguments);
    }

    /** The result, or else the stuck call. */
    Value rewrite() {
        if (rules.isShort(arguments.length)) {
            machine.history.passedOver++;
        }
        Operation operation = rules.operation;
        Value computed = operation != null && operation.arity() <= arguments.length ? operate() : null;
        if (operation != null && computed != null) {
            return machine.apply(computed, arguments, operation.arity());
        } else if (holes == Holes.NONE) {
            search();
        }
        if (found == null) {
            return stuck();
        }
        machine.history.relyOn(causes);
        Frame env = Frame.EMPTY;
        for (int index = found.firstSlots.length - 1; index >= 0; index--) {
            env = env.with(found.firstSlots[index] < 0 ? Frame.EMPTY : slots[found.firstSlots[index]]);
        }
        // A computation may go on for long in the right side, and this must not keep what that consumes.
        slots = Global.NO_ARGUMENTS;
        if (machine.computing) {
            Arrays.fill(arguments, 0, found.patterns.length, Frame.EMPTY);
        }
        return result(found, env);
    }

    Value stuck() {
        return Stuck.tried(symbol, arguments, holes);
    }

    Value result(Rule rule, Frame env) {
        return machine.apply(machine.eval(rule.right, env), arguments, rule.patterns.length);
    }

    /** What keeps a call stuck. */
    static @Nullable Causes causesOf(Stuck call) {
        Rules rules = call.global.rules;
        if (rules == null) {
            return null;
        }
        Match match = Match.of(call.global, rules, call.arguments);
        match.gathering = true;
        if (rules.operation != null && rules.operation.arity() <= call.arguments.length) {
            match.operate();
        }
        match.search();
        return match.causes;
    }

    /** See {@link Machine#matches}. */
    static @Nullable Boolean alone(Rule rule, Rule.Pattern pattern, Value subject, Value[] slots) {
        Match match = new Match(rule.owner, requireNonNull(rule.owner.rules), Global.NO_ARGUMENTS);
        match.slots = slots;
        boolean matches = match.matches(pattern, subject, null, null);
        match.machine.history.relyOn(match.causes);
        return match.holes == Holes.NONE ? matches : null;
    }

    private @Nullable Value operate() {
        if (machine.sparesOperations) {
            throw new Trial.GivenUp();
        }
        Optional<Value> result = machine.requests.callBack(this);
        causes = machine.requests.observed();
        holes = machine.holesOf(causes);
        if (result.isPresent() && causes != null) {
            machine.history.relyOn(causes);
            machine.history.reliesOnHoles |= holes != Holes.NONE;
        }
        return result.orElse(null);
    }

    /** Calls the operation. */
    @Override
    public Optional<Value> get() {
        return requireNonNull(rules.operation).apply(arguments);
    }

    void search() {
        RuleIndex index = rules.index();
        if (index != null) {
            index.search(this);
        } else {
            tryRules(0, rules.list.size());
        }
    }

    /** Says whether one of these rules has settled the call, by matching or by waiting. */
    boolean tryRules(int from, int to) {
        for (int number = from; number < to; number++) {
            Rule rule = rules.list.get(number);
            holes = Holes.NONE;
            if (rule.patterns.length <= arguments.length && matches(rule) && !gathering) {
                found = holes == Holes.NONE ? rule : null;
                return true;
            }
        }
        holes = Holes.NONE;
        return false;
    }

    /** The subject at a path, or null if a pattern with another head may match it too, now or later. */
    @Nullable
    View plainViewAt(List<Integer> path) {
        Value value = machine.weakHead(arguments[path.get(0)]);
        for (int i = 1; i < path.size(); i++) {
            value = machine.weakHead(View.of(value, machine).arguments()[path.get(i)]);
        }
        View view = View.of(value, machine);
        if (value instanceof Closure || machine.literals.hasTwoForms(value) || machine.holesOf(value) != Holes.NONE) {
            return null;
        }
        causes = view.isRigid() ? causes : new Causes(value, causes);
        return gathering && !view.isRigid() ? null : view;
    }

    boolean matches(Rule rule) {
        int count = rule.indices.size();
        slots = slots.length >= count ? slots : new Value[count];
        Theory theory = rule.isLinear ? null : machine.theory;
        types = theory == null ? null : new Variable[count];
        Variable whole = theory == null ? null : machine.requests.callBack(theory::unknown);
        View call = theory == null ? null : new View(View.Kind.SYMBOL, symbol.handle, arguments);
        if (!matchesPatterns(rule, whole, call)) {
            return false;
        }
        for (int slot = 0; !rule.isLinear && holes == Holes.NONE && slot < count; slot++) {
            Value first = slots[rule.firstSlots[rule.indices.get(slot)]];
            if (!agree(first, slots[slot], machine.usesEta(), types == null ? null : types[slot])) {
                return false;
            }
        }
        return true;
    }

    boolean matchesPatterns(Rule rule, @Nullable Variable whole, @Nullable View call) {
        for (int i = 0; i < rule.patterns.length; i++) {
            if (!matches(rule.patterns[i], arguments[i], null, typeOf(whole, call, i))) {
                return false;
            }
        }
        return true;
    }

    private @Nullable Variable typeOf(@Nullable Variable whole, @Nullable View application, int index) {
        Theory theory = machine.theory;
        return whole == null || application == null || theory == null
                ? null
                : machine.requests.callBack(() -> theory.ofArgument(whole, application, index));
    }

    /** False if it fails for good. If it waits, that is noted. */
    boolean matches(Rule.Pattern pattern, Value subject, @Nullable Scope scope, @Nullable Variable type) {
        if (pattern instanceof Rule.Slot slot) {
            if (types != null) {
                types[slot.slot()] = type;
            }
            slots[slot.slot()] = subject;
            return scope == null || abstracts(slot, subject, scope);
        } else if (pattern instanceof Rule.Headed headed) {
            return matchesHead(headed, subject, scope, type);
        }
        Value function = machine.usesEta() ? subject : machine.weakHead(subject);
        if (!machine.usesEta() && !(function instanceof Closure)) {
            return waitsFor(function);
        }
        Rule.Pattern body = ((Rule.Binder) pattern).body();
        if (scope == null && body instanceof Rule.Slot slot && slot.levels().size() == 1) {
            slots[slot.slot()] = subject;
            return true;
        }
        Value fresh = new Variable();
        Scope inner = scope == null
                ? new Scope(Frame.EMPTY.with(fresh), Frame.EMPTY.with(fresh))
                : new Scope(scope.lambdas.with(fresh), scope.all.with(fresh));
        long reliances = machine.history.reliances;
        boolean matches = matches(body, machine.delay(function, fresh), inner, null);
        if (machine.history.reliances != reliances) {
            machine.computations.insistOnFolding();
        }
        return matches;
    }

    boolean matchesHead(Rule.Headed pattern, Value subject, @Nullable Scope outer, @Nullable Variable type) {
        Value value = machine.weakHead(subject);
        Scope scope = outer;
        int expansions = 0;
        for (; machine.usesEta() && value instanceof Closure; expansions++) {
            // No pattern can name these variables, so they go beside those of its λs, and no slot may hold them.
            Value fresh = new Variable();
            scope = scope == null
                    ? new Scope(Frame.EMPTY, Frame.EMPTY.with(fresh))
                    : new Scope(scope.lambdas, scope.all.with(fresh));
            value = machine.weakHead(machine.apply(value, new Value[] {fresh}, 0));
        }
        Value head = pattern.head() != null
                ? pattern.head()
                : requireNonNull(scope).lambdas.get(pattern.level());
        int count = pattern.arguments().size();
        if (Literals.isLiteral(head) && count + expansions == 0 && !Literals.isLiteral(value)) {
            return machine.literals.hasTwoForms(head) ? agree(head, value, false, type) : waitsFor(value);
        }
        Value expanded = Literals.isLiteral(head) ? null : machine.literals.expanded(value);
        value = expanded != null ? machine.weakHead(expanded) : value;
        if (value instanceof Stuck stuck && stuck.isConstructor() && stuck.global.handle != head) {
            return false;
        }
        View view = View.of(value, machine);
        if (!view.isRigid() && waitsFor(value)) {
            return true;
        }
        boolean same = view.head() == head || (Literals.isLiteral(head) && Literals.areSame(head, view.head()));
        if (!same || view.arguments().length != count + expansions) {
            return false;
        } else if (!view.isRigid()) {
            // The pattern asks for this very head, so only the arguments can block it.
            causes = requireNonNull(causes).earlier();
            machine.history.relyOn(view.kind() == View.Kind.SYMBOL ? new Causes(value, null) : null);
        }
        for (int i = 0; i < expansions; i++) {
            if (!agree(
                    view.arguments()[count + i], requireNonNull(scope).all.fromEnd(expansions - 1 - i), true, null)) {
                return false;
            }
        }
        for (int i = 0; i < count; i++) {
            if (!matches(pattern.arguments().get(i), view.arguments()[i], scope, typeOf(type, view, i))) {
                return false;
            }
        }
        return true;
    }

    /** Notes a value that a pattern has not matched, and says whether it may yet. */
    boolean waitsFor(Value value) {
        return !View.isRigid(value) && waitsFor(new Causes(value, null));
    }

    boolean waitsFor(@Nullable Causes others) {
        Holes awaited = machine.holesOf(others);
        causes = Causes.join(causes, others);
        holes = holes.with(awaited);
        return awaited != Holes.NONE;
    }

    private boolean agree(Value one, Value other, boolean eta, @Nullable Variable type) {
        if (one == other) {
            return true;
        }
        Comparison comparison = new Comparison(machine, eta, true);
        boolean holds = comparison.holds(one, other, type);
        machine.history.passedOver += holds ? 0 : 1;
        return holds || waitsFor(comparison.causes);
    }

    /** Fills a slot with the λ over its variables of the value, unless the normal form has another one of the scope. */
    private boolean abstracts(Rule.Slot slot, Value value, Scope scope) {
        Frame parameters = Frame.EMPTY;
        for (int level : slot.levels()) {
            parameters = parameters.with(scope.lambdas.get(level));
        }
        for (boolean unfolds = false; ; unfolds = true) {
            Quotation quotation = new Quotation(machine, parameters, unfolds, true);
            if (!unfolds && machine.computations.couldFold() && !isQuicklyQuoted(value, parameters)) {
                machine.computations.insistOnFolding();
            }
            Syntax term = quotation.quote(value);
            if (!quotation.hasLeftFreeAnyOf(scope.all)) {
                for (int i = 0; i < parameters.size(); i++) {
                    term = new Syntax.Lambda("x", term);
                }
                slots[slot.slot()] = machine.suspend(term, Frame.EMPTY);
                return true;
            } else if (unfolds) {
                return waitsFor(quotation.causes);
            }
        }
    }

    private boolean isQuicklyQuoted(Value value, Frame parameters) {
        return machine.trial.attempt(
                Requests.CREDIT, true, () -> new Quotation(machine, parameters, false, false).quote(value).scope >= 0);
    }
}
