package dev.jnbe.cli.run;

import dev.jnbe.Term;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The result that the prompt calls {@code it}. */
public final class LastResult {
    public static final String NAME = "it";

    private @Nullable Term result;
    private boolean wanted;

    /** Says whether the next query means the result by that name. */
    public void offer(boolean wanted) {
        this.wanted = wanted;
    }

    public Optional<Term> result() {
        return Optional.ofNullable(result);
    }

    public void keep(@Nullable Term result) {
        this.result = result;
    }

    /** The term with the result for its name. */
    public Term boundIn(Term term) {
        return wanted && result != null ? Term.lambda(NAME, term).apply(result) : term;
    }
}
