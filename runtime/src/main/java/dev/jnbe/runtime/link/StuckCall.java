package dev.jnbe.runtime.link;

import dev.jnbe.runtime.domain.Frame;
import dev.jnbe.runtime.domain.Reviver;
import dev.jnbe.runtime.value.Value;
import org.jspecify.annotations.Nullable;

/** A call of a function, symbol or operator that no clause or rule reduces. */
public final class StuckCall extends Value {
    public final Symbol symbol;

    /** When it was found stuck, by {@link Reviver#now}. */
    public final int time;

    /** The first argument, or the frame of them all if there are more than two, or the {@link Operands}. */
    private final Value first;

    private final Value second;

    public StuckCall(Symbol symbol, Value first, Value second) {
        this(symbol, first, second, Reviver.now());
    }

    /** Of a symbol with laws. Its arguments are the first operand and the call of the others. */
    public StuckCall(Symbol symbol, Operands operands, int time) {
        this(symbol, operands, operands, time);
    }

    private StuckCall(Symbol symbol, Value first, Value second, int time) {
        super(symbol.tag);
        this.time = time;
        this.symbol = symbol;
        this.first = first;
        this.second = second;
    }

    /** Without arguments it is the symbol itself. */
    public static Value of(Symbol symbol, Value[] arguments) {
        if (arguments.length > 2) {
            Frame all = Frame.of(arguments);
            return new StuckCall(symbol, all, all);
        }
        return arguments.length == 0 ? symbol : new StuckCall(symbol, arguments[0], arguments[arguments.length - 1]);
    }

    public Value argument(int position) {
        if (first instanceof Frame all) {
            return all.get(position);
        } else if (first instanceof Operands operands) {
            return position == 0 ? operands.first() : operands.others(time);
        }
        return position == 0 ? first : second;
    }

    /** Null unless the symbol has laws. */
    public @Nullable Operands operands() {
        return first instanceof Operands operands ? operands : null;
    }
}
