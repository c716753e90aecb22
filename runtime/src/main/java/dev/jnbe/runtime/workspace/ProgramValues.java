package dev.jnbe.runtime.workspace;

import dev.jnbe.runtime.constant.Constant;
import dev.jnbe.runtime.control.Trial;
import dev.jnbe.runtime.domain.Calls;
import dev.jnbe.runtime.domain.Fix;
import dev.jnbe.runtime.domain.Reviver;
import dev.jnbe.runtime.domain.Variable;
import dev.jnbe.runtime.eval.Readback;
import dev.jnbe.runtime.interpreter.Rematch;
import dev.jnbe.runtime.interpreter.Script;
import dev.jnbe.runtime.interpreter.Tier;
import dev.jnbe.runtime.link.Linkage;
import dev.jnbe.runtime.link.StuckCall;
import dev.jnbe.runtime.link.StuckCase;
import dev.jnbe.runtime.link.Symbol;
import dev.jnbe.runtime.term.Flat;
import dev.jnbe.runtime.term.Head;
import dev.jnbe.runtime.value.Applied;
import dev.jnbe.runtime.value.Counted;
import dev.jnbe.runtime.value.Data;
import dev.jnbe.runtime.value.Thunk;
import dev.jnbe.runtime.value.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The program under a workspace. A stuck term of the program does not know what it waits for. So when the workspace has
 * changed, or somebody asks, its call is made again while this watches which stuck values the code runs into.
 */
final class ProgramValues extends Reviver {
    /** What a stuck term has become; or if it is still stuck, why, and in which epoch. */
    private static final class Outcome {
        @Nullable
        Value next;

        @Nullable
        Causes causes;

        Holes holes = Holes.NONE;
        int epoch;
    }

    final Machine machine;
    private final Linkage linkage;
    private final @Nullable Tier tier;
    private @Nullable IdentityHashMap<Symbol, Global> globals;
    private @Nullable Map<Value, Outcome> outcomes;

    /** Whether any value may be the program's. */
    private boolean used;

    /** When the workspace last changed, by {@link Reviver#now}. */
    private int changedAt = Reviver.now();

    private boolean changed;

    /** The second try that is under way. */
    private @Nullable Outcome watched;

    private int watchedSince;
    private boolean testWaited;

    ProgramValues(Machine machine, Linkage linkage, @Nullable Tier tier) {
        this.machine = machine;
        this.linkage = linkage;
        this.tier = tier;
    }

    @Nullable
    Value lookUp(String name) {
        Symbol symbol = linkage.resolve(new Head(name, false));
        used |= !symbol.isFree();
        return symbol.isFree() ? null : handleOf(symbol);
    }

    /** A function's handle is a definition, so that its calls are remembered too. */
    Value handleOf(Symbol symbol) {
        Global global = globals == null ? null : globals.get(symbol);
        if (global != null) {
            return global.handle;
        } else if (symbol.heading().isConstructor() && symbol.arity() == 0) {
            return symbol.call(new Value[0], 0);
        } else if (!symbol.heading().hasCode() && !symbol.heading().isConstructor()) {
            return symbol;
        }
        global = new Global(machine, symbol.name(), Global.Kind.DEFINITION, 0);
        global.origin = symbol;
        standsFor(symbol, global);
        return global.handle;
    }

    void standsFor(Symbol symbol, Global global) {
        globals = globals == null ? new IdentityHashMap<>() : globals;
        globals.put(symbol, global);
    }

    Value valueOf(Symbol symbol) {
        Constant constant = symbol.constant();
        return constant == null ? symbol.function() : Lazy.Source.of(constant);
    }

    private <R> R computed(Request<R> request) {
        return machine.computing ? request.answer(machine) : machine.computations.run(request);
    }

    void hasChanged() {
        changedAt = used ? Reviver.tick() : changedAt;
        changed |= used;
    }

    void forgetValues() {
        outcomes = null;
    }

    Value evaluate(Flat term) {
        machine.requests.engage();
        used = true;
        Value[] links = linkage.link(term);
        for (int i = 0; i < links.length; i++) {
            Head head = term.heads().get(i);
            Value own = head.builtin() ? null : machine.globals.own(head.name());
            links[i] = own != null ? own : links[i];
        }
        Script script = new Script(term, links, linkage, false, tier);
        // This is where a bad pattern is refused.
        script.evaluate();
        return Lazy.Source.of(script);
    }

    Flat normalise(Value value) {
        Readback readback = new Readback(machine.maxSize, linkage);
        readback.accept(value);
        Flat term = readback.finishGraph();
        for (Value head : readback.links()) {
            machine.requests.observe(head);
        }
        return term;
    }

    /** A stuck case or fixpoint as a function of the variables in it, which are added to the list. */
    Value abstracted(Value match, List<Value> variables) {
        return computed(new Request<Value>() {
            @Override
            Value answer(Machine same) {
                Readback search = new Readback();
                search.accept(match);
                search.finishGraph();
                for (Value head : search.links()) {
                    if (head instanceof Variable) {
                        variables.add(head);
                    }
                }
                Readback readback = new Readback();
                readback.abstractOver(variables);
                readback.accept(match);
                Flat term = readback.finish();
                return Lazy.Source.of(new Script(term, readback.links().toArray(new Value[0]), linkage, false, null));
            }
        });
    }

    // Stuck terms

    /** The stuck call, case or fixpoint that a value applies, if it is one. */
    private @Nullable Value redexOf(Value value) {
        Value redex = value;
        int arguments = 0;
        for (; used && redex instanceof Applied applied; arguments++) {
            redex = applied.function;
        }
        if (redex instanceof Fix fix && arguments >= fix.arity) {
            for (redex = value; arguments > fix.arity; arguments--) {
                redex = ((Applied) redex).function;
            }
            return redex;
        }
        return redex instanceof StuckCall || redex instanceof StuckCase ? redex : null;
    }

    /** Whether code that sees through holes has found it stuck at this time or later. */
    private static boolean isStuckSince(Value redex, int time) {
        return redex instanceof StuckCall call
                ? call.time - time >= 0 && call.symbol.unit().code().revives()
                : redex instanceof StuckCase match && match.time - time > 0;
    }

    private boolean isFresh(Value redex) {
        return machine.history.epoch == 0
                || (redex instanceof StuckCall call
                        && (changed
                                ? isStuckSince(redex, changedAt)
                                : call.symbol.unit().code().revives()));
    }

    /** What a value in weak head normal form has become since the workspace changed; mostly the value itself. */
    Value advanced(Value value) {
        Value redex = machine.history.epoch == 0 ? null : redexOf(value);
        Value next = redex == null || isFresh(redex) ? null : outcomeOf(redex).next;
        if (next == null) {
            return value;
        }
        List<Value> arguments = new ArrayList<>();
        for (Value rest = value; rest != redex; rest = ((Applied) rest).function) {
            arguments.add(((Applied) rest).argument);
        }
        Collections.reverse(arguments);
        return machine.delay(next, arguments.toArray(new Value[0]));
    }

    /** The stuck values that keep one of the program stuck, which has to be up to date. */
    @Nullable
    Causes causesOf(Value value) {
        Value redex = redexOf(value);
        return redex == null ? null : outcomeOf(redex).causes;
    }

    Holes holesOf(Value value) {
        Value redex = redexOf(value);
        return redex == null ? Holes.NONE : outcomeOf(redex).holes;
    }

    private Outcome outcomeOf(Value redex) {
        Outcome known = outcomes == null ? null : outcomes.get(redex);
        if (known != null
                && (known.next != null
                        || known.epoch == machine.history.epoch
                        || (known.epoch >= machine.history.rulesEpoch && !known.holes.isAnySolved()))) {
            return known;
        }
        return computed(new Request<Outcome>() {
            @Override
            Outcome answer(Machine same) {
                return tryAgain(redex);
            }

            @Override
            boolean exposesParts(Outcome answer) {
                return true;
            }
        });
    }

    private Outcome tryAgain(Value redex) {
        Outcome outer = watched;
        Outcome outcome = new Outcome();
        Value result;
        watched = outcome;
        watchedSince = Reviver.tick();
        try {
            result = retried(redex);
        } finally {
            watched = outer;
            // The outer try has not seen what this one has run into.
            watchedSince = Reviver.tick();
        }
        if (result == redex || isFresh(redex)) {
            return stays(redex, outcome);
        } else if (result instanceof StuckCall call
                && !call.symbol.unit().code().revives()) {
            // Nothing else would ever tell that it is stuck for now.
            stays(result, outcome);
        }
        Outcome moved = new Outcome();
        moved.next = result;
        return remember(redex, moved);
    }

    private Outcome stays(Value redex, Outcome outcome) {
        outcome.holes = machine.holesOf(outcome.causes);
        outcome.epoch = machine.history.epoch;
        return remember(redex, outcome);
    }

    private Outcome remember(Value redex, Outcome outcome) {
        Map<Value, Outcome> table = outcomes == null ? new WeakHashMap<>() : outcomes;
        outcomes = table;
        table.put(redex, outcome);
        if (machine.trial.keepsAll) {
            machine.trial.record(new Trial.Change() {
                @Override
                protected void undo() {
                    table.remove(redex);
                }
            });
        }
        return outcome;
    }

    /** The redex itself if it is stuck as it was. */
    private Value retried(Value redex) {
        if (redex instanceof StuckCase match) {
            Value result = Rematch.of(match, match.scrutinee);
            return result != null ? result : redex;
        }
        View view = View.of(redex, machine);
        if (!(redex instanceof StuckCall call)) {
            Value guard = Reviver.upToDate(view.arguments()[view.arguments().length - 1]);
            return Reviver.isRigid(guard) ? Calls.apply(view.head(), view.arguments(), 0, 0) : redex;
        }
        Value[] arguments = view.arguments().clone();
        for (int i = 0; i < arguments.length && !call.symbol.unit().code().revives(); i++) {
            arguments[i] = new Revived(arguments[i]);
        }
        Value result = call.symbol.body().interpret(arguments).forced();
        boolean same = result instanceof StuckCall again && again.symbol == call.symbol;
        for (int i = 0; same && i < arguments.length; i++) {
            same = ((StuckCall) result).argument(i) == call.argument(i);
        }
        return same ? redex : result;
    }

    /** An argument for the code of an old jar, which does not ask. It is brought up to date as far as it is looked at. */
    private static final class Revived extends Thunk {
        private final Value part;

        Revived(Value part) {
            this.part = part instanceof Revived earlier ? earlier.part : part;
        }

        @Override
        protected Value compute() {
            Value value = Reviver.upToDate(part);
            if (value instanceof Counted run) {
                return run.repeat(run.count(), new Revived(run.base()));
            } else if (!(value instanceof Data data) || data.arity() == 0) {
                return value;
            }
            Value[] fields = new Value[((Data) value).arity()];
            for (int i = 0; i < fields.length; i++) {
                fields[i] = new Revived(((Data) value).field(i));
            }
            return Symbol.of((Data) value).call(fields, 0);
        }
    }

    // What the program's code asks

    @Override
    protected Value revived(Value value) {
        Value next = machine.current(value);
        if (next == value && watched != null && !View.isRigid(value)) {
            watch(value, watched);
        }
        return next;
    }

    /** What the second try has made itself is stuck on what it has already run into. */
    private void watch(Value value, Outcome outcome) {
        Value redex = redexOf(value);
        if (redex == null || !isStuckSince(redex, redex instanceof StuckCase ? watchedSince - 1 : watchedSince)) {
            outcome.causes = new Causes(value, outcome.causes);
        }
    }

    @Override
    protected boolean isConstructed(Value value) {
        Value head = value;
        while (head instanceof Applied applied) {
            head = applied.function;
        }
        if (head instanceof Data data && globals != null) {
            Global global = globals.get(Symbol.of(data));
            return global != null && global.kind == Global.Kind.CONSTRUCTOR;
        }
        return head instanceof Stuck stuck && stuck.isConstructor() && !stuck.global.isNatural();
    }

    @Override
    public Value[] partsOf(Value rigid) {
        View view = View.of(rigid, machine);
        return Machine.concat(new Value[] {view.head()}, view.arguments(), 0);
    }

    @Override
    protected boolean waitsForHole(Value value) {
        return !View.isRigid(value) && !machine.isFinal(new Causes(value, null));
    }

    @Override
    protected boolean testWaited() {
        boolean waited = testWaited;
        testWaited = false;
        return waited;
    }

    @Override
    public void testWaits() {
        testWaited = true;
    }

    @Override
    public boolean areConvertible(Value left, Value right, boolean eta) {
        Outcome outer = watched;
        Comparison comparison = new Comparison(machine, eta, true);
        boolean holds = comparison.holds(left, right, null);
        for (Causes rest = holds ? null : comparison.causes; rest != null && outer != null; rest = rest.earlier()) {
            watch(rest.value(), outer);
        }
        testWaited = !holds && !machine.isFinal(comparison.causes);
        return holds;
    }

    @Override
    public void failedOn(List<Value> heads) {
        testWaited = false;
        machine.history.reliesOnStuckCalls = true;
        for (Value head : heads) {
            testWaited |= head instanceof Stuck stuck && stuck.global.kind == Global.Kind.HOLE;
        }
    }
}
