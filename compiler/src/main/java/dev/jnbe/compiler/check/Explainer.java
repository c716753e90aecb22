package dev.jnbe.compiler.check;

import dev.jnbe.compiler.resolve.Definition;
import dev.jnbe.runtime.domain.Linkage;
import dev.jnbe.runtime.domain.Symbol;
import dev.jnbe.runtime.eval.QueryCompiler;
import dev.jnbe.runtime.term.Flat;
import dev.jnbe.runtime.text.Problem;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Says why calls are stuck. */
public final class Explainer {
    /** Finds the source of a declared name. */
    public interface Sources {
        /** Null if it comes from a jar or from the prelude. */
        @Nullable
        Definition of(Symbol symbol);
    }

    private Explainer() {}

    public static List<Problem> explain(Flat normalForm, Linkage linkage, Sources sources, QueryCompiler compiler) {
        return List.of();
    }
}
