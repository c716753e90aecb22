package dev.jnbe.runtime.eval;

import dev.jnbe.runtime.domain.Linkage;
import dev.jnbe.runtime.domain.Symbol;
import dev.jnbe.runtime.term.Flat;

/** Compiles a query that has proved hot. */
public interface QueryCompiler {
    /** A function without parameters that evaluates the term. It must not refer to the term itself. */
    Symbol compile(Flat term, Linkage linkage, boolean strict);
}
