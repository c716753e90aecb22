package dev.jnbe.runtime.spi;

import dev.jnbe.runtime.term.Flat;
import dev.jnbe.runtime.term.TypeExpr;
import dev.jnbe.runtime.text.Place;
import dev.jnbe.runtime.text.Problem;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A query of a source, with its names resolved.
 *
 * @param other the right side of an assertion
 * @param type the type that is written after a {@code long} query
 * @param rec whether its result prints in the notation of {@code .rec} files
 * @param source which of the sources given to the compiler holds it
 * @param rest what follows a term of the binary λ-calculus in its file
 * @param warnings finds the free variables that are probably slips
 */
public record Question(
        Kind kind,
        Flat term,
        @Nullable Flat other,
        @Nullable TypeExpr type,
        boolean strict,
        boolean eta,
        boolean rec,
        int source,
        Place place,
        @Nullable ByteBuffer rest,
        Supplier<List<Problem>> warnings) {
    /** What is asked. */
    public enum Kind {
        NORMALISE,
        LONG,
        ASSERT_EQUAL,
        ASSERT_DIFFERENT
    }
}
