package example.spark;

import dev.jnbe.Evaluator;
import dev.jnbe.InputException;
import dev.jnbe.LimitException;
import dev.jnbe.Program;
import dev.jnbe.Term;
import java.io.IOException;
import java.io.Serializable;
import java.time.Duration;
import java.util.List;

/**
 * What has become of one line.
 *
 * @param normalForms the normal form, or none if the line has not reached one
 */
record Row(long line, String status, String text, List<Term> normalForms) implements Serializable {
    /** A larger result is written with a {@code let} for each part that it repeats. */
    private static final long LARGEST_SPELLED_OUT = 10_000;

    static Row of(long line, String term, Program program, Duration timeout) throws IOException {
        Evaluator evaluator = program.evaluator().withTimeout(timeout);
        try {
            Term result = evaluator.normalise(program.parse(term));
            Term shown = result.size() <= LARGEST_SPELLED_OUT ? result : evaluator.share(result);
            StringBuilder text = new StringBuilder();
            evaluator.print(shown, Term.Notation.SOURCE_NAMES, text);
            return new Row(line, "ok", text.toString(), List.of(result));
        } catch (InputException refused) {
            return new Row(line, "error", refused.diagnostics().get(0).message(), List.of());
        } catch (LimitException reached) {
            if (reached.limit() == LimitException.Limit.INTERRUPTED) {
                // Spark is cancelling the task, which says nothing about the term.
                throw reached;
            }
            return new Row(line, "limit", reached.limit().name(), List.of());
        }
    }

    String tabSeparated() {
        return line + "\t" + status + "\t" + text;
    }
}
