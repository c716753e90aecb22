package dev.jnbe.compiler.check;

import dev.jnbe.compiler.resolve.Resolved;
import dev.jnbe.runtime.domain.Linkage;
import dev.jnbe.runtime.eval.QueryCompiler;
import dev.jnbe.runtime.text.Problem;
import java.util.List;

/** Finds the warnings about a program that has no errors. */
public final class Checker {
    private Checker() {}

    /** The linkage holds the program's units, compiled lazily, and metered unless it imports a jar. */
    public static List<Problem> warnings(Resolved program, Linkage linkage, QueryCompiler compiler) {
        return List.of();
    }
}
