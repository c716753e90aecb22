package dev.jnbe.runtime.domain;

import dev.jnbe.runtime.value.Applied;
import dev.jnbe.runtime.value.Tags;
import dev.jnbe.runtime.value.Value;

/** A guarded fixpoint. Its body takes the fixpoint itself first, so that readback can pass a variable instead. */
public final class Fix extends Value {
    public final Value body;
    public final int arity;

    public Fix(Value body, int arity) {
        super(Tags.FIX);
        this.body = body;
        this.arity = arity;
    }

    @Override
    public Value apply(Value a, int depth) {
        if (arity > 1) {
            return new Partial(this, this, a, 1);
        }
        Value guard = Reviver.upToDate(a);
        return Reviver.isRigid(guard) ? body.apply(this, guard, depth) : new Applied(this, guard);
    }

    @Override
    public Value apply(Value a, Value b, int depth) {
        return arity == 2 && Big.isRigid(b.forced()) ? body.apply(this, a, b, depth) : super.apply(a, b, depth);
    }

    /** A fixpoint that is short of arguments. It reads back like any stuck application. */
    private static final class Partial extends Applied {
        private final Fix fix;
        private final int count;

        Partial(Fix fix, Value function, Value argument, int count) {
            super(function, argument);
            this.fix = fix;
            this.count = count;
        }

        @Override
        public Value apply(Value a, int depth) {
            if (count + 1 < fix.arity) {
                return new Partial(fix, this, a, count + 1);
            }
            if (!Reviver.isRigid(Reviver.upToDate(a))) {
                return new Applied(this, a);
            }
            Value[] arguments = new Value[fix.arity + 1];
            arguments[0] = fix;
            arguments[fix.arity] = a;
            for (Value rest = this; rest instanceof Partial partial; rest = partial.function) {
                arguments[partial.count] = partial.argument;
            }
            return Calls.apply(fix.body, arguments, 0, depth);
        }
    }
}
