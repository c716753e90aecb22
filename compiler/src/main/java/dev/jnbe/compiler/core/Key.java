package dev.jnbe.compiler.core;

import static java.util.Objects.requireNonNull;

import dev.jnbe.runtime.link.Symbol;
import dev.jnbe.runtime.term.Scalar;
import dev.jnbe.runtime.value.Tags;
import org.jspecify.annotations.Nullable;

/** What an arm of a switch looks for. Its methods are written out because a record's are slow to link. */
public record Key(Kind kind, @Nullable Symbol symbol, Scalar scalar) {
    private static final Scalar NONE = Scalar.of(0);

    /** Any stuck application. */
    public static final Key APPLIED = new Key(Kind.APPLIED, null, NONE);

    /** The kinds of head. */
    public enum Kind {
        CONSTRUCTOR,
        SCALAR,
        CALL,
        APPLIED
    }

    /** A constructor, or a stuck call of anything else. */
    public static Key of(Symbol symbol) {
        return new Key(symbol.heading().isConstructor() ? Kind.CONSTRUCTOR : Kind.CALL, symbol, NONE);
    }

    public static Key of(Scalar scalar) {
        return new Key(Kind.SCALAR, null, scalar);
    }

    public Symbol head() {
        return requireNonNull(symbol);
    }

    public int arity() {
        return symbol != null ? symbol.arity() : kind == Kind.APPLIED ? 2 : 0;
    }

    public boolean isStuck() {
        return kind == Kind.CALL || kind == Kind.APPLIED;
    }

    /** The tag of the values that it finds. */
    public int tag() {
        if (symbol != null) {
            return kind == Kind.CONSTRUCTOR ? symbol.heading().tag() : symbol.tag;
        }
        return kind == Kind.APPLIED ? Tags.APPLIED : scalar.isSmall() ? Tags.SMALL : Tags.BIG;
    }

    /** What {@link Primitive#IS_KEY_BELOW} compares. */
    public int rank() {
        return tag() == Tags.SMALL
                ? scalar.integer().intValue()
                : scalar.isString() ? scalar.string().hashCode() : tag();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Key key && kind == key.kind && symbol == key.symbol && scalar.equals(key.scalar);
    }

    @Override
    public int hashCode() {
        return symbol != null ? symbol.name().hashCode() : scalar.hashCode();
    }

    @Override
    public String toString() {
        return symbol != null ? symbol.name() : kind == Kind.APPLIED ? "@" : scalar.toString();
    }
}
