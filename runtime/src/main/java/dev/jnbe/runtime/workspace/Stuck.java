package dev.jnbe.runtime.workspace;

import static java.util.Objects.requireNonNull;

import dev.jnbe.runtime.control.Trial;
import dev.jnbe.runtime.domain.Open;
import dev.jnbe.runtime.link.Symbol;
import dev.jnbe.runtime.value.Data;
import dev.jnbe.runtime.value.Thunk;
import dev.jnbe.runtime.value.Value;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A global with arguments that did not reduce. It tries again once what it waits for has changed. */
final class Stuck extends Open {
    private static final int NEVER = -1;

    private static final int DEEPEST_PROMOTED = 12;

    final Global global;

    /** Whether folded evaluation has made it. Then what it becomes has to serve both kinds of evaluation. */
    private final boolean folded;

    /** The epoch in which it was last known to be stuck. */
    private int epoch;

    private Holes holes = Holes.NONE;
    private @Nullable Value next;

    /** One that has too few arguments to reduce. */
    Stuck(Global global, Value[] arguments, boolean folded) {
        super(arguments);
        this.global = global;
        this.folded = folded;
        this.epoch = NEVER;
    }

    /** One that no rule reduces, as long as none of these holes is solved. */
    static Stuck tried(Global global, Value[] arguments, Holes holes) {
        Stuck stuck = new Stuck(global, arguments, !global.machine.computing);
        stuck.remember();
        stuck.epoch = global.machine.history.epoch;
        stuck.holes = holes;
        return stuck;
    }

    /** A call that is reduced only when it is looked at, since applying it may give it an earlier rule. */
    static Stuck untried(Global global, Value[] arguments) {
        return new Stuck(global, arguments, false);
    }

    @Override
    public Value head() {
        return global.handle;
    }

    @Override
    public boolean isConstructor() {
        return global.kind == Global.Kind.CONSTRUCTOR;
    }

    @Override
    public boolean isPromoted() {
        Symbol data = global.data();
        return data != null && (next != null || arguments.length >= data.arity());
    }

    /** It has to be up to date. */
    Holes holes() {
        return global.kind == Global.Kind.HOLE ? Holes.of(global) : holes;
    }

    @Override
    public Value current() {
        if (isConstructor()) {
            return global.machine.computing && isPromoted() ? (next != null ? next : promoted()) : this;
        }
        global.used = true;
        if (next != null) {
            return next;
        } else if (!global.isLive(arguments.length) || isStillStuck()) {
            return this;
        } else if (this == global.handle) {
            return global.root();
        }
        return become(
                folded || !global.machine.computing
                        ? new Call(global, arguments, null)
                        : new Redex(global, arguments.clone()));
    }

    private boolean isStillStuck() {
        History history = global.machine.history;
        if (epoch != history.epoch && epoch >= history.rulesEpoch && !holes.isAnySolved()) {
            epoch = history.epoch;
        }
        return epoch == history.epoch;
    }

    private Value become(Value value) {
        remember();
        next = value;
        return value;
    }

    /** Each new rule may leave a call stuck as before. This keeps those from piling up in a chain. */
    void skipTo(Stuck later) {
        if (later.global == global && later.arguments == arguments && next != null) {
            remember();
            next = null;
            epoch = later.epoch;
            holes = later.holes;
        }
    }

    private void remember() {
        if (global.machine.trial.keepsAll) {
            global.machine.trial.record(new Trial.Change() {
                @Override
                protected void undo() {
                    next = null;
                    epoch = NEVER;
                }
            });
        }
    }

    /** Renews cells with one field from the bottom up, so that they make one run, which loops can take in one step. */
    private Value promoted() {
        if (arguments.length == 0) {
            return global.applied(arguments);
        } else if (folded) {
            return become(new Call(global, arguments, null));
        }
        List<Stuck> cells = new ArrayList<>();
        Value below = this;
        while (below instanceof Stuck cell && cell.global == global && !cell.folded && cell.next == null) {
            // Should the cells be a cycle, it is cut here.
            cell.become(global.applied(
                    cell.arguments.length == 1 ? cell.arguments.clone() : promotedAll(cell.arguments, 0)));
            if (cell.arguments.length != 1) {
                break;
            }
            cells.add(cell);
            below = cell.arguments[0] instanceof Thunk thunk && !Trial.isProvisional()
                    ? thunk.peek()
                    : cell.arguments[0];
        }
        below = below instanceof Stuck cell && cell.isConstructor() && cell.next instanceof Data done ? done : below;
        for (int i = cells.size() - 1; i >= 0; i--) {
            below = global.applied(new Value[] {below});
            cells.get(i).next = below;
        }
        return requireNonNull(next);
    }

    /** Bytecode would stop to ask at each old value below a new one, every time. So those that are at hand go too. */
    static Value[] promotedAll(Value[] fields, int depth) {
        Value[] all = fields.clone();
        for (int i = 0; i < all.length && depth < DEEPEST_PROMOTED && !Trial.isProvisional(); i++) {
            Value field = all[i] instanceof Thunk thunk ? thunk.peek() : all[i];
            field = field instanceof Lazy.Term term && term.next != null ? term.next : field;
            if (field instanceof Stuck cell && cell.isPromoted()) {
                if (cell.next == null && cell.arguments.length > 0 && !cell.folded) {
                    cell.become(cell.global.applied(promotedAll(cell.arguments, depth + 1)));
                }
                all[i] = cell.current();
            } else if (field instanceof Data) {
                all[i] = field;
            }
        }
        return all;
    }

    @Override
    public Value apply(Value a, int depth) {
        return with(a);
    }

    @Override
    public Value apply(Value a, Value b, int depth) {
        return with(a, b);
    }

    @Override
    public Value apply(Value a, Value b, Value c, int depth) {
        return with(a, b, c);
    }

    @Override
    public Value apply(Value a, Value b, Value c, Value d, int depth) {
        return with(a, b, c, d);
    }

    private Value with(Value... more) {
        return with(more, 0);
    }

    /** What all the rules have seen stays stuck. Asking their bytecode again would lead back here. */
    Value with(Value[] more, int from) {
        Value[] all = Machine.concat(arguments, more, from);
        Rules rules = global.rules;
        boolean settled = rules != null && next == null && arguments.length >= rules.arity() && isStillStuck();
        return settled ? tried(global, all, holes) : global.applied(all);
    }

    @Override
    public String toString() {
        return arguments.length == 0 ? global.name : "_";
    }
}
