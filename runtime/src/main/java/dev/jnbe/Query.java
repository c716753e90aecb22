package dev.jnbe;

import static java.util.Objects.requireNonNull;

import dev.jnbe.runtime.spi.Question;
import dev.jnbe.runtime.term.Flat;
import dev.jnbe.runtime.term.TypeExpr;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;

/** A query that stands in a source. Run it with {@link Evaluator#forQuery}. It is immutable. */
public final class Query {
    /** What is asked. */
    public enum Kind {
        /** {@code term}: the normal form. */
        NORMALISE,
        /** {@code long term}: the η-long normal form. */
        LONG,
        /** {@code assert a = b}. */
        ASSERT_EQUAL,
        /** {@code assert a <> b}. */
        ASSERT_DIFFERENT
    }

    final Question question;
    private final Input input;

    Query(Question question, Input input) {
        this.question = question;
        this.input = input;
    }

    /** {@return what is asked} */
    public Kind kind() {
        return Kind.valueOf(question.kind().name());
    }

    /** {@return the term, or the two sides of an assertion} */
    public List<Term> terms() {
        Flat other = question.other();
        return other == null ? List.of(new Term(question.term())) : List.of(new Term(question.term()), new Term(other));
    }

    /** {@return the type that is written after a {@code long} query} */
    public Optional<Type> type() {
        TypeExpr type = question.type();
        return type == null ? Optional.empty() : Optional.of(new Type(type));
    }

    /** {@return the source that it stands in} */
    public Input input() {
        return input;
    }

    /**
     * {@return what follows the term in a file of the binary λ-calculus; nothing for any other query} A filter reads it
     * before its input. In a packed file it starts after the term's last byte. In a {@code .blc} file it is the
     * remaining text, without its white space if all else in it is bits.
     */
    public byte[] trailingBytes() {
        ByteBuffer rest = question.rest();
        if (rest == null) {
            return new byte[0];
        }
        byte[] bytes = new byte[rest.remaining()];
        rest.get(rest.position(), bytes);
        return bytes;
    }

    /**
     * {@return warnings about free variables that are probably slips} They are applied names that the standard library
     * has, and names that only a later binding of a {@code let} defines. Each call looks for them anew.
     */
    public List<Diagnostic> warnings() {
        return new Work<List<Diagnostic>>() {
            @Override
            public List<Diagnostic> get() {
                return Diagnostic.of(question.warnings().get());
            }
        }.perform();
    }

    /** {@return the notation of its source, for printing its result} */
    public Term.Notation notation() {
        return question.rec() ? Term.Notation.REC : Term.Notation.SOURCE_NAMES;
    }

    /**
     * {@return an error that points to this query, for when it fails}
     *
     * @param message what to say
     */
    public Diagnostic error(String message) {
        return new Diagnostic(Diagnostic.Severity.ERROR, question.place(), requireNonNull(message));
    }
}
