package dev.jnbe.dedukti.kernel;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A rewrite rule that has not been checked yet.
 *
 * @param variables the free variables of all its terms, by index
 */
public record Rule(List<Variable> variables, Term left, Term right) {
    /**
     * A pattern variable. Each {@code _} and each {@code {t}} is one too.
     *
     * @param annotation the type that the user has given it
     * @param guard the {@code t} of a {@code {t}}
     */
    public record Variable(
            String name,
            @Nullable Term annotation,
            @Nullable Term guard) {}
}
