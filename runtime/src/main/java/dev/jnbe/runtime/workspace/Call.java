package dev.jnbe.runtime.workspace;

import dev.jnbe.runtime.control.Trial;
import dev.jnbe.runtime.domain.Frame;
import dev.jnbe.runtime.value.Value;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A glued value: a call of a global that keeps its head and its arguments beside its value, for conversion and quoting. */
final class Call extends Lazy {
    final Global global;

    /** The same call with fewer arguments, whose work this one shares. */
    private @Nullable Call shorter;

    private Value[] arguments;

    /** Where its steps have led. */
    private @Nullable Value weakHead;

    private int era;

    Call(Global global, Value[] arguments, @Nullable Call shorter) {
        this.global = global;
        this.arguments = arguments;
        this.shorter = shorter;
    }

    /** Whether it still knows its arguments. */
    boolean isFolded() {
        return arguments.length == 0 || arguments[0] != Frame.EMPTY;
    }

    @Override
    public @Nullable Callee callee() {
        return isFolded() ? global : null;
    }

    @Override
    public Value[] arguments() {
        return arguments;
    }

    @Override
    public long rank() {
        if (global.isFoldable()) {
            return Math.max(0, global.height) * (1L << Integer.SIZE) + global.order + 1;
        }
        return global.rules != null ? COMPUTES : Long.MAX_VALUE;
    }

    Call with(Value[] more, int from) {
        Rules rules = global.rules;
        boolean shares = arguments.length > 0 && (rules == null || rules.arity() <= arguments.length);
        return new Call(global, Machine.concat(arguments, more, from), shares ? this : null);
    }

    /** Its weak head normal form when it was last looked at, if that is known. */
    @Nullable
    Value knownHead() {
        return era == global.machine.history.era ? weakHead : null;
    }

    void leadsTo(Value value) {
        if (next != null && weakHead != value) {
            remember();
            weakHead = value;
        }
    }

    @Override
    Value step(Machine machine) {
        if (next != null && era == machine.history.era) {
            machine.requests.tick(1);
            return next;
        } else if (!isFolded()) {
            return this;
        }
        machine.requests.tick(1 + arguments.length);
        Value result = reduce(machine, arguments);
        remember();
        next = result;
        weakHead = null;
        era = machine.history.era;
        return result;
    }

    private void remember() {
        if (global.machine.trial.keepsAll) {
            global.machine.trial.record(new Trial.Change() {
                @Override
                protected void undo() {
                    next = null;
                    weakHead = null;
                }
            });
        }
    }

    @Override
    Value compute(Machine machine) {
        Value[] taken = arguments.clone();
        Rules rules = global.rules;
        Value known = era == machine.history.era ? next : null;
        if (known instanceof Lazy) {
            // The steps would keep alive all that the computation makes of their parts.
            next = null;
            weakHead = null;
        }
        machine.computations.started(this);
        machine.requests.tick(1);
        if (global.kind == Global.Kind.CONSTRUCTOR) {
            return Stuck.instance(global, taken, 0);
        } else if (rules != null && rules.isShort(taken.length)) {
            return Stuck.untried(global, taken);
        }
        return known != null ? known : reduce(machine, taken);
    }

    /** One step of the call with these arguments, which are its own or a copy. */
    Value reduce(Machine machine, Value[] own) {
        Rules rules = global.rules;
        Call base = shorter != null && (rules == null || !rules.isShort(shorter.arguments.length)) ? shorter : null;
        if (base == null && own.length > 0 && global.unfolds()) {
            base = global.root();
        }
        if (base != null) {
            return machine.apply(machine.computing ? base : base.step(machine), own, base.arguments.length);
        }
        Syntax body = global.body();
        if (body != null) {
            return machine.eval(body, Frame.EMPTY);
        } else if (global.origin != null) {
            return machine.program.valueOf(global.origin);
        }
        return machine.call(global, own);
    }

    @Override
    boolean canStartAgain() {
        return isFolded();
    }

    /** A definition stays folded whatever that costs, since messages and solutions show it. */
    @Override
    boolean consume() {
        if (global.kind != Global.Kind.SYMBOL || arguments.length == 0) {
            return false;
        }
        arguments = new Value[arguments.length];
        Arrays.fill(arguments, Frame.EMPTY);
        shorter = null;
        next = null;
        weakHead = null;
        return true;
    }

    @Override
    public String toString() {
        return arguments.length == 0 ? global.name : "_";
    }
}
