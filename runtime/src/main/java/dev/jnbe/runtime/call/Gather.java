package dev.jnbe.runtime.call;

import static dev.jnbe.runtime.value.Thunk.pass;

import dev.jnbe.runtime.control.Trial;
import dev.jnbe.runtime.domain.Calls;
import dev.jnbe.runtime.value.Closure;
import dev.jnbe.runtime.value.Thunk;
import dev.jnbe.runtime.value.Value;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A function that no class was generated for, with its first arguments. Once its body has been compiled, it hands every
 * application to the compiled closure of the same.
 */
@SuppressWarnings("AssignmentExpression") // See Thunk.pass.
public final class Gather extends Closure {
    private static final int MAX_UPGRADE_DEPTH = 16;

    private final Body body;
    private final Value[] frame;
    private final int given;
    private @Nullable Value compiled;

    /** Each application copies the frame. */
    public Gather(Body body, Value[] frame, int given) {
        this.body = body;
        this.frame = frame;
        this.given = given;
    }

    /** The compiled form of a closure if it has one, so that compiled code calls compiled code. */
    public static Value upgraded(Value value) {
        return upgraded(value, MAX_UPGRADE_DEPTH);
    }

    private static Value upgraded(Value value, int depth) {
        Value known = value instanceof Thunk thunk && !Trial.isProvisional() ? thunk.peek() : value;
        if (!(known instanceof Gather closure)) {
            return known;
        }
        Value maker = depth == MAX_UPGRADE_DEPTH ? closure.body.compiled : closure.body.bytecode();
        if (closure.compiled == null && maker != null && depth > 0) {
            Value[] held = closure.body.given(closure.frame, closure.given);
            for (int i = 0; i < held.length; i++) {
                held[i] = upgraded(held[i], depth - 1);
            }
            closure.compiled = Calls.apply(maker, held, 0, 0).forced();
        }
        Value upgrade = closure.compiled;
        return upgrade != null ? upgrade : closure;
    }

    private boolean hasBytecode() {
        return body.compiled != null && !Trial.avoidsBytecode();
    }

    private Value compiled() {
        Value known = compiled;
        return known != null ? known : upgraded(this);
    }

    @Override
    public int arity() {
        return body.arity() - given;
    }

    @Override
    public String binders() {
        StringBuilder names = new StringBuilder(body.binder(given));
        for (int i = given + 1; i < body.arity(); i++) {
            names.append(' ').append(body.binder(i));
        }
        return names.toString();
    }

    @Override
    public Value apply(Value a, int depth) {
        if (hasBytecode()) {
            return compiled().apply(pass(a, a = this), depth);
        }
        Value[] next = copy();
        next[given] = pass(a, a = this);
        return proceed(next, given + 1, depth);
    }

    @Override
    public Value apply(Value a, Value b, int depth) {
        if (hasBytecode()) {
            return compiled().apply(pass(a, a = this), pass(b, b = this), depth);
        } else if (arity() < 2) {
            return apply(pass(a, a = this), 0).apply(pass(b, b = this), depth);
        }
        Value[] next = copy();
        next[given] = pass(a, a = this);
        next[given + 1] = pass(b, b = this);
        return proceed(next, given + 2, depth);
    }

    @Override
    public Value apply(Value a, Value b, Value c, int depth) {
        if (hasBytecode()) {
            return compiled().apply(pass(a, a = this), pass(b, b = this), pass(c, c = this), depth);
        } else if (arity() < 3) {
            return arity() == 1
                    ? apply(pass(a, a = this), 0).apply(pass(b, b = this), pass(c, c = this), depth)
                    : apply(pass(a, a = this), pass(b, b = this), 0).apply(pass(c, c = this), depth);
        }
        Value[] next = copy();
        next[given] = pass(a, a = this);
        next[given + 1] = pass(b, b = this);
        next[given + 2] = pass(c, c = this);
        return proceed(next, given + 3, depth);
    }

    @Override
    public Value apply(Value a, Value b, Value c, Value d, int depth) {
        if (hasBytecode()) {
            return compiled().apply(pass(a, a = this), pass(b, b = this), pass(c, c = this), pass(d, d = this), depth);
        } else if (arity() < 4) {
            return arity() == 3
                    ? apply(pass(a, a = this), pass(b, b = this), pass(c, c = this), 0)
                            .apply(pass(d, d = this), depth)
                    : apply(pass(a, a = this), pass(b, b = this), 0).apply(pass(c, c = this), pass(d, d = this), depth);
        }
        Value[] next = copy();
        next[given] = pass(a, a = this);
        next[given + 1] = pass(b, b = this);
        next[given + 2] = pass(c, c = this);
        next[given + 3] = pass(d, d = this);
        return proceed(next, given + 4, depth);
    }

    /** Whether applying it would hide a call of a named function from conversion. */
    public boolean hidesCall() {
        return body.compiled != null && body.isNamed();
    }

    /** Applies it as if its body had no bytecode, and empties the array. */
    public Value applyOpenly(Value[] arguments, int depth) {
        int taken = Math.min(arguments.length, arity());
        Value[] next = copy();
        System.arraycopy(arguments, 0, next, given, taken);
        Value[] others = Arrays.copyOfRange(arguments, taken, arguments.length);
        Arrays.fill(arguments, null);
        return Calls.handOver(proceed(next, given + taken, depth), others, depth);
    }

    /** Until C2 has compiled its caller, {@code clone} is a call into the JVM. */
    private Value[] copy() {
        Value[] copy = new Value[frame.length];
        System.arraycopy(frame, 0, copy, 0, copy.length);
        return copy;
    }

    private Value proceed(Value[] next, int count, int depth) {
        return count < body.arity() ? new Gather(body, next, count) : body.enter(next, depth);
    }
}
