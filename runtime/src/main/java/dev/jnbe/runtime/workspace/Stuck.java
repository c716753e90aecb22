package dev.jnbe.runtime.workspace;

import static java.util.Objects.requireNonNull;

import dev.jnbe.runtime.control.Trial;
import dev.jnbe.runtime.domain.Open;
import dev.jnbe.runtime.link.Symbol;
import dev.jnbe.runtime.value.Counted;
import dev.jnbe.runtime.value.Data;
import dev.jnbe.runtime.value.Thunk;
import dev.jnbe.runtime.value.Value;
import org.jspecify.annotations.Nullable;

/** A global with arguments that did not reduce. It tries again once what it waits for has changed. */
final class Stuck extends Open {
    private static final int NEVER = -1;

    private static final int DEEPEST_PROMOTED = 12;

    private static final long LONGEST_PROMOTED = 1 << 20;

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

    private Value promoted() {
        if (arguments.length == 0) {
            return global.applied(arguments);
        }
        return become(folded ? new Call(global, arguments, null) : instance(global, arguments, 0));
    }

    /**
     * The instance of a constructor's class. Bytecode would stop to ask at each old value below it, every time. So those that
     * are at hand go too, and cells with one field become a run, which loops can take in one step.
     */
    static Value instance(Global constructor, Value[] arguments, int depth) {
        Value[] fields = arguments.clone();
        long cells = 0;
        if (fields.length == 1 && requireNonNull(constructor.data()).heading().counted()) {
            for (;
                    cells < LONGEST_PROMOTED && atHand(fields[0]) instanceof Stuck cell && cell.isCellOf(constructor);
                    cells++) {
                fields[0] = cell.arguments[0];
            }
        }
        for (int i = 0; i < fields.length && depth < DEEPEST_PROMOTED; i++) {
            Value field = atHand(fields[i]);
            if (field instanceof Stuck cell && cell.isPromoted()) {
                if (cell.next == null && cell.arguments.length > 0 && !cell.folded) {
                    cell.become(instance(cell.global, cell.arguments, depth + 1));
                }
                fields[i] = cell.current();
            } else if (field instanceof Data) {
                fields[i] = field;
            }
        }
        Value bottom = constructor.applied(fields);
        return cells == 0 ? bottom : ((Counted) bottom).repeat(cells, bottom);
    }

    private boolean isCellOf(Global constructor) {
        return global == constructor && arguments.length == 1 && !(next instanceof Data);
    }

    /** What either kind of evaluation has made of a value so far, unless that may be taken back. */
    private static Value atHand(Value start) {
        if (!(start instanceof Thunk thunk) || Trial.isProvisional()) {
            return start;
        }
        Value value = thunk.peek();
        value = value instanceof Lazy.Term term && term.next != null ? term.next : value;
        // A call that is short of arguments is more than its weak head.
        Value head =
                value instanceof Call call && !call.global.machine.globals.hasMixedArities ? call.knownHead() : null;
        return head != null ? head : value;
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
