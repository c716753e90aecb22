package dev.jnbe;

import static java.util.Objects.requireNonNull;

import dev.jnbe.runtime.control.Budget;
import dev.jnbe.runtime.graph.Graphs;
import dev.jnbe.runtime.term.Flat;
import dev.jnbe.runtime.term.Printer;
import dev.jnbe.runtime.term.RecPrinter;
import dev.jnbe.runtime.term.Spelling;
import java.io.IOException;
import java.util.Optional;

/** Prints a term within a budget, and carries the output's failure out of the run. */
final class Printing extends CallersWork<Optional<IOException>> {
    private final Term term;
    private final Term.Notation notation;
    private final Spelling spelling;
    private final Appendable out;

    Printing(Term term, Term.Notation notation, Spelling spelling, Appendable out) {
        this.spelling = spelling;
        this.term = term;
        this.notation = requireNonNull(notation);
        this.out = out;
    }

    void print(Budget budget) throws IOException {
        Optional<IOException> failure = perform(budget);
        if (failure.isPresent()) {
            throw failure.get();
        }
    }

    @Override
    Optional<IOException> onCallersThread() {
        Flat tree = Graphs.tree(term.graph());
        try {
            if (notation == Term.Notation.REC) {
                RecPrinter.print(tree, out);
            } else {
                Printer.print(tree, notation == Term.Notation.LEVEL_NAMES, spelling, out);
            }
            return Optional.empty();
        } catch (IOException failure) {
            return Optional.of(failure);
        }
    }
}
