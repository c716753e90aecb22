package dev.jnbe.dedukti;

import dev.jnbe.dedukti.kernel.Symbol;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The symbols of one module in one world. */
final class Namespace {
    private final Map<String, Symbol> symbols = new HashMap<>();
    private final Set<Symbol> hidden = new HashSet<>();

    @Nullable
    Symbol find(String name) {
        return symbols.get(name);
    }

    boolean owns(Symbol symbol) {
        return symbols.get(symbol.name.text()) == symbol;
    }

    boolean isPrivate(Symbol symbol) {
        return hidden.contains(symbol);
    }

    void add(Symbol symbol, boolean isPrivate) {
        symbols.put(symbol.name.text(), symbol);
        if (isPrivate) {
            hidden.add(symbol);
        }
    }
}
