package dev.jnbe.runtime.interpreter;

import static dev.jnbe.runtime.value.Thunk.pass;

import dev.jnbe.runtime.call.Body;
import dev.jnbe.runtime.call.Gather;
import dev.jnbe.runtime.call.Invocation;
import dev.jnbe.runtime.constant.Constant;
import dev.jnbe.runtime.domain.Calls;
import dev.jnbe.runtime.domain.Fix;
import dev.jnbe.runtime.domain.Frame;
import dev.jnbe.runtime.domain.Small;
import dev.jnbe.runtime.link.Arithmetic;
import dev.jnbe.runtime.link.Symbol;
import dev.jnbe.runtime.term.Operator;
import dev.jnbe.runtime.value.Tags;
import dev.jnbe.runtime.value.Value;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * A node of interpreted code. Each call and each thunk has a frame of its own, and a slot is emptied at its last use, so
 * the interpreter keeps no more alive than bytecode does. Any result may be a thunk.
 */
abstract class Op {
    abstract Value eval(Value[] frame, int depth);

    /** Works backwards: takes the slots that are read after this node, and adds those that it reads. */
    void markLastUses(BitSet live) {}

    static void markLastUses(Op[] ops, BitSet live) {
        for (int i = ops.length - 1; i >= 0; i--) {
            ops[i].markLastUses(live);
        }
    }

    static Value[] evalAll(Op[] ops, int from, Value[] frame) {
        Value[] values = new Value[ops.length - from];
        for (int i = 0; i < values.length; i++) {
            values[i] = argument(ops[from + i], frame);
        }
        return values;
    }

    /** Variables and constants are so common that they are worth a test before the virtual call. */
    static Value argument(Op op, Value[] frame) {
        return op instanceof Local local
                ? local.read(frame)
                : op instanceof Known known ? known.value : op.eval(frame, 0);
    }

    static final class Known extends Op {
        final Value value;

        /** The code of a closed λ. */
        final @Nullable Routine routine;

        Known(Value value) {
            this(value, null);
        }

        Known(Value value, @Nullable Routine routine) {
            this.value = value;
            this.routine = routine;
        }

        @Override
        Value eval(Value[] frame, int depth) {
            return value;
        }
    }

    static final class Local extends Op {
        final int slot;
        private boolean last;

        Local(int slot) {
            this.slot = slot;
        }

        Value read(Value[] frame) {
            Value value = frame[slot];
            if (last) {
                clear(frame, slot);
            }
            return value;
        }

        @Override
        Value eval(Value[] frame, int depth) {
            return read(frame);
        }

        @Override
        void markLastUses(BitSet live) {
            last = !live.get(slot);
            live.set(slot);
        }
    }

    static void clear(@Nullable Value[] frame, int slot) {
        frame[slot] = null;
    }

    static final class Fetch extends Op {
        private final Constant constant;
        private final boolean strict;

        Fetch(Constant constant, boolean strict) {
            this.constant = constant;
            this.strict = strict;
        }

        @Override
        Value eval(Value[] frame, int depth) {
            return strict ? constant.evaluated() : constant.get();
        }
    }

    /** A node that evaluates all its parts, from left to right. */
    abstract static class Compound extends Op {
        final Op[] parts;

        Compound(Op... parts) {
            this.parts = parts;
        }

        @Override
        final void markLastUses(BitSet live) {
            markLastUses(parts, live);
        }
    }

    static final class Force extends Compound {
        Force(Op op) {
            super(op);
        }

        @Override
        Value eval(Value[] frame, int depth) {
            return parts[0].eval(frame, 0).forced();
        }
    }

    /** A closure, or for a routine without parameters a thunk. */
    static final class Capture extends Op {
        private final Routine routine;

        /** The slots that it captures; the complement of one that it reads for the last time. */
        private final int[] sources;

        Capture(Routine routine, int[] sources) {
            this.routine = routine;
            this.sources = sources;
        }

        @Override
        Value eval(Value[] frame, int depth) {
            return routine.close(sources, frame);
        }

        @Override
        void markLastUses(BitSet live) {
            for (int i = 0; i < sources.length; i++) {
                int slot = sources[i];
                sources[i] = live.get(slot) ? slot : ~slot;
                live.set(slot);
            }
        }
    }

    static final class Construct extends Compound {
        private final Body constructor;

        Construct(Body constructor, Op[] fields) {
            super(fields);
            this.constructor = constructor;
        }

        @Override
        Value eval(Value[] frame, int depth) {
            return constructor.call(evalAll(parts, 0, frame), 0);
        }
    }

    /** It yields a thunk of the call. So a tail call takes no stack, and conversion can look at the arguments. */
    static final class Call extends Compound {
        private final Body function;

        Call(Body function, Op[] arguments) {
            super(arguments);
            this.function = function;
        }

        @Override
        Value eval(Value[] frame, int depth) {
            return new Invocation(function, evalAll(parts, 0, frame));
        }
    }

    /** The parts are an unknown function and its arguments. */
    @SuppressWarnings("AssignmentExpression") // See Thunk.pass.
    static final class Apply extends Compound {
        Apply(Op[] parts) {
            super(parts);
        }

        @Override
        Value eval(Value[] frame, int depth) {
            Op[] all = parts;
            Value function = argument(all[0], frame).forced();
            if (function instanceof Gather closure && closure.hidesCall()) {
                return closure.applyOpenly(evalAll(all, 1, frame), depth);
            }
            return switch (all.length) {
                case 2 -> pass(function, function = Frame.EMPTY).apply(argument(all[1], frame), depth);
                case 3 ->
                    pass(function, function = Frame.EMPTY)
                            .apply(argument(all[1], frame), argument(all[2], frame), depth);
                case 4 ->
                    pass(function, function = Frame.EMPTY)
                            .apply(argument(all[1], frame), argument(all[2], frame), argument(all[3], frame), depth);
                default -> Calls.handOver(pass(function, function = Frame.EMPTY), evalAll(all, 1, frame), depth);
            };
        }
    }

    /** An operator without rules. It yields a thunk of the call while it awaits an operand, so conversion can look at that. */
    static final class OperateOpenly extends Compound {
        private final Symbol symbol;
        private final boolean lazy;

        OperateOpenly(Symbol symbol, Op left, Op right, boolean lazy) {
            super(left, right);
            this.symbol = symbol;
            this.lazy = lazy;
        }

        @Override
        Value eval(Value[] frame, int depth) {
            Value[] operands = evalAll(parts, 0, frame);
            boolean cheap = operands[0] instanceof Small && operands[1] instanceof Small;
            boolean awaits = operands[0].tag == Tags.THUNK || operands[1].tag == Tags.THUNK;
            return awaits || (lazy && !cheap)
                    ? new Invocation(symbol.body(), operands)
                    : symbol.body().call(operands, depth);
        }
    }

    /** An operator that has no rules. A lazy one computes only if that is cheaper than its thunk. */
    static final class Operate extends Compound {
        private final Operator operator;
        private final boolean lazy;

        Operate(Operator operator, Op left, Op right, boolean lazy) {
            super(left, right);
            this.operator = operator;
            this.lazy = lazy;
        }

        @Override
        Value eval(Value[] frame, int depth) {
            return lazy
                    ? Arithmetic.lazily(operator, argument(parts[0], frame), argument(parts[1], frame))
                    : Arithmetic.operate(
                            operator,
                            argument(parts[0], frame).forced(),
                            argument(parts[1], frame).forced());
        }
    }

    static final class MakeFix extends Compound {
        private final int arity;

        MakeFix(Op body, int arity) {
            super(body);
            this.arity = arity;
        }

        @Override
        Value eval(Value[] frame, int depth) {
            return new Fix(parts[0].eval(frame, 0), arity);
        }
    }

    /** A chain of lets. */
    static final class Let extends Op {
        private final int[] slots;
        private final Op[] values;
        private final Op body;
        private final BitSet unused = new BitSet();

        Let(int[] slots, Op[] values, Op body) {
            this.slots = slots;
            this.values = values;
            this.body = body;
        }

        @Override
        Value eval(Value[] frame, int depth) {
            for (int i = 0; i < slots.length; i++) {
                frame[slots[i]] = argument(values[i], frame);
                if (unused.get(i)) {
                    clear(frame, slots[i]);
                }
            }
            return body.eval(frame, depth);
        }

        @Override
        void markLastUses(BitSet live) {
            body.markLastUses(live);
            for (int i = slots.length - 1; i >= 0; i--) {
                unused.set(i, !live.get(slots[i]));
                live.clear(slots[i]);
                values[i].markLastUses(live);
            }
        }
    }
}
