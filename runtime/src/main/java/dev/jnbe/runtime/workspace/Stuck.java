package dev.jnbe.runtime.workspace;

import dev.jnbe.runtime.domain.Open;
import dev.jnbe.runtime.value.Thunk;
import dev.jnbe.runtime.value.Value;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A global with arguments that did not reduce. It tries again once the workspace has changed. */
final class Stuck extends Open {
    final Global global;

    /** The workspace's epoch when it was last found stuck. */
    private int stamp;

    private @Nullable Value next;

    Stuck(Global global, Value[] arguments, int stamp) {
        super(arguments);
        this.global = global;
        this.stamp = stamp;
    }

    @Override
    public Value head() {
        return global.handle;
    }

    @Override
    public Value current() {
        if (next != null) {
            return next;
        }
        int epoch = global.machine.epoch;
        if (stamp == epoch || !global.isLive(arguments.length)) {
            return this;
        } else if (arguments.length == 0 && this == global.handle) {
            // The global keeps this value, so that it can let go of it after a limit.
            return global.applied(arguments);
        } else if (global.data() != null && arguments.length == 1) {
            return promoted();
        }
        next = global.kind == Global.Kind.SYMBOL
                ? global.machine.rewriter.rewrite(global, arguments, 0)
                : global.applied(arguments);
        stamp = epoch;
        return next != null ? next : this;
    }

    /** Renews the cells from the bottom up, so that they make one run, which loops can take in one step. */
    private Value promoted() {
        List<Stuck> cells = new ArrayList<>();
        Value below = this;
        while (below instanceof Stuck cell && cell.global == global && cell.arguments.length == 1) {
            if (cell.next != null) {
                below = cell.next;
                break;
            }
            // Should the cells be a cycle, it is cut here.
            cell.next = global.applied(cell.arguments);
            cells.add(cell);
            below = cell.arguments[0] instanceof Thunk thunk ? thunk.peek() : cell.arguments[0];
        }
        for (int i = cells.size() - 1; i >= 0; i--) {
            below = global.applied(new Value[] {below});
            cells.get(i).next = below;
        }
        return below;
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
        boolean settled = global.kind == Global.Kind.SYMBOL
                && next == null
                && stamp == global.machine.epoch
                && arguments.length >= global.arity();
        return settled ? new Stuck(global, all, stamp) : global.applied(all);
    }

    @Override
    public String toString() {
        return arguments.length == 0 ? global.name : "_";
    }
}
