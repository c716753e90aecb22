package dev.jnbe.runtime.workspace;

import dev.jnbe.runtime.domain.Frame;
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

    /** A bit for each index that it uses. The highest stands for all from there on. */
    long uses() {
        return 0;
    }

    /** False if the term is sure not to use this variable. */
    public final boolean mayUse(int index) {
        return index < scope && (uses() >> Math.min(index, Long.SIZE - 1) & 1) != 0;
    }

    /** Whether the interpreter has evaluated it, or for a λ its body. */
    public final boolean hasRun() {
        Syntax body = this;
        while (body instanceof Lambda || body instanceof Let) {
            body = body instanceof Lambda lambda ? lambda.body : ((Let) body).body;
        }
        return !(body instanceof Apply apply) || apply.evaluated;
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

        @Override
        long uses() {
            return 1L << Math.min(index, Long.SIZE - 1);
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

    /** A term with parts. */
    public abstract static sealed class Compound extends Syntax {
        /** A term with fewer nodes is evaluated again sooner than its value is looked up. */
        private static final int LARGE = 32;

        @Nullable
        Memo memo;

        private long uses;

        /** Its nodes as a tree, up to {@link #LARGE}. */
        private byte weight = 1;

        /** Of how many terms a large one is a part, up to 2. Threads may race on it, since it only saves work. */
        private byte wholes;

        private Compound(int scope) {
            super(scope);
        }

        @Override
        final long uses() {
            return uses;
        }

        public final boolean isLarge() {
            return weight == LARGE;
        }

        /** Whether it is large, and may be met more than once with the same variables. */
        public final boolean isShared() {
            return wholes > 1;
        }

        final void contain(Syntax part, boolean underBinder) {
            uses |= underBinder ? part.uses() >> 1 : part.uses();
            weight = (byte) Math.min(LARGE, weight + (part instanceof Compound large ? large.weight : 1));
            if (part instanceof Compound large && large.weight == LARGE && large.wholes < 2 && ++large.wholes == 2) {
                // A longer application copies the parts of a shorter one.
                for (Syntax inner : part instanceof Apply ? part.parts() : List.<Syntax>of()) {
                    if (inner instanceof Compound other && other.weight == LARGE) {
                        other.wholes = 2;
                    }
                }
            }
        }

        /** Whether two environments have the very same values for the variables that it uses. */
        final boolean isSameIn(Frame one, Frame other) {
            Frame left = one;
            Frame right = other;
            long rest = uses;
            for (int index = 0; index < scope && rest != 0 && left != right; index++) {
                if ((rest & 1) != 0 && left.fromEnd(0) != right.fromEnd(0)) {
                    return false;
                }
                left = left.withoutLast();
                right = right.withoutLast();
                rest >>= 1;
            }
            return true;
        }
    }

    /** It has at least one argument, and its function is no application. */
    public static final class Apply extends Compound {
        public final Syntax function;
        public final Syntax[] arguments;
        boolean evaluated;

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
            Compound whole = joined(function, arguments);
            whole.contain(function, false);
            for (Syntax argument : arguments) {
                whole.contain(argument, false);
            }
            return whole;
        }

        private static Compound joined(Syntax function, Syntax[] arguments) {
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
    public static final class Lambda extends Compound {
        public final String binder;
        public final Syntax body;
        public int heat;
        public @Nullable Hot compiled;

        public Lambda(String binder, Syntax body) {
            super(Math.max(0, body.scope - 1));
            this.binder = binder;
            this.body = body;
            contain(body, true);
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

    /**
     * Bytecode for a λ: a function that takes the values of these free variables first.
     *
     * @param owner the workspace whose values it holds, if any; a λ without constants may be in several
     */
    public record Hot(
            Value maker, List<Integer> indices, @Nullable Tiers owner) {}

    /** Only the body sees the variable. */
    public static final class Let extends Compound {
        public final String binder;
        public final Syntax value;
        public final Syntax body;

        public Let(String binder, Syntax value, Syntax body) {
            super(Math.max(value.scope, body.scope - 1));
            this.binder = binder;
            this.value = value;
            this.body = body;
            contain(value, false);
            contain(body, true);
        }

        @Override
        public List<Syntax> parts() {
            return List.of(value, body);
        }
    }
}
