package dev.jnbe.runtime.trace;

import dev.jnbe.runtime.call.Invocation;
import dev.jnbe.runtime.domain.Big;
import dev.jnbe.runtime.domain.Fix;
import dev.jnbe.runtime.domain.Small;
import dev.jnbe.runtime.domain.Str;
import dev.jnbe.runtime.domain.Variable;
import dev.jnbe.runtime.link.Declared;
import dev.jnbe.runtime.link.StuckCall;
import dev.jnbe.runtime.link.Symbol;
import dev.jnbe.runtime.term.Flat;
import dev.jnbe.runtime.term.FlatBuilder;
import dev.jnbe.runtime.term.Operator;
import dev.jnbe.runtime.term.Scalar;
import dev.jnbe.runtime.value.Applied;
import dev.jnbe.runtime.value.Closure;
import dev.jnbe.runtime.value.Counted;
import dev.jnbe.runtime.value.Data;
import dev.jnbe.runtime.value.Thunk;
import dev.jnbe.runtime.value.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Writes the top of a value as far as it is known, and evaluates nothing. */
final class Glimpse {
    private static final int MAX_NODES = 24;
    private static final int MAX_INTEGER_BITS = 200;
    private static final int MAX_STRING_LENGTH = 80;
    private static final String OMITTED = "...";

    private final FlatBuilder out;
    private int room = MAX_NODES;

    private Glimpse(FlatBuilder out) {
        this.out = out;
    }

    static void write(Value value, FlatBuilder out) {
        new Glimpse(out).write(value);
    }

    private void write(Value given) {
        Value value = given instanceof Thunk thunk ? thunk.peek() : given;
        if (--room < 0) {
            out.head(OMITTED, false);
        } else if (value instanceof Counted run) {
            // Its field may be a thunk of cells that have not been made yet.
            call(Symbol.of(run), List.of(run.count() > 1 ? run.drop(1) : run.field(0)));
        } else if (value instanceof Data data) {
            List<Value> fields = new ArrayList<>();
            for (int i = 0; i < data.arity(); i++) {
                fields.add(data.field(i));
            }
            call(Symbol.of(data), fields);
        } else if (value instanceof StuckCall stuck) {
            List<Value> arguments = new ArrayList<>();
            for (int i = 0; i < stuck.symbol.arity(); i++) {
                arguments.add(stuck.argument(i));
            }
            call(stuck.symbol, arguments);
        } else if (value instanceof Invocation delayed && delayed.callee() instanceof Declared callee) {
            call(callee.symbol, Arrays.asList(delayed.arguments()).subList(0, callee.arity()));
        } else if (value instanceof Applied applied) {
            out.apply();
            write(applied.function);
            write(applied.argument);
        } else {
            atom(value);
        }
    }

    private void call(Symbol symbol, List<Value> arguments) {
        Operator operator = symbol.operator();
        if (operator != null) {
            out.add(Flat.OPERATION, operator.ordinal());
        } else {
            for (int i = 0; i < arguments.size(); i++) {
                out.apply();
            }
            atom(symbol);
        }
        for (Value argument : arguments) {
            write(argument);
        }
    }

    private void atom(Value value) {
        if (value instanceof Symbol symbol) {
            out.head(symbol.name(), symbol.heading().builtin());
        } else if (value instanceof Small small) {
            out.integer(small.value);
        } else if (value instanceof Big big && big.value.bitLength() <= MAX_INTEGER_BITS) {
            out.scalar(Scalar.of(big.value));
        } else if (value instanceof Str string && string.length() <= MAX_STRING_LENGTH) {
            out.scalar(Scalar.of(string.text()));
        } else if (value instanceof Variable variable) {
            out.head(variable.level == Integer.MAX_VALUE ? "<variable>" : "x" + variable.level, false);
        } else if (value instanceof Closure || value instanceof Fix) {
            out.head("<function>", false);
        } else {
            out.head(value instanceof Thunk ? "_" : OMITTED, false);
        }
    }
}
