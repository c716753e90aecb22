package dev.jnbe;

import dev.jnbe.runtime.spi.Toolchain;
import dev.jnbe.runtime.term.Head;
import dev.jnbe.runtime.term.TypeExpr;
import dev.jnbe.runtime.text.Names;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An immutable type. Types are equal if they are written alike. */
public final class Type {
    /** The forms of a type. */
    public enum Kind {
        /** {@code Int}, a data type with its arguments as parts, or a type variable. A pair type is {@code Pair}. */
        NAMED,
        /** The parts are the parameter and the result. */
        FUNCTION
    }

    final TypeExpr expr;

    Type(TypeExpr expr) {
        this.expr = expr;
    }

    /**
     * {@return the type in a text} This needs the artifact {@code jnbe-compiler}.
     *
     * @param text a type of the {@code .lam} language
     * @throws InputException if it is not
     */
    public static Type parse(String text) {
        Toolchain toolchain = Toolchains.required();
        return new Work<Type>() {
            @Override
            public Type get() {
                return new Type(toolchain.parseType(text));
            }
        }.perform();
    }

    /**
     * {@return {@code Int}, a data type or a type variable}
     *
     * @param name in lower case for a variable
     * @param arguments those of a data type
     */
    public static Type named(String name, Type... arguments) {
        List<TypeExpr> exprs = new ArrayList<>();
        for (Type argument : arguments) {
            exprs.add(argument.expr);
        }
        if (name.equals(Head.PAIR) && exprs.size() == 2) {
            return new Type(new TypeExpr.Tuple(exprs.get(0), exprs.get(1), 0));
        }
        return new Type(new TypeExpr.Named(Names.checked(name), exprs, 0));
    }

    /**
     * {@return {@code from -> to}}
     *
     * @param from the type of the parameter
     * @param to the type of the result
     */
    public static Type function(Type from, Type to) {
        return new Type(new TypeExpr.Arrow(from.expr, to.expr, 0));
    }

    /** {@return which form this type has} */
    public Kind kind() {
        return expr instanceof TypeExpr.Arrow ? Kind.FUNCTION : Kind.NAMED;
    }

    /** {@return the name of a named type, or {@code ->} for a function type} */
    public String name() {
        if (expr instanceof TypeExpr.Tuple) {
            return Head.PAIR;
        }
        return expr instanceof TypeExpr.Named named ? named.name() : expr instanceof TypeExpr.Arrow ? "->" : "_";
    }

    /** {@return the types just below this one; see {@link Kind}} */
    public List<Type> parts() {
        if (expr instanceof TypeExpr.Arrow arrow) {
            return List.of(new Type(arrow.from()), new Type(arrow.to()));
        } else if (expr instanceof TypeExpr.Tuple tuple) {
            return List.of(new Type(tuple.first()), new Type(tuple.second()));
        }
        return expr instanceof TypeExpr.Named named
                ? named.arguments().stream().map(Type::new).toList()
                : List.of();
    }

    @Override
    @SuppressWarnings("exports") // Users do not need the nullness marks.
    public boolean equals(@Nullable Object other) {
        return other instanceof Type that && toString().equals(that.toString());
    }

    @Override
    public int hashCode() {
        return toString().hashCode();
    }

    /** {@return the type in the {@code .lam} language} */
    @Override
    public String toString() {
        // The methods of Object must work on an interrupted thread too.
        boolean interrupted = false;
        try {
            while (true) {
                interrupted |= Thread.interrupted();
                try {
                    return text();
                } catch (LimitException reached) {
                    if (reached.limit() != LimitException.Limit.INTERRUPTED) {
                        throw reached;
                    }
                }
            }
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private String text() {
        return new Work<String>() {
            @Override
            public String get() {
                return expr.text();
            }
        }.perform();
    }
}
