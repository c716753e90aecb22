package dev.jnbe;

import static java.util.Objects.requireNonNull;

import dev.jnbe.runtime.control.Budget;
import dev.jnbe.runtime.term.Printer;
import dev.jnbe.runtime.term.RecPrinter;
import java.io.IOException;
import java.util.Optional;

/** Prints a term once, although work may start again: it skips what an earlier attempt has passed on. */
final class Printing extends Work<Optional<IOException>> implements Appendable {
    private final Term term;
    private final Term.Notation notation;
    private final Appendable out;
    private long written;
    private long position;
    private boolean abandoned;

    Printing(Term term, Term.Notation notation, Appendable out) {
        this.term = term;
        this.notation = requireNonNull(notation);
        this.out = out;
    }

    void print(Budget budget) throws IOException {
        try {
            Optional<IOException> failure = perform(budget);
            if (failure.isPresent()) {
                throw failure.get();
            }
        } finally {
            abandon();
        }
    }

    /** A worker that has run out of time must not write after its caller has gone on. */
    private synchronized void abandon() {
        abandoned = true;
    }

    @Override
    public Optional<IOException> get() {
        position = 0;
        try {
            if (notation == Term.Notation.REC) {
                RecPrinter.print(term.flat(), this);
            } else {
                Printer.print(term.flat(), notation == Term.Notation.LEVEL_NAMES, this);
            }
            return Optional.empty();
        } catch (IOException failure) {
            return Optional.of(failure);
        }
    }

    @Override
    public synchronized Appendable append(CharSequence text) throws IOException {
        long skipped = written - position;
        position += text.length();
        if (position > written && !abandoned) {
            out.append(skipped == 0 ? text : text.subSequence((int) skipped, text.length()));
            written = position;
        }
        return this;
    }

    @Override
    public Appendable append(CharSequence text, int start, int end) throws IOException {
        return append(text.subSequence(start, end));
    }

    @Override
    public Appendable append(char character) throws IOException {
        return append(String.valueOf(character));
    }
}
