package dev.jnbe.runtime.workspace;

import dev.jnbe.runtime.call.Unfolding;
import dev.jnbe.runtime.domain.Calls;
import dev.jnbe.runtime.link.Symbol;
import dev.jnbe.runtime.term.Laws;
import dev.jnbe.runtime.value.Value;
import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A name of a workspace. What it reduces to only grows, until a roll-back takes that back with all that rests on it. */
public final class Global implements Unfolding.Callee {
    /** What can be added to it, and whether it unfolds. */
    public enum Kind {
        CONSTRUCTOR,
        SYMBOL,
        DEFINITION,
        OPAQUE,
        HOLE
    }

    static final Value[] NO_ARGUMENTS = {};

    public final String name;
    public final Kind kind;

    /** The global without arguments. */
    public final Value handle;

    final Machine machine;

    /** How many globals there were before it. */
    final int order;

    int height;

    /** What it stands for in the program. */
    @Nullable
    Symbol origin;

    /** That of a definition, or a hole's solution. */
    @Nullable
    Syntax body;

    /** Of a definition whose body has not been asked for yet. */
    @Nullable
    Supplier<Syntax> source;

    /** Of a symbol. */
    @Nullable
    Rules rules;

    /** When a hole was solved, by the {@link History}'s clock. */
    int solvedAt;

    /** Whether any value of it has been made or looked at. Until then new rules concern nobody. */
    boolean used;

    boolean inPatterns;

    /** Whether a call-back has declared it. It is then a part of some definition, and no roll-back drops it. */
    boolean supplied;

    /** See {@link #laws()}. */
    Laws ownLaws = Laws.NONE;

    /** The neutral element of a symbol with laws, if it has one. */
    @Nullable
    Syntax neutral;

    /** A constructor gets a class when hot rules match on it. Its older values then become instances on demand. */
    private @Nullable Symbol data;

    private @Nullable Call root;

    Global(Machine machine, String name, Kind kind, int order) {
        this.machine = machine;
        this.name = name;
        this.kind = kind;
        this.order = order;
        this.handle = kind == Kind.DEFINITION ? root() : new Stuck(this, NO_ARGUMENTS, true);
    }

    /** The global that this value is the handle of. */
    public static @Nullable Global of(Value value) {
        Global global = value instanceof Stuck stuck ? stuck.global : value instanceof Call call ? call.global : null;
        return global != null && global.handle == value ? global : null;
    }

    /** The body, if it is known and no roll-back can take it away. Only that may go into bytecode. */
    public @Nullable Syntax lastingBody() {
        return kind == Kind.HOLE && machine.history.canUndo(this, solvedAt) ? null : body;
    }

    public @Nullable Rules rules() {
        return rules;
    }

    Laws laws() {
        return origin != null ? origin.heading().laws() : ownLaws;
    }

    public @Nullable Symbol data() {
        return data;
    }

    /** The program's name that it stands for. */
    public @Nullable Symbol origin() {
        return origin;
    }

    /** Whether it is a constructor that integers stand for. Those get no class, since an integer has none. */
    public boolean isNatural() {
        return machine.literals.isNatural(this);
    }

    /** Gives a constructor the class of a symbol. */
    public void promote(Symbol constructor) {
        machine.program.standsFor(constructor, this);
        data = constructor;
    }

    /** Null unless it has one by now. */
    @Nullable
    Syntax body() {
        Supplier<Syntax> supplier = source;
        if (supplier != null) {
            body = machine.requests.callBack(supplier);
            source = null;
        }
        return body;
    }

    boolean unfolds() {
        return kind == Kind.DEFINITION || body != null;
    }

    /** Whether a call stays as it is where definitions are left folded. */
    boolean isFoldable() {
        return kind == Kind.DEFINITION && (origin == null || !origin.heading().isConstructor());
    }

    /** Whether a call with so many arguments may reduce. */
    boolean isLive(int arguments) {
        return rules != null ? arguments >= rules.leastArity : unfolds();
    }

    /** Its call without arguments, which is evaluated once. */
    Call root() {
        root = root == null ? new Call(this, NO_ARGUMENTS, null) : root;
        return root;
    }

    /** Evaluates nothing, and takes the array over. */
    Value applied(Value[] arguments) {
        used = true;
        boolean computing = machine.computing;
        if (computing && data != null && arguments.length >= data.arity()) {
            int fields = data.arity();
            Value value = data.call(fields == arguments.length ? arguments : Arrays.copyOf(arguments, fields), 0);
            return fields == arguments.length ? value : Calls.apply(value, arguments, fields, 0);
        } else if (!isLive(arguments.length)) {
            return arguments.length == 0 ? handle : new Stuck(this, arguments, !computing);
        } else if (arguments.length == 0) {
            return root();
        } else if (!computing) {
            return new Call(this, arguments, null);
        }
        return rules != null && rules.isShort(arguments.length)
                ? Stuck.untried(this, arguments)
                : new Redex(this, arguments);
    }
}
