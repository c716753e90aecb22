package dev.jnbe;

import static java.util.Objects.requireNonNull;

import dev.jnbe.runtime.workspace.Machine;
import dev.jnbe.runtime.workspace.Syntax;
import dev.jnbe.runtime.workspace.SyntaxPrinter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An immutable term for a {@link Workspace}. Variables are de Bruijn indices, so no name has to be unique, and globals
 * are held as values, so none is looked up. Each node is made in constant time, and is run as it is. Parts may be shared.
 * Terms are compared by {@link Workspace#convertible}, not by {@code equals}.
 */
public final class Core {
    /** The forms of a term, with what {@link #parts} holds. */
    public enum Kind {
        /** See {@link #index}. */
        VARIABLE,
        /** A global, an integer or any other value; see {@link #value}. */
        CONSTANT,
        /** The parts are a function, which is no application, and its arguments. */
        APPLICATION,
        /** The part is the body; see {@link #binder}. */
        LAMBDA,
        /** The parts are the value and the body. Only the body sees the {@link #binder}. */
        LET
    }

    /** Half of a checker's nodes are these few variables. */
    private static final Core[] NEAR = new Core[64];

    static {
        for (int i = 0; i < NEAR.length; i++) {
            NEAR[i] = new Core(null, new Syntax.Index(i));
        }
    }

    final @Nullable Machine owner;
    final Syntax syntax;

    Core(@Nullable Machine owner, Syntax syntax) {
        this.owner = owner;
        this.syntax = syntax;
    }

    /**
     * {@return a variable}
     *
     * @param index how many binders lie between it and its own
     */
    public static Core variable(int index) {
        if (index < 0 || index == Integer.MAX_VALUE) {
            throw new IllegalArgumentException("not an index: " + index);
        }
        return index < NEAR.length ? NEAR[index] : new Core(null, new Syntax.Index(index));
    }

    /**
     * {@return a constant} The term then belongs to the value's workspace.
     *
     * @param value usually a global
     */
    public static Core of(Value value) {
        return new Core(value.owner, new Syntax.Known(value.content));
    }

    /**
     * {@return a λ}
     *
     * @param binder any text; it serves only for printing
     * @param body where index 0 is the parameter
     */
    public static Core lambda(String binder, Core body) {
        return new Core(body.owner, new Syntax.Lambda(requireNonNull(binder), body.syntax));
    }

    /**
     * {@return a local definition, which is evaluated at most once and is not recursive}
     *
     * @param binder any text; it serves only for printing
     * @param value what it stands for
     * @param body where index 0 is that value
     */
    public static Core let(String binder, Core value, Core body) {
        return new Core(
                Workspace.common(value.owner, body.owner),
                new Syntax.Let(requireNonNull(binder), value.syntax, body.syntax));
    }

    /**
     * {@return this term applied to arguments}
     *
     * @param arguments from left to right
     */
    public Core apply(Core... arguments) {
        Machine common = owner;
        Syntax[] parts = new Syntax[arguments.length];
        for (int i = 0; i < parts.length; i++) {
            common = Workspace.common(common, arguments[i].owner);
            parts[i] = arguments[i].syntax;
        }
        return new Core(common, Syntax.Apply.of(syntax, parts));
    }

    /** {@return which form this term has} */
    public Kind kind() {
        if (syntax instanceof Syntax.Apply) {
            return Kind.APPLICATION;
        } else if (syntax instanceof Syntax.Index) {
            return Kind.VARIABLE;
        } else if (syntax instanceof Syntax.Known) {
            return Kind.CONSTANT;
        }
        return syntax instanceof Syntax.Lambda ? Kind.LAMBDA : Kind.LET;
    }

    /**
     * {@return the index of a variable}
     *
     * @throws IllegalStateException for any other kind of term
     */
    public int index() {
        if (syntax instanceof Syntax.Index variable) {
            return variable.index;
        }
        throw lacks("index");
    }

    /**
     * {@return the value of a constant}
     *
     * @throws IllegalStateException for any other kind of term
     */
    public Value value() {
        if (syntax instanceof Syntax.Known constant) {
            return new Value(requireNonNull(owner), constant.value);
        }
        throw lacks("value");
    }

    /**
     * {@return the name that a λ or a {@code let} was given}
     *
     * @throws IllegalStateException for any other kind of term
     */
    public String binder() {
        if (syntax instanceof Syntax.Lambda lambda) {
            return lambda.binder;
        } else if (syntax instanceof Syntax.Let let) {
            return let.binder;
        }
        throw lacks("binder");
    }

    private IllegalStateException lacks(String what) {
        return new IllegalStateException("a term of kind " + kind() + " has no " + what);
    }

    /** {@return the terms just below this one; see {@link Kind}} */
    public List<Core> parts() {
        List<Core> parts = new ArrayList<>();
        for (Syntax part : syntax.parts()) {
            parts.add(new Core(owner, part));
        }
        return List.copyOf(parts);
    }

    /** {@return the term for people to read, with {@code #0}, {@code #1} and so on for its free variables} A huge one is cut. */
    @Override
    public String toString() {
        return SyntaxPrinter.text(syntax);
    }
}
