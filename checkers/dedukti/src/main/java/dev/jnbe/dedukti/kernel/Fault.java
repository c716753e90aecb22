package dev.jnbe.dedukti.kernel;

import dev.jnbe.Env;
import dev.jnbe.Value;
import java.util.List;

/** What the kernel has against a term or a rule, as data. It is thrown, unless it is a warning. */
public final class Fault extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** What is wrong with the {@link #term}, and what {@link #values} then holds. */
    public enum Kind {
        /** The expected type, and the type that it has. */
        MISMATCH,
        /** It is a λ's annotation; the domain that was expected, and its own value. */
        WRONG_DOMAIN,
        /** It is a pattern variable's annotation; the type that the variable got, and its own value. */
        WRONG_ANNOTATION,
        /** Its type, which is no product. */
        NOT_A_FUNCTION,
        /** It is a λ; the expected type, which is no product. */
        UNEXPECTED_LAMBDA,
        /** Its type, which is no sort. */
        NOT_A_TYPE,
        /** Its type is {@code Kind}, and it is the body of a λ or of a definition. */
        UNEXPECTED_KIND,
        UNTYPED_LAMBDA,
        HEAD_IS_NO_SYMBOL,
        HEAD_IS_STATIC,
        HEAD_NEEDS_OPERANDS,
        NOT_A_PATTERN,
        /** It is an argument of a pattern variable. */
        NOT_A_DISTINCT_BOUND_VARIABLE,
        /** It is a pattern variable that occurs with another number of arguments too. */
        UNEQUAL_ARITIES,
        NOT_ON_THE_LEFT,
        TOO_FEW_ARGUMENTS,
        /** It is a pattern variable or a guard; its type, which mentions a variable that is not in scope for it. */
        TYPE_OUT_OF_SCOPE,
        /** It is a left side; the two sides of an equation by which a variable's type would contain that variable. */
        CIRCULAR_TYPES,
        /** A warning about a left side; the two sides of an equation. */
        NEVER_HOLDS,
        /** A warning: it is a definition in a left side, which is always unfolded before any rule is tried. */
        NEVER_MATCHES
    }

    public final Kind kind;
    public final transient Term term;

    /** The term's free variables. */
    public final transient Env scope;

    public final transient List<Value> values;

    Fault(Kind kind, Term term, Env scope, Value... values) {
        super(kind.name(), null, false, false);
        this.kind = kind;
        this.term = term;
        this.scope = scope;
        this.values = List.of(values);
    }
}
