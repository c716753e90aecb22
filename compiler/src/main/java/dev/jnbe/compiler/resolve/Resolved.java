package dev.jnbe.compiler.resolve;

import dev.jnbe.compiler.load.Loader;
import dev.jnbe.compiler.load.SourceFile;
import dev.jnbe.runtime.term.Expr;
import dev.jnbe.runtime.term.Item;
import java.util.List;

/**
 * The sources with all their names resolved.
 *
 * @param queries those of the sources that were given, in order
 */
public record Resolved(Loader.Loaded loaded, Declarations declarations, List<Query> queries) {
    /** A query, its file, which of the given sources that is, and the occurrences of its free variables. */
    public record Query(Item item, SourceFile file, int source, List<Expr.Name> free) {}
}
