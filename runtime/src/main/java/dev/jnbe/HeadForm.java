package dev.jnbe;

import dev.jnbe.runtime.domain.Symbol;
import dev.jnbe.runtime.eval.Engine;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * A term in head normal form: {@code \x1 … xn. head a1 … am}. The binders stand in the head and the arguments as free
 * variables, with names that clash with no others. It is immutable.
 *
 * <p>The arguments are evaluated only on request. Each request evaluates the term afresh, down to that argument,
 * and has the limits of the {@link Evaluator} that made this.
 */
public final class HeadForm {
    /** What the head is. */
    public enum Kind {
        /** One of the binders, or a free variable. */
        VARIABLE,
        /** A constructor. */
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
    private final Term root;
    private final int[] path;
    private final Engine.Top top;

    HeadForm(Evaluator evaluator, Term root, int[] path, Engine.Top top) {
        this.evaluator = evaluator;
        this.root = root;
        this.path = path;
        this.top = top;
    }

    /** {@return the names that the leading λs bind} */
    public List<String> binders() {
        return List.copyOf(top.binders());
    }

    /** {@return what the head is} */
    public Kind kind() {
        Symbol symbol = top.symbol();
        if (symbol == null) {
            return top.integer() != null ? Kind.INTEGER : top.fix() ? Kind.FIX : Kind.CASE;
        }
        return symbol.isFree() ? Kind.VARIABLE : symbol.heading().isConstructor() ? Kind.CONSTRUCTOR : Kind.CALL;
    }

    /** {@return the name of a head that is a variable, a constructor or a call; an operator's is its spelling} */
    public Optional<String> name() {
        Symbol symbol = top.symbol();
        return symbol == null ? Optional.empty() : Optional.of(symbol.name());
    }

    /** {@return the value of a head that is an integer} */
    public Optional<BigInteger> integer() {
        return Optional.ofNullable(top.integer());
    }

    /** {@return how many arguments the head has} */
    public int argumentCount() {
        return top.arguments();
    }

    /**
     * {@return the head normal form of an argument}
     *
     * @param index counted from 0
     */
    public HeadForm argument(int index) {
        return evaluator.headForm(root, pathTo(index));
    }

    /**
     * {@return the normal form of an argument}
     *
     * @param index counted from 0
     */
    public Term normaliseArgument(int index) {
        return evaluator.normalise(root, pathTo(index));
    }

    private int[] pathTo(int index) {
        int[] longer = Arrays.copyOf(path, path.length + 1);
        longer[path.length] = Objects.checkIndex(index, argumentCount());
        return longer;
    }
}
