package dev.jnbe.runtime.link;

import dev.jnbe.runtime.call.Body;
import dev.jnbe.runtime.domain.Frame;
import dev.jnbe.runtime.value.Data;
import dev.jnbe.runtime.value.Value;
import org.jspecify.annotations.Nullable;

/** The code of a declared name. Unless a subclass says otherwise, it is reached through its unit's entries. */
public class Declared extends Body {
    public final Symbol symbol;

    public Declared(Symbol symbol) {
        this.symbol = symbol;
    }

    /** A constructor of a source. Its class is made at its first use, and it needs no entry. */
    public static Declared constructor(Symbol symbol, String simpleClassName) {
        return new Declared(symbol) {
            private volatile @Nullable Data sample;

            @Override
            public Value call(Value[] fields, int depth) {
                Data known = sample;
                if (known == null) {
                    known = (Data) symbol.unit().instance(simpleClassName);
                    sample = known;
                }
                return fields.length == 0 ? known : known.with(packed(fields));
            }
        };
    }

    @Override
    public final int arity() {
        return symbol.arity();
    }

    @Override
    public final String binder(int position) {
        return symbol.binder(position);
    }

    @Override
    public Value call(Value[] arguments, int depth) {
        return symbol.unit().entries(symbol.index()).call(symbol.index(), packed(arguments), depth);
    }

    /** A call that looks at the same positions of its arguments however hot the function is. */
    public Value interpret(Value[] arguments) {
        return call(arguments, 0);
    }

    /** The arguments as bytecode takes them. */
    protected final Value[] packed(Value[] arguments) {
        return symbol.heading().isWide() ? new Value[] {Frame.of(arguments)} : arguments;
    }
}
