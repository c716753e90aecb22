package dev.jnbe.runtime.workspace;

import dev.jnbe.runtime.value.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A workspace's term. The machine walks it as it is, so a checker can evaluate any subterm without preparing it. */
public abstract sealed class Syntax {
    /** A term with fewer nodes is evaluated again sooner than its value is looked up. */
    private static final int LARGE = 64;

    /** How many variables have to be bound around it. */
    public final int scope;

    /** Its nodes as a tree, up to {@link #LARGE}. */
    private byte weight = 1;

    /** Of how many terms a large one is a part, up to 2. Threads may race on it, since it only saves work. */
    private byte uses;

    private Syntax(int scope) {
        this.scope = scope;
    }

    /** Whether it is large, and may be met more than once in one environment. */
    final boolean isShared() {
        return uses > 1;
    }

    final void contain(Syntax part) {
        weight = (byte) Math.min(LARGE, weight + part.weight);
        if (part.weight == LARGE && part.uses < 2) {
            part.uses++;
            if (part.isShared() && part instanceof Apply apply) {
                // A longer application copies these.
                for (Syntax inner : apply.parts()) {
                    inner.uses = (byte) (inner.weight == LARGE ? 2 : 0);
                }
            }
        }
    }

    public List<Syntax> parts() {
        return List.of();
    }

    /** A de Bruijn index. */
    public static final class Index extends Syntax {
        public final int index;

        public Index(int index) {
            super(index + 1);
            this.index = index;
        }
    }

    /** A global, or any other value. */
    public static final class Known extends Syntax {
        public final Value value;

        public Known(Value value) {
            super(0);
            this.value = value;
        }
    }

    /** It has at least one argument, and its function is no application. */
    public static final class Apply extends Syntax {
        public final Syntax function;
        public final Syntax[] arguments;

        private Apply(int scope, Syntax function, Syntax[] arguments) {
            super(scope);
            this.function = function;
            this.arguments = arguments;
        }

        /** Takes the array over. */
        public static Syntax of(Syntax function, Syntax... arguments) {
            if (arguments.length == 0) {
                return function;
            }
            Syntax whole = joined(function, arguments);
            whole.contain(function);
            for (Syntax argument : arguments) {
                whole.contain(argument);
            }
            return whole;
        }

        private static Syntax joined(Syntax function, Syntax[] arguments) {
            int scope = function.scope;
            for (Syntax argument : arguments) {
                scope = Math.max(scope, argument.scope);
            }
            if (function instanceof Apply inner) {
                Syntax[] all = Arrays.copyOf(inner.arguments, inner.arguments.length + arguments.length);
                System.arraycopy(arguments, 0, all, inner.arguments.length, arguments.length);
                return new Apply(scope, inner.function, all);
            }
            return new Apply(scope, function, arguments);
        }

        @Override
        public List<Syntax> parts() {
            List<Syntax> parts = new ArrayList<>(List.of(function));
            Collections.addAll(parts, arguments);
            return parts;
        }
    }

    /** A λ, which counts its applications and is compiled when they are many. */
    public static final class Lambda extends Syntax {
        public final String binder;
        public final Syntax body;
        int heat;

        @Nullable
        Hot compiled;

        public Lambda(String binder, Syntax body) {
            super(Math.max(0, body.scope - 1));
            this.binder = binder;
            this.body = body;
            contain(body);
        }

        /** The binder as {@link Closure#binders} can hold it. */
        public String name() {
            return binder.isEmpty() ? "x" : binder.replace(' ', '_');
        }

        @Override
        public List<Syntax> parts() {
            return List.of(body);
        }
    }

    /** Bytecode for a λ: a function that takes the values of these free variables first. */
    public record Hot(Value maker, List<Integer> indices) {}

    /** Only the body sees the variable. */
    public static final class Let extends Syntax {
        public final String binder;
        public final Syntax value;
        public final Syntax body;

        public Let(String binder, Syntax value, Syntax body) {
            super(Math.max(value.scope, body.scope - 1));
            this.binder = binder;
            this.value = value;
            this.body = body;
            contain(value);
            contain(body);
        }

        @Override
        public List<Syntax> parts() {
            return List.of(value, body);
        }
    }
}
