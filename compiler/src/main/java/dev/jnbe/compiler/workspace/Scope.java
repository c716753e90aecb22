package dev.jnbe.compiler.workspace;

import static java.util.Objects.requireNonNull;

import dev.jnbe.runtime.domain.Frame;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The bindings of a term's indices. */
final class Scope {
    static final Scope EMPTY = new Scope(null, null, null, null);

    /** The innermost inlined symbol in whose right sides the term stands. */
    final RuleTranslator.@Nullable Expansion expansion;

    private final @Nullable Binding last;
    private final @Nullable Scope outer;

    /** Of a scope without bindings of its own: gives those of all indices. */
    private final @Nullable IntFunction<Binding> free;

    private Scope(
            @Nullable Binding last,
            @Nullable Scope outer,
            @Nullable IntFunction<Binding> free,
            RuleTranslator.@Nullable Expansion expansion) {
        this.last = last;
        this.outer = outer;
        this.free = free;
        this.expansion = expansion;
    }

    static Scope of(IntFunction<Binding> free) {
        return new Scope(null, null, free, null);
    }

    static Scope of(RuleTranslator.@Nullable Expansion expansion) {
        return new Scope(null, null, null, expansion);
    }

    /** That of a closure of the workspace. */
    static Scope of(Frame env) {
        return of(new IntFunction<>() {
            @Override
            public Binding apply(int index) {
                return Binding.of(env.fromEnd(index));
            }
        });
    }

    Scope with(Binding binding) {
        return new Scope(binding, this, null, expansion);
    }

    Binding get(int index) {
        Scope scope = this;
        int rest = index;
        for (; scope.outer != null && rest > 0; rest--) {
            scope = scope.outer;
        }
        return scope.last != null ? scope.last : requireNonNull(scope.free).apply(rest);
    }
}
