package dev.jnbe.runtime.link;

import dev.jnbe.runtime.domain.Frame;
import dev.jnbe.runtime.domain.Reviver;
import dev.jnbe.runtime.value.Value;

/** A call of a function, symbol or operator that no clause or rule reduces. */
public final class StuckCall extends Value {
    public final Symbol symbol;

    /** When it was found stuck, by {@link Reviver#now}. */
    public final int time = Reviver.now();

    /** The first argument, or the frame of them all if there are more than two. */
    private final Value first;

    private final Value second;

    public StuckCall(Symbol symbol, Value first, Value second) {
        super(symbol.tag);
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
        }
        return position == 0 ? first : second;
    }
}
