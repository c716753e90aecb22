package dev.jnbe;

import dev.jnbe.runtime.domain.Big;
import dev.jnbe.runtime.domain.Small;
import dev.jnbe.runtime.domain.Str;
import dev.jnbe.runtime.workspace.Machine;
import dev.jnbe.runtime.workspace.Opaque;
import dev.jnbe.runtime.workspace.View;
import java.math.BigInteger;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * The top of a {@link Value}: a function, or a head applied to arguments that need not be evaluated yet. It is a
 * snapshot; after a new rule or solution, ask the workspace again.
 */
public final class Head {
    /** What the head is. */
    public enum Kind {
        /** A λ, or a function of the program that is short of arguments. Apply it to look inside. */
        LAMBDA,
        /** See {@link Workspace#variable}. */
        VARIABLE,
        /** A constructor of the workspace or of the program, a {@link Head#string string}, or a {@link Workspace#literal}. */
        CONSTRUCTOR,
        /** See {@link #integer}. */
        INTEGER,
        /** A symbol, or a function or operator of the program, that nothing reduces. */
        SYMBOL,
        /** A hole that has no solution. */
        HOLE,
        /** An opaque definition; or from {@link Workspace#foldedHead}, a transparent one. */
        DEFINITION,
        /** A {@code case} or a fixpoint of the program that is stuck. */
        MATCH
    }

    private static final Kind[] KINDS = Kind.values();

    private final Machine owner;
    private final View.Kind kind;
    private final dev.jnbe.runtime.value.Value head;
    private final dev.jnbe.runtime.value.Value[] arguments;

    Head(Machine owner, View view) {
        this(owner, view.kind(), view.head(), view.arguments());
    }

    Head(Machine owner, View.Kind kind, dev.jnbe.runtime.value.Value head, dev.jnbe.runtime.value.Value[] arguments) {
        this.owner = owner;
        this.kind = kind;
        this.head = head;
        this.arguments = arguments;
    }

    /** {@return what the head is} */
    public Kind kind() {
        return KINDS[kind.ordinal()];
    }

    /** {@return the head without its arguments} That of a variable or a global equals the value that declared it. */
    public Value value() {
        return new Value(owner, head);
    }

    /**
     * {@return whether this is the head}
     *
     * @param head a variable or a global
     */
    public boolean is(Value head) {
        return this.head == head.content;
    }

    /** {@return the name of a global, or the binder of a λ; otherwise what {@link Value#toString} gives} */
    public String name() {
        return View.binderOrName(head);
    }

    /** {@return the value of a head that is an integer} */
    public Optional<BigInteger> integer() {
        return Big.isInteger(head) ? Optional.of(Big.valueOf(head)) : Optional.empty();
    }

    /** {@return the characters of a head that is a string} Its kind is {@link Kind#CONSTRUCTOR}, and its name is quoted. */
    public Optional<String> string() {
        return head instanceof Str string ? Optional.of(string.text()) : Optional.empty();
    }

    /** {@return the value of a head that is an integer and fits a {@code long}} */
    public OptionalLong smallInteger() {
        return head instanceof Small small ? OptionalLong.of(small.value) : OptionalLong.empty();
    }

    /**
     * {@return the object of a head that is a {@link Workspace#literal} of this class}
     *
     * @param <L> the type of the object
     * @param type that type
     */
    public <L> Optional<L> literal(Class<L> type) {
        return head instanceof Opaque literal ? literal.as(type) : Optional.empty();
    }

    /** {@return how many arguments the head has} */
    public int argumentCount() {
        return arguments.length;
    }

    /**
     * {@return an argument}
     *
     * @param index counted from 0
     */
    public Value argument(int index) {
        return new Value(owner, arguments[Objects.checkIndex(index, argumentCount())]);
    }
}
