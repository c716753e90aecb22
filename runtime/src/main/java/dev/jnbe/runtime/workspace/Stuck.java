package dev.jnbe.runtime.workspace;

import dev.jnbe.runtime.domain.Open;
import dev.jnbe.runtime.value.Value;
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
        }
        next = global.kind == Global.Kind.SYMBOL
                ? global.machine.rewriter.rewrite(global, arguments, 0)
                : global.applied(arguments);
        stamp = epoch;
        return next != null ? next : this;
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
