package dev.jnbe.cli.run;

import dev.jnbe.Evaluator;
import dev.jnbe.LimitException;
import dev.jnbe.Query;
import dev.jnbe.Term;
import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;

/** Words the failure of an assertion. Its sides may have huge normal forms or none, so showing them is bounded. */
final class FailedAssertion {
    private static final int MAX_SIZE = 10_000;
    private static final int MAX_CHARACTERS = 400;
    private static final int CONTEXT = 40;
    private static final String TOO_LARGE = "(too large to show)";
    private static final String UNFINISHED = "(no normal form found quickly)";
    private static final Duration MAX_TIME = Duration.ofMillis(500);

    private FailedAssertion() {}

    static String describe(Evaluator evaluator, Query query, List<Term> sides, Term.Notation notation)
            throws IOException {
        Evaluator bounded = evaluator.withMaxSize(MAX_SIZE).withTimeout(MAX_TIME);
        String left = show(bounded, sides.get(0), notation);
        if (query.kind() == Query.Kind.ASSERT_DIFFERENT) {
            return "assertion failed: the sides are convertible\n    both: " + cut(left, 0);
        }
        String right = show(bounded, sides.get(1), notation);
        int difference =
                Arrays.mismatch(left.codePoints().toArray(), right.codePoints().toArray());
        // Long sides may begin alike, so both are shown from a little before they differ.
        int start = difference < MAX_CHARACTERS - CONTEXT ? 0 : difference - CONTEXT;
        boolean alike = difference < 0 && !left.equals(TOO_LARGE) && !left.equals(UNFINISHED);
        return "assertion failed: the sides are not convertible\n    left:  " + cut(left, start) + "\n    right: "
                + cut(right, start)
                + (alike
                        ? "\n    They print alike because the program declares a name of the prelude again; `std.fst` and `std.snd` are the prelude's."
                        : "");
    }

    private static String cut(String text, int start) {
        String rest = start == 0 ? text : "... " + text.substring(text.offsetByCodePoints(0, start));
        boolean fits = rest.codePointCount(0, rest.length()) <= MAX_CHARACTERS;
        return fits ? rest : rest.substring(0, rest.offsetByCodePoints(0, MAX_CHARACTERS)) + " ...";
    }

    private static String show(Evaluator bounded, Term side, Term.Notation notation) throws IOException {
        StringBuilder text = new StringBuilder();
        try {
            bounded.print(bounded.normalise(side), notation, text);
        } catch (LimitException reached) {
            return reached.limit() == LimitException.Limit.SIZE ? TOO_LARGE : UNFINISHED;
        }
        return text.toString();
    }
}
