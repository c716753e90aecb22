package dev.jnbe.compiler.types;

import dev.jnbe.compiler.resolve.Definition;
import dev.jnbe.runtime.text.Problem;
import dev.jnbe.runtime.types.Scheme;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What checking has found out about a definition.
 *
 * @param scheme its type; one that fits everywhere if there is none, so that a fault is reported once
 * @param problems the faults in its own text
 * @param mentions the definitions that its clauses and rules mention
 * @param cause the first fault in it or in what it reaches, if there is one
 */
record Verdict(
        Scheme scheme,
        List<Problem> problems,
        List<Definition> mentions,
        @Nullable Problem cause) {}
