package dev.jnbe.compiler.core;

import static java.util.Objects.requireNonNull;

import dev.jnbe.runtime.link.Symbol;
import dev.jnbe.runtime.value.Tags;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** What an arm of a switch looks for. Its methods are written out because a record's are slow to link. */
public record Key(Kind kind, @Nullable Symbol symbol, BigInteger integer) {
    /** Any stuck application. */
    public static final Key APPLIED = new Key(Kind.APPLIED, null, BigInteger.ZERO);

    /** The kinds of head. */
    public enum Kind {
        CONSTRUCTOR,
        INTEGER,
        CALL,
        APPLIED
    }

    /** A constructor, or a stuck call of anything else. */
    public static Key of(Symbol symbol) {
        return new Key(symbol.heading().isConstructor() ? Kind.CONSTRUCTOR : Kind.CALL, symbol, BigInteger.ZERO);
    }

    public static Key of(BigInteger integer) {
        return new Key(Kind.INTEGER, null, integer);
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
        return kind == Kind.APPLIED ? Tags.APPLIED : integer.bitLength() < Long.SIZE ? Tags.SMALL : Tags.BIG;
    }

    /** What {@link Primitive#IS_KEY_BELOW} compares. */
    public int rank() {
        return tag() == Tags.SMALL ? integer.intValue() : tag();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Key key && kind == key.kind && symbol == key.symbol && integer.equals(key.integer);
    }

    @Override
    public int hashCode() {
        return symbol != null ? symbol.name().hashCode() : integer.hashCode();
    }

    @Override
    public String toString() {
        return symbol != null ? symbol.name() : kind == Kind.APPLIED ? "@" : integer.toString();
    }
}
