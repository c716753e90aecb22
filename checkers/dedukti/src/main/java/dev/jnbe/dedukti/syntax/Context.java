package dev.jnbe.dedukti.syntax;

import dev.jnbe.dedukti.kernel.Symbol;

/** What the parser needs from outside its file. The methods may throw {@link Refusal}. */
public interface Context {
    /** Whether the file's own module has such a symbol so far. */
    boolean declares(String name);

    /** A symbol of the file's own module. */
    Symbol symbol(int place, String name);

    /** A symbol of a module, which is loaded if need be. */
    Symbol symbol(int place, String module, String name);

    void load(int place, String module);

    void warn(int place, String message);
}
