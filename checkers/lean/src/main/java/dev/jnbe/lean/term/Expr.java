package dev.jnbe.lean.term;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** An expression with de Bruijn indices. Expressions form a graph, so they are told apart by identity. */
public abstract sealed class Expr {
    private static final AtomicInteger COUNT = new AtomicInteger();

    public final FreeIndices free;
    public final boolean hasLevelParameter;

    /** Expressions that are made together are used together, so a count gives hash tables their locality. */
    private final int hash = COUNT.getAndIncrement();

    private Expr(FreeIndices free, boolean hasLevelParameter) {
        this.free = free;
        this.hasLevelParameter = hasLevelParameter;
    }

    public final Expr apply(Expr... arguments) {
        Expr result = this;
        for (Expr argument : arguments) {
            result = new Application(result, argument);
        }
        return result;
    }

    /** What is left without the {@link #arguments}. */
    public final Expr head() {
        Expr head = this;
        while (head instanceof Application application) {
            head = application.function;
        }
        return head;
    }

    public final List<Expr> arguments() {
        int count = 0;
        for (Expr rest = this; rest instanceof Application application; rest = application.function) {
            count++;
        }
        Expr[] arguments = new Expr[count];
        for (Expr rest = this; rest instanceof Application application; rest = application.function) {
            arguments[--count] = application.argument;
        }
        return Arrays.asList(arguments);
    }

    /** The expressions just below this one. */
    public final List<Expr> parts() {
        if (this instanceof Application application) {
            return List.of(application.function, application.argument);
        } else if (this instanceof Binder binder) {
            return List.of(binder.domain, binder.body);
        } else if (this instanceof Let let) {
            return List.of(let.type, let.value, let.body);
        }
        return this instanceof Projection projection ? List.of(projection.structure) : List.of();
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return this == other;
    }

    @Override
    public final int hashCode() {
        return hash;
    }

    public static final class Variable extends Expr {
        public final int index;

        public Variable(int index) {
            super(FreeIndices.of(index), false);
            this.index = index;
        }
    }

    public static final class Sort extends Expr {
        public final Level level;

        public Sort(Level level) {
            super(FreeIndices.NONE, level.hasParameter);
            this.level = level;
        }
    }

    /** A constant at some levels. */
    public static final class Reference extends Expr {
        public final Name name;
        public final List<Level> levels;

        public Reference(Name name, List<Level> levels) {
            super(FreeIndices.NONE, anyHasParameter(levels));
            this.name = name;
            this.levels = List.copyOf(levels);
        }

        public static Reference to(String name, Level... levels) {
            return new Reference(Name.of(name), List.of(levels));
        }

        private static boolean anyHasParameter(List<Level> levels) {
            for (Level level : levels) {
                if (level.hasParameter) {
                    return true;
                }
            }
            return false;
        }
    }

    public static final class Application extends Expr {
        public final Expr function;
        public final Expr argument;

        private Application(Expr function, Expr argument) {
            super(function.free.union(argument.free), function.hasLevelParameter || argument.hasLevelParameter);
            this.function = function;
            this.argument = argument;
        }
    }

    public abstract static sealed class Binder extends Expr {
        public final Name name;
        public final Expr domain;
        public final Expr body;

        private Binder(Name name, Expr domain, Expr body) {
            super(domain.free.union(body.free.outsideBinder()), domain.hasLevelParameter || body.hasLevelParameter);
            this.name = name;
            this.domain = domain;
            this.body = body;
        }
    }

    public static final class Lambda extends Binder {
        public Lambda(Name name, Expr domain, Expr body) {
            super(name, domain, body);
        }
    }

    public static final class Pi extends Binder {
        public Pi(Name name, Expr domain, Expr body) {
            super(name, domain, body);
        }
    }

    public static final class Let extends Expr {
        public final Name name;
        public final Expr type;
        public final Expr value;
        public final Expr body;

        public Let(Name name, Expr type, Expr value, Expr body) {
            super(
                    type.free.union(value.free).union(body.free.outsideBinder()),
                    type.hasLevelParameter || value.hasLevelParameter || body.hasLevelParameter);
            this.name = name;
            this.type = type;
            this.value = value;
            this.body = body;
        }
    }

    public static final class Projection extends Expr {
        public final Name typeName;
        public final int field;
        public final Expr structure;

        public Projection(Name typeName, int field, Expr structure) {
            super(structure.free, structure.hasLevelParameter);
            this.typeName = typeName;
            this.field = field;
            this.structure = structure;
        }
    }

    public static final class Natural extends Expr {
        public final BigInteger value;

        public Natural(BigInteger value) {
            super(FreeIndices.NONE, false);
            this.value = value;
        }
    }

    public static final class Text extends Expr {
        /** The constants in the type and the spelling of a text. */
        public static final List<Name> CONSTANTS = List.of(
                Name.of("String"),
                Name.of("String.ofList"),
                Name.of("Char"),
                Name.of("Char.ofNat"),
                Name.of("List.nil"),
                Name.of("List.cons"));

        public final String value;

        public Text(String value) {
            super(FreeIndices.NONE, false);
            this.value = value;
        }
    }
}
