package dev.jnbe.dedukti.kernel;

import dev.jnbe.Core;
import dev.jnbe.Value;

/** A global with its type. Only a {@link Signature} makes one. */
public final class Symbol {
    /** How a symbol may reduce. */
    public enum Kind {
        /** Never; theorems are of this kind too. */
        STATIC,
        /** By rules, which the user claims to keep it injective. */
        INJECTIVE,
        /** By rules. */
        DEFINABLE,
        /** By rules, which match modulo associativity and commutativity. */
        ASSOCIATIVE,
        /** To its body. */
        DEFINITION
    }

    /** What a symbol is called. The kernel only hands it back. */
    public record Name(String module, String text) {}

    public final Name name;
    final Value value;
    final Core core;
    final Value type;
    private final Kind kind;

    Symbol(Name name, Kind kind, Value value, Value type) {
        this.name = name;
        this.kind = kind;
        this.value = value;
        this.core = Core.of(value);
        this.type = type;
    }

    boolean isDefinition() {
        return kind == Kind.DEFINITION;
    }

    boolean isAssociative() {
        return kind == Kind.ASSOCIATIVE;
    }

    boolean mayHaveRules() {
        return kind != Kind.STATIC;
    }

    boolean isInjective() {
        return kind == Kind.STATIC || kind == Kind.INJECTIVE;
    }
}
