package dev.jnbe.runtime.workspace;

import dev.jnbe.runtime.value.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A workspace's term. The machine walks it as it is, so a checker can evaluate any subterm without preparing it. */
public abstract sealed class Syntax {
    /** How many variables have to be bound around it. */
    public final int scope;

    private Syntax(int scope) {
        this.scope = scope;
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
            int scope = function.scope;
            for (Syntax argument : arguments) {
                scope = Math.max(scope, argument.scope);
            }
            if (function instanceof Apply inner) {
                Syntax[] all = Arrays.copyOf(inner.arguments, inner.arguments.length + arguments.length);
                System.arraycopy(arguments, 0, all, inner.arguments.length, arguments.length);
                return new Apply(scope, inner.function, all);
            }
            return arguments.length == 0 ? function : new Apply(scope, function, arguments);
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
        }

        @Override
        public List<Syntax> parts() {
            return List.of(value, body);
        }
    }
}
