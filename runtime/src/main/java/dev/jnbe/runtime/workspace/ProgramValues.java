package dev.jnbe.runtime.workspace;

import dev.jnbe.runtime.constant.Constant;
import dev.jnbe.runtime.control.Budget;
import dev.jnbe.runtime.domain.Big;
import dev.jnbe.runtime.domain.Calls;
import dev.jnbe.runtime.domain.Fix;
import dev.jnbe.runtime.domain.Frame;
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
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The program under a workspace. Its code knows nothing of holes and later rules, so when the workspace has changed, a
 * stuck call is made again over thunks that hand it what its arguments have become.
 */
final class ProgramValues implements UnaryOperator<Value> {
    private final Machine machine;
    private final Linkage linkage;
    private final @Nullable Tier tier;
    private final IdentityHashMap<Symbol, Global> globals = new IdentityHashMap<>(4);

    /** What stuck values have become in this epoch. Those that are still stuck map to the empty frame. */
    private final Map<Value, Value> revived = new WeakHashMap<>(0);

    private int epoch;
    private boolean used;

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
        Global global = globals.get(symbol);
        if (global != null) {
            return global.handle;
        } else if (symbol.heading().isConstructor() && symbol.arity() == 0) {
            return symbol.call(new Value[0], 0);
        } else if (!symbol.heading().hasCode() && !symbol.heading().isConstructor()) {
            return symbol;
        }
        global = new Global(machine, symbol.name(), Global.Kind.DEFINITION, null, 0);
        global.origin = symbol;
        globals.put(symbol, global);
        return global.handle;
    }

    /** Notes that a class has been made for a constructor of the workspace. */
    void standsFor(Symbol constructor, Global global) {
        globals.put(constructor, global);
    }

    Value valueOf(Symbol symbol) {
        Constant constant = symbol.constant();
        if (constant == null) {
            return symbol.function();
        }
        machine.requests.beforeForeignCode();
        return constant.get();
    }

    void forgetValues() {
        revived.clear();
    }

    Value evaluate(Flat term) {
        machine.requests.engage();
        used = true;
        Value[] links = linkage.link(term);
        for (int i = 0; i < links.length; i++) {
            Head head = term.heads().get(i);
            Value own = head.builtin() ? null : machine.own(head.name());
            links[i] = own != null ? own : links[i];
        }
        return new Script(term, links, linkage, false, tier).evaluate();
    }

    Flat normalise(Value value) {
        machine.requests.engage();
        Readback readback = new Readback(machine, machine.maxSize(), linkage);
        readback.accept(value);
        return readback.finishGraph();
    }

    /** A stuck case or fixpoint as a function of the variables in it, which are added to the list. */
    Value abstracted(Value match, List<Value> variables) {
        machine.requests.beforeForeignCode();
        Readback search = new Readback(machine, Budget.UNLIMITED, null);
        search.accept(match);
        search.finishGraph();
        for (Value head : search.links()) {
            if (head instanceof Variable) {
                variables.add(head);
            }
        }
        Readback readback = new Readback(machine, Budget.UNLIMITED, null);
        readback.abstractOver(variables);
        readback.accept(match);
        Flat term = readback.finish();
        return new Script(term, readback.links().toArray(new Value[0]), linkage, false, null).evaluate();
    }

    /** What a value in weak head normal form has become since the workspace changed; mostly the value itself. */
    Value current(Value value) {
        if (!used || machine.epoch == 0 || !mayGoOn(value)) {
            return value;
        }
        if (epoch != machine.epoch) {
            revived.clear();
            epoch = machine.epoch;
        }
        Value known = revived.get(value);
        if (known == null) {
            known = retried(value, new Retry());
            revived.put(value, known == value ? Frame.EMPTY : known);
        }
        return known == Frame.EMPTY ? value : known;
    }

    @Override
    public Value apply(Value value) {
        return current(value);
    }

    private static boolean mayGoOn(Value value) {
        Value bottom = value;
        while (bottom instanceof Applied applied) {
            bottom = applied.function;
        }
        return bottom instanceof StuckCall || bottom instanceof StuckCase || (bottom instanceof Fix && bottom != value);
    }

    /** The first stuck value that a stuck call, case or fixpoint inspects. */
    @Nullable
    Value awaitedBy(Value value) {
        Retry retry = new Retry();
        if (mayGoOn(value)) {
            Value bottom = value;
            while (bottom instanceof Applied applied
                    && !(View.of(bottom, machine).head() instanceof Fix)) {
                bottom = applied.function;
            }
            retried(bottom, retry);
        }
        return retry.awaited;
    }

    private Value retried(Value value, Retry retry) {
        machine.requests.beforeForeignCode();
        if (value instanceof StuckCall call) {
            Value[] arguments = new Value[call.symbol.arity()];
            for (int i = 0; i < arguments.length; i++) {
                arguments[i] = retry.of(call.argument(i));
            }
            Value result = call.symbol.call(arguments, 0).forced();
            return !retry.changed && result instanceof StuckCall again && again.symbol == call.symbol ? value : result;
        } else if (value instanceof StuckCase match) {
            Value result = Rematch.of(match, retry.of(match.scrutinee));
            return result != null ? result : value;
        }
        Applied applied = (Applied) value;
        View view = View.of(value, machine);
        if (view.head() instanceof Fix fix && fix.arity <= view.arguments().length) {
            Value[] arguments = view.arguments();
            arguments[fix.arity - 1] = retry.of(arguments[fix.arity - 1]).forced();
            return Big.isRigid(arguments[fix.arity - 1]) ? Calls.apply(fix, arguments, 0, 0) : value;
        }
        Value function = current(applied.function);
        return function == applied.function ? value : function.apply(applied.argument, 0);
    }

    /** One more try of a stuck term. It notes what the term's code gets to see. */
    private final class Retry {
        boolean changed;

        @Nullable
        Value awaited;

        Value of(Value part) {
            return new Thunk() {
                @Override
                protected Value compute() {
                    return seen(part);
                }
            };
        }

        private Value seen(Value part) {
            Value value = machine.weakHead(part);
            changed |= value != part.forced();
            if (value instanceof Counted run) {
                return run.repeat(run.count(), of(run.base()));
            } else if (value instanceof Data data && data.arity() > 0) {
                Value[] fields = new Value[data.arity()];
                for (int i = 0; i < fields.length; i++) {
                    fields[i] = of(data.field(i));
                }
                return Symbol.of(data).call(fields, 0);
            }
            awaited = awaited == null && !View.of(value, machine).isRigid() ? value : awaited;
            return value;
        }
    }
}
