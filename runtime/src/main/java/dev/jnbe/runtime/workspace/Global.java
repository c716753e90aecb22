package dev.jnbe.runtime.workspace;

import dev.jnbe.runtime.call.Unfolding;
import dev.jnbe.runtime.domain.Calls;
import dev.jnbe.runtime.link.Symbol;
import dev.jnbe.runtime.value.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A name of a workspace. What it reduces to only ever grows, so nothing that was computed from it becomes wrong. */
public final class Global implements Unfolding.Callee {
    /** What can be added to it, and whether it unfolds. */
    public enum Kind {
        CONSTRUCTOR,
        SYMBOL,
        DEFINITION,
        OPAQUE,
        HOLE
    }

    private static final Value[] NO_ARGUMENTS = {};

    public final String name;
    public final Kind kind;

    /** The global without arguments. */
    public final Value handle;

    final Machine machine;

    /** Later definitions are unfolded first. */
    final int order;

    /** What it stands for in the program. */
    @Nullable
    Symbol origin;

    private @Nullable Syntax body;
    private List<Rule> rules = List.of();
    private int leastArity = Integer.MAX_VALUE;
    private int arity;
    private @Nullable Call root;

    /** A constructor gets a class when hot rules match on it. Its older values then become instances on demand. */
    private @Nullable Symbol data;

    int heat;

    /** Bytecode for its rules, which takes {@link #arity} arguments. */
    @Nullable
    Supplier<Value> compiled;

    /** The symbols whose bytecode has a copy of its rules. */
    List<Global> dependents = List.of();

    Global(Machine machine, String name, Kind kind, @Nullable Syntax body, int order) {
        this.machine = machine;
        this.name = name;
        this.kind = kind;
        this.body = body;
        this.order = order;
        this.handle = kind == Kind.DEFINITION ? root() : new Stuck(this, NO_ARGUMENTS, -1);
    }

    /** The global that this value is the handle of. */
    public static @Nullable Global of(Value value) {
        Global global = value instanceof Stuck stuck ? stuck.global : value instanceof Call call ? call.global : null;
        return global != null && global.handle == value ? global : null;
    }

    /** That of a definition, or a hole's solution. */
    public @Nullable Syntax body() {
        return body;
    }

    public List<Rule> rules() {
        return rules;
    }

    /** The most arguments that a rule takes. */
    public int arity() {
        return arity;
    }

    public @Nullable Symbol data() {
        return data;
    }

    /** The program's name that it stands for. */
    public @Nullable Symbol origin() {
        return origin;
    }

    /** Whether it has been called, and has no bytecode of its own. */
    public boolean isWarm() {
        return compiled == null && (body instanceof Syntax.Lambda lambda ? lambda.heat : heat) > 0;
    }

    void solve(Syntax solution) {
        body = solution;
    }

    void promote(Symbol constructor) {
        data = constructor;
    }

    /** Old bytecode stays right, since it leaves what it cannot match to the later rules. It is dropped for speed. */
    void add(Rule rule) {
        rules = rules.isEmpty() ? new ArrayList<>(2) : rules;
        rules.add(rule);
        leastArity = Math.min(leastArity, rule.patterns.length);
        arity = Math.max(arity, rule.patterns.length);
        for (Global dependent : dependents) {
            dependent.compiled = null;
            dependent.heat = 0;
        }
        dependents = List.of();
    }

    boolean unfolds() {
        return kind == Kind.DEFINITION || body != null;
    }

    /** Whether a call stays as it is where definitions are left folded. */
    boolean isFoldable() {
        return kind == Kind.DEFINITION && (origin == null || !origin.heading().isConstructor());
    }

    /** Whether so many arguments can make it anything but {@link Stuck}. */
    boolean isLive(int arguments) {
        return unfolds() || arguments >= leastArity || (data != null && arguments >= data.arity());
    }

    /** Its call without arguments, which is evaluated once. */
    Call root() {
        if (root == null) {
            root = new Call(this, NO_ARGUMENTS, null);
            machine.roots.add(root);
        }
        return root;
    }

    /** Evaluates nothing, and keeps the array. */
    Value applied(Value[] arguments) {
        if (!isLive(arguments.length)) {
            return arguments.length == 0 ? handle : new Stuck(this, arguments, machine.epoch);
        } else if (data == null) {
            return arguments.length == 0 ? root() : new Call(this, arguments, unfolds() ? root() : null);
        }
        int fields = data.arity();
        Value value = data.call(fields == arguments.length ? arguments : Arrays.copyOf(arguments, fields), 0);
        return Calls.apply(value, arguments, fields, 0);
    }
}
