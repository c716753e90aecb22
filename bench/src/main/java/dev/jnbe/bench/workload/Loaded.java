package dev.jnbe.bench.workload;

import dev.jnbe.Evaluator;
import dev.jnbe.Input;
import dev.jnbe.JnbeCompiler;
import dev.jnbe.Program;
import dev.jnbe.Query;
import dev.jnbe.Strategy;
import dev.jnbe.Term;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** A compiled query, ready to be asked again and again. */
public record Loaded(Evaluator evaluator, List<Term> terms) {
    static final String HOLDS = "holds";

    /** All queries of a file. */
    public static List<Loaded> all(Path file) {
        Program program = JnbeCompiler.create().compile(file);
        return program.queries().stream().map(query -> of(program, query)).toList();
    }

    /** One query on the declarations of a file. */
    public static Loaded of(Path file, Strategy strategy, String query) {
        Program program =
                JnbeCompiler.create().withStrategy(strategy).compile(List.of(Input.of(file), Input.of("query", query)));
        return of(program, program.queries().get(program.queries().size() - 1));
    }

    private static Loaded of(Program program, Query query) {
        return new Loaded(program.evaluator().forQuery(query), query.terms());
    }

    /** The normal form, or nothing for an assertion. Throws if an assertion does not hold. */
    public Optional<Term> ask() {
        if (terms.size() == 1) {
            return Optional.of(evaluator.normalise(terms.get(0)));
        }
        if (!evaluator.convertible(terms.get(0), terms.get(1))) {
            throw new IllegalStateException("not convertible: " + terms);
        }
        return Optional.empty();
    }

    /** Asks, and spells the result: an atom as itself, and anything larger by its size. */
    public String answer() {
        return ask().map(term -> term.size() == 1 ? term.toString() : "size " + term.size())
                .orElse(HOLDS);
    }
}
