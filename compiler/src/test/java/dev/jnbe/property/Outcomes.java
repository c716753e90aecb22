package dev.jnbe.property;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.jnbe.Diagnostic;
import dev.jnbe.Evaluator;
import dev.jnbe.Input;
import dev.jnbe.InputException;
import dev.jnbe.JnbeCompiler;
import dev.jnbe.Program;
import dev.jnbe.Query;
import dev.jnbe.Term;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/** What a user sees of a source, through the public API. */
public final class Outcomes {
    private Outcomes() {}

    /** The results of its queries. An assertion gives {@code holds} or {@code fails}. */
    public static List<String> results(JnbeCompiler compiler, Input input) {
        Program program = compiler.compile(List.of(input));
        List<String> results = new ArrayList<>();
        for (Query query : program.queries()) {
            Evaluator evaluator = program.evaluator().forQuery(query).withTimeout(Route.PATIENCE);
            List<Term> terms = query.terms();
            if (terms.size() == 2) {
                boolean equal = evaluator.convertible(terms.get(0), terms.get(1));
                results.add(equal == (query.kind() == Query.Kind.ASSERT_EQUAL) ? "holds" : "fails");
            } else {
                results.add(printed(evaluator.normalise(terms.get(0)), query.notation()));
            }
        }
        return results;
    }

    public static List<String> results(Input input) {
        return results(JnbeCompiler.create(), input);
    }

    static String printed(Term term, Term.Notation notation) {
        StringBuilder text = new StringBuilder();
        try {
            JnbeCompiler.create().compile("").evaluator().print(term, notation, text);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text.toString();
    }

    public static List<Diagnostic> errors(Input input) {
        return assertThrows(InputException.class, () -> JnbeCompiler.create().compile(List.of(input)))
                .diagnostics();
    }

    /** The {@code line:column} of each error. */
    public static List<String> places(Input input) {
        return errors(input).stream()
                .map(error -> error.line() + ":" + error.column())
                .toList();
    }

    public static void assertOneError(Input input, String place, String mention) {
        List<Diagnostic> errors = errors(input);
        assertEquals(List.of(place), places(input), errors::toString);
        assertTrue(errors.get(0).message().contains(mention), errors::toString);
    }
}
