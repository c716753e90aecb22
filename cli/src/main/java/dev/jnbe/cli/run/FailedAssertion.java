package dev.jnbe.cli.run;

import dev.jnbe.Evaluator;
import dev.jnbe.LimitException;
import dev.jnbe.Query;
import dev.jnbe.Term;
import java.io.IOException;
import java.time.Duration;

/** Words the failure of an assertion. Its sides may have huge normal forms or none, so showing them is bounded. */
final class FailedAssertion {
    private static final int MAX_SIZE = 10_000;
    private static final int MAX_CHARACTERS = 400;
    private static final Duration MAX_TIME = Duration.ofMillis(500);

    private FailedAssertion() {}

    static String describe(Evaluator evaluator, Query query, Term.Notation notation) throws IOException {
        Evaluator bounded = evaluator.withMaxSize(MAX_SIZE).withTimeout(MAX_TIME);
        String left = show(bounded, query.terms().get(0), notation);
        if (query.kind() == Query.Kind.ASSERT_DIFFERENT) {
            return "assertion failed: the sides are convertible\n    both: " + left;
        }
        String right = show(bounded, query.terms().get(1), notation);
        return "assertion failed: the sides are not convertible\n    left:  " + left + "\n    right: " + right;
    }

    private static String show(Evaluator bounded, Term side, Term.Notation notation) throws IOException {
        StringBuilder text = new StringBuilder();
        try {
            bounded.print(bounded.normalise(side), notation, text);
        } catch (LimitException reached) {
            return reached.limit() == LimitException.Limit.SIZE
                    ? "(too large to show)"
                    : "(no normal form found quickly)";
        }
        boolean fits = text.codePointCount(0, text.length()) <= MAX_CHARACTERS;
        return fits ? text.toString() : text.substring(0, text.offsetByCodePoints(0, MAX_CHARACTERS)) + " ...";
    }
}
