package dev.jnbe.types;

import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.jnbe.Evaluator;
import dev.jnbe.InputException;
import dev.jnbe.JnbeCompiler;
import dev.jnbe.Program;
import dev.jnbe.Query;
import dev.jnbe.Term;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/** Compiles and runs small sources for the tests of types. */
final class Programs {
    private Programs() {}

    static Program compile(String source) {
        return JnbeCompiler.create().compile(source);
    }

    /** The results of the program's `long` queries, with level names. */
    static List<String> longForms(Program program) {
        List<String> results = new ArrayList<>();
        for (Query query : program.queries()) {
            Evaluator evaluator = program.evaluator().forQuery(query);
            Term term = query.terms().get(0);
            Term result =
                    query.type().map(type -> evaluator.longForm(term, type)).orElseGet(() -> evaluator.longForm(term));
            StringBuilder text = new StringBuilder();
            try {
                evaluator.print(result, Term.Notation.LEVEL_NAMES, text);
            } catch (IOException impossible) {
                throw new UncheckedIOException(impossible);
            }
            results.add(text.toString());
        }
        return results;
    }

    static String longForm(Program program, String query) {
        return longForms(program.extend("long " + query)).get(0);
    }

    static String typeOf(Program program, String term) {
        return program.evaluator().infer(program.parse(term)).toString();
    }

    /** Each diagnostic of a refused source, as {@code line:column message}. */
    static List<String> refusal(Program base, String source) {
        return assertThrows(InputException.class, () -> base.extend(source)).diagnostics().stream()
                .map(found -> found.line() + ":" + found.column() + " " + found.message())
                .toList();
    }

    static List<String> refusal(String source) {
        return refusal(compile(""), source);
    }
}
