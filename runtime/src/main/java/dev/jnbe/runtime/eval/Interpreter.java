package dev.jnbe.runtime.eval;

import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.domain.Big;
import dev.jnbe.runtime.domain.Calls;
import dev.jnbe.runtime.domain.Deferred;
import dev.jnbe.runtime.domain.Fix;
import dev.jnbe.runtime.domain.Frame;
import dev.jnbe.runtime.domain.Gather;
import dev.jnbe.runtime.domain.Heat;
import dev.jnbe.runtime.domain.Linkage;
import dev.jnbe.runtime.domain.Shape;
import dev.jnbe.runtime.domain.Small;
import dev.jnbe.runtime.domain.StuckCase;
import dev.jnbe.runtime.domain.Symbol;
import dev.jnbe.runtime.term.Flat;
import dev.jnbe.runtime.text.Place;
import dev.jnbe.runtime.text.Refusal;
import dev.jnbe.runtime.value.Closure;
import dev.jnbe.runtime.value.Thunk;
import dev.jnbe.runtime.value.Value;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Evaluates a term directly: a query until it proves hot, or one that is handed to a jar with no compiler. */
@SuppressWarnings("AssignmentExpression") // See Thunk.pass.
final class Interpreter {
    private final Flat term;
    private final Value[] links;
    private final Linkage linkage;
    private final boolean strict;
    private final Heat heat;
    private @Nullable Map<Integer, Shape> shapes;

    /** The links say what each of the term's heads stands for. */
    Interpreter(Flat term, Value[] links, Linkage linkage, boolean strict, Heat heat) {
        this.term = term;
        this.links = links;
        this.linkage = linkage;
        this.strict = strict;
        this.heat = heat;
    }

    Value evaluate() {
        return eval(0, Frame.EMPTY, 0);
    }

    private Value eval(int start, Frame outer, int depth) {
        int position = start;
        Frame frame = outer;
        while (true) {
            heat.step();
            switch (term.kind(position)) {
                case Flat.VARIABLE -> {
                    return frame.get(term.operand(position));
                }
                case Flat.APPLY, Flat.HEAD -> {
                    return application(position, frame, depth);
                }
                case Flat.SMALL -> {
                    return new Small(term.operand(position));
                }
                case Flat.BIG -> {
                    return Big.of(term.integer(position));
                }
                case Flat.LAMBDA -> {
                    return new Abstraction(position, position + 1, 1, frame);
                }
                case Flat.FIX -> {
                    int count = term.operand(position);
                    return new Fix(new Abstraction(position + 1, position + 1 + count, count, frame), count - 1);
                }
                case Flat.OPERATION -> {
                    Value[] operands = {eval(position + 1, frame, 0), eval(term.end(position + 1), frame, 0)};
                    return linkage.operator(term.operator(position)).call(operands, depth + 1);
                }
                case Flat.LET -> {
                    Suspension value = new Suspension(position + 1, frame);
                    frame = frame.with(value);
                    value.frame = frame;
                    position = term.end(position + 1);
                }
                case Flat.CASE -> {
                    return match(position, frame, depth);
                }
                default -> throw new Refusal(Place.NOWHERE, "a pattern's variable stands outside a pattern");
            }
        }
    }

    private Value application(int position, Frame frame, int depth) {
        int head = position;
        while (term.kind(head) == Flat.APPLY) {
            head++;
        }
        int count = head - position;
        int next = term.end(head);
        Value function;
        if (term.kind(head) != Flat.HEAD) {
            function = eval(head, frame, 0);
        } else if (!(links[term.operand(head)] instanceof Symbol symbol)
                || !(symbol.heading().hasCode() || symbol.heading().isConstructor())) {
            function = links[term.operand(head)];
        } else if (symbol.constant() != null) {
            function = symbol.constant().get();
        } else if (count < symbol.arity()) {
            function = new Gather(symbol, Frame.EMPTY, heat);
        } else {
            Value[] arguments = new Value[symbol.arity()];
            next = arguments(next, frame, symbol.strictParameters(), arguments);
            count -= arguments.length;
            function = symbol.call(arguments, count == 0 ? depth + 1 : 0);
        }
        if (count == 0) {
            return function;
        }
        Value[] arguments = new Value[count];
        arguments(next, frame, 0, arguments);
        return Calls.apply(function, arguments, 0, depth + 1);
    }

    /** Fills the array from the terms that start here, and returns the position after them. */
    private int arguments(int start, Frame frame, int strictMask, Value[] arguments) {
        int position = start;
        for (int i = 0; i < arguments.length; i++) {
            if (strict || (i < Integer.SIZE && (strictMask >> i & 1) != 0)) {
                arguments[i] = eval(position, frame, 0).forced();
            } else {
                arguments[i] = isImmediate(position) ? eval(position, frame, 0) : new Suspension(position, frame);
            }
            position = term.end(position);
        }
        return position;
    }

    private boolean isImmediate(int position) {
        int kind = term.kind(position);
        return kind != Flat.APPLY && kind <= Flat.LAMBDA;
    }

    private Value match(int position, Frame frame, int depth) {
        Shape shape = shape(position);
        Value scrutinee = strict ? eval(position + 1, frame, 0) : new Suspension(position + 1, frame);
        Frame branches = Frame.EMPTY;
        boolean blocked = false;
        int pattern = term.end(position + 1);
        for (int i = 0; i < shape.branchCount(); i++) {
            int body = term.end(pattern);
            Value[] variables = new Value[shape.variableCount(i)];
            Matching.Outcome outcome =
                    blocked ? Matching.Outcome.BLOCKED : Matching.match(shape.pattern(i), scrutinee, variables);
            if (outcome == Matching.Outcome.MATCHES) {
                Frame inner = frame;
                for (Value variable : variables) {
                    inner = inner.with(variable);
                }
                return eval(body, inner, depth);
            }
            blocked = outcome == Matching.Outcome.BLOCKED;
            branches = branches.with(new Abstraction(pattern, body, variables.length, frame));
            pattern = term.end(body);
        }
        return new StuckCase(shape, scrutinee, branches);
    }

    private Shape shape(int position) {
        if (shapes == null) {
            shapes = new HashMap<>();
        }
        Shape shape = shapes.get(position);
        if (shape == null) {
            shape = new Shape(term, position, links);
            shapes.put(position, shape);
        }
        return shape;
    }

    /** A λ, or the body of a fixpoint or branch, that still has to bind so many variables. */
    private final class Abstraction extends Closure {
        private final int binder;
        private final int body;
        private final int missing;
        private final Frame frame;

        Abstraction(int binder, int body, int missing, Frame frame) {
            this.binder = binder;
            this.body = body;
            this.missing = missing;
            this.frame = frame;
        }

        @Override
        public int arity() {
            return 1;
        }

        @Override
        public String binders() {
            return term.binderName(binder);
        }

        @Override
        public Value apply(Value a, int depth) {
            if (missing > 1) {
                return new Abstraction(binder + 1, body, missing - 1, frame.with(a));
            }
            if (depth > MAX_DEPTH) {
                return new Deferred(this, a);
            }
            if (linkage.isMetered()) {
                Run.current().burn();
            }
            return eval(body, missing == 0 ? frame : frame.with(a), depth + 1);
        }
    }

    private final class Suspension extends Thunk {
        private final int position;
        private Frame frame;

        Suspension(int position, Frame frame) {
            this.position = position;
            this.frame = frame;
        }

        @Override
        protected Value compute() {
            return eval(position, (Frame) pass(frame, frame = Frame.EMPTY), 0);
        }
    }
}
