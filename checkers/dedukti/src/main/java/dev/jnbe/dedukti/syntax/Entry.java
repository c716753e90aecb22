package dev.jnbe.dedukti.syntax;

import dev.jnbe.dedukti.kernel.Rule;
import dev.jnbe.dedukti.kernel.Symbol;
import dev.jnbe.dedukti.kernel.Term;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What an item of a file says, with its names resolved. */
public sealed interface Entry {
    /** What progress reports call the item. */
    String title();

    /** A symbol without a body. */
    record Declaration(String title, boolean isPrivate, Symbol.Kind kind, Term type) implements Entry {}

    /** {@code defac}, or with a neutral element, {@code defacu}. */
    record Associative(
            String title,
            boolean isPrivate,
            Term domain,
            Term type,
            @Nullable Term neutral) implements Entry {}

    /** {@code def}, or if it is opaque, {@code thm}. */
    record Definition(
            String title,
            boolean isPrivate,
            boolean opaque,
            @Nullable Term type,
            Term body) implements Entry {}

    /** All that stand before one dot. */
    record Rules(String title, List<Rule> rules) implements Entry {}

    /** {@code #EVAL}, or for the type, {@code #INFER}. */
    record Evaluation(String title, boolean ofType, boolean weak, Term term) implements Entry {}

    /** {@code left : right}, or {@code left == right}. */
    record Test(String title, boolean asserted, boolean negated, boolean ofType, Term left, Term right)
            implements Entry {}

    /** {@code #PRINT}. */
    record Print(String title, String text) implements Entry {}

    /** Reading it has done all that there is to do. */
    record Directive(String title) implements Entry {}
}
