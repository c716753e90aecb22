package dev.jnbe.lean.kernel;

import dev.jnbe.Value;
import dev.jnbe.lean.term.Name;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The type of a variable, or of two values that conversion compares. Few are ever needed, so each is worked out on demand. */
final class LazyType {
    /** What is known, without the type itself, about whether all its values are equal. */
    enum Relevance {
        /** It is a proposition, or a structure without fields. */
        IRRELEVANT,
        RELEVANT,
        /** It is no proposition, but it may be a structure without fields. */
        NO_PROOF,
        UNKNOWN
    }

    /** Nothing is known, but the types of the parts may be. */
    static final LazyType UNKNOWN = new LazyType(Relevance.UNKNOWN, null, null, null, Name.ANONYMOUS);

    /** No equality by type applies: the values are types themselves, or they may have different types. */
    static final LazyType UNTYPED = new LazyType(Relevance.RELEVANT, null, null, null, Name.ANONYMOUS);

    final Relevance relevance;

    /** That of the variable whose tag this is. */
    final Name name;

    /** Of the second part of a Π, which is a function to types. */
    final @Nullable Value familyDomain;

    private @Nullable Value value;
    private @Nullable Supplier<@Nullable Value> source;

    private LazyType(
            Relevance relevance,
            @Nullable Value value,
            @Nullable Supplier<@Nullable Value> source,
            @Nullable Value familyDomain,
            Name name) {
        this.relevance = relevance;
        this.value = value;
        this.source = source;
        this.familyDomain = familyDomain;
        this.name = name;
    }

    static LazyType of(Name variable, Value type) {
        return new LazyType(Relevance.UNKNOWN, type, null, null, variable);
    }

    static LazyType from(Relevance relevance, Supplier<@Nullable Value> source) {
        return new LazyType(relevance, null, source, null, Name.ANONYMOUS);
    }

    static LazyType familyOver(Value domain) {
        return new LazyType(Relevance.RELEVANT, null, null, domain, Name.ANONYMOUS);
    }

    /** Null if it cannot be worked out. */
    @Nullable
    Value value() {
        if (source != null) {
            value = source.get();
            source = null;
        }
        return value;
    }

    @Override
    public String toString() {
        return name.toString();
    }
}
