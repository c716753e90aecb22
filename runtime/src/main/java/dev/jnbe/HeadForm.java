package dev.jnbe;

import dev.jnbe.runtime.domain.Big;
import dev.jnbe.runtime.domain.Fix;
import dev.jnbe.runtime.domain.Str;
import dev.jnbe.runtime.eval.Spine;
import dev.jnbe.runtime.link.Symbol;
import dev.jnbe.runtime.text.Strings;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * A term in head normal form: {@code \x1 … xn. head a1 … am}. The binders stand in the head and the arguments as free
 * variables, with names that clash with no others. It is immutable.
 *
 * <p>The arguments are evaluated only on request. No part is evaluated twice, unless a limit has been reached. Each
 * request has the limits of the {@link Evaluator} that made this.
 */
public final class HeadForm {
    /** What the head is. */
    public enum Kind {
        /** One of the binders, or a free variable. */
        VARIABLE,
        /** A constructor, or a {@link HeadForm#string string}. */
        CONSTRUCTOR,
        /** An integer. */
        INTEGER,
        /** A function, symbol or operator that no clause or rule reduces. */
        CALL,
        /** A fixpoint that does not unfold. */
        FIX,
        /** A {@code case} or {@code if} that takes no branch. */
        CASE
    }

    private final Evaluator evaluator;
    private final Spine spine;

    HeadForm(Evaluator evaluator, Spine spine) {
        this.evaluator = evaluator;
        this.spine = spine;
    }

    /** {@return the names that the leading λs bind} */
    public List<String> binders() {
        return spine.binders();
    }

    /** {@return what the head is} */
    public Kind kind() {
        if (spine.head() instanceof Str) {
            return Kind.CONSTRUCTOR;
        }
        if (!(spine.head() instanceof Symbol symbol)) {
            return Big.isInteger(spine.head()) ? Kind.INTEGER : spine.head() instanceof Fix ? Kind.FIX : Kind.CASE;
        }
        return symbol.isFree() ? Kind.VARIABLE : symbol.heading().isConstructor() ? Kind.CONSTRUCTOR : Kind.CALL;
    }

    /** {@return the name of a head that is a variable, a constructor or a call; an operator's or a string's is its spelling} */
    public Optional<String> name() {
        if (spine.head() instanceof Str string) {
            return Optional.of(Strings.quoted(string.text()));
        }
        return spine.head() instanceof Symbol symbol ? Optional.of(symbol.name()) : Optional.empty();
    }

    /** {@return the value of a head that is an integer} */
    public Optional<BigInteger> integer() {
        return Big.isInteger(spine.head()) ? Optional.of(Big.valueOf(spine.head())) : Optional.empty();
    }

    /** {@return the characters of a head that is a string} */
    public Optional<String> string() {
        return spine.head() instanceof Str string ? Optional.of(string.text()) : Optional.empty();
    }

    /** {@return how many arguments the head has} */
    public int argumentCount() {
        return spine.argumentCount();
    }

    /**
     * {@return the head normal form of an argument}
     *
     * @param index counted from 0
     */
    public HeadForm argument(int index) {
        return evaluator.argument(spine, Objects.checkIndex(index, argumentCount()));
    }

    /**
     * {@return the normal form of an argument}
     *
     * @param index counted from 0
     */
    public Term normaliseArgument(int index) {
        return evaluator.normaliseArgument(spine, Objects.checkIndex(index, argumentCount()));
    }
}
