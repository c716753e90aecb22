package dev.jnbe.runtime.workspace;

import dev.jnbe.runtime.control.Budget;
import dev.jnbe.runtime.domain.Big;
import dev.jnbe.runtime.domain.Calls;
import dev.jnbe.runtime.domain.Fix;
import dev.jnbe.runtime.domain.Frame;
import dev.jnbe.runtime.domain.Variable;
import dev.jnbe.runtime.eval.Conversion;
import dev.jnbe.runtime.eval.Reduction;
import dev.jnbe.runtime.link.Linkage;
import dev.jnbe.runtime.link.Symbol;
import dev.jnbe.runtime.value.Applied;
import dev.jnbe.runtime.value.Closure;
import dev.jnbe.runtime.value.Counted;
import dev.jnbe.runtime.value.Data;
import dev.jnbe.runtime.value.Thunk;
import dev.jnbe.runtime.value.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A workspace's evaluator, with its globals. {@link Requests} says where it runs, and for how long. */
public final class Machine extends Reduction {
    private record Suspended(Frame env, Value value) {}

    final Rewriter rewriter = new Rewriter(this);
    final ProgramValues program;
    final Tiers tiers;
    final Requests requests;

    /** The values of the globals, which a limit may break. */
    final List<Call> roots = new ArrayList<>();

    /** It grows with each change that may let a stuck value go on. */
    int epoch;

    private final Map<String, Global> globals = new HashMap<>();
    private final boolean eta;
    private final long maxSize;

    /** The latest values of the terms' shared parts, during one request. */
    private @Nullable IdentityHashMap<Syntax, Suspended> sharedParts;

    public Machine(Linkage linkage, @Nullable HotCompiler compiler, boolean eta, Budget budget, long maxSize) {
        this.program = new ProgramValues(this, linkage, compiler);
        this.tiers = new Tiers(this, linkage, linkage.isMetered() ? null : compiler);
        this.eta = eta;
        this.maxSize = maxSize;
        this.requests = new Requests(this, compiler, budget);
    }

    public boolean usesEta() {
        return eta;
    }

    long maxSize() {
        return maxSize;
    }

    public Requests requests() {
        return requests;
    }

    // Globals

    public Value declare(String name, Global.Kind kind, @Nullable Syntax body) {
        Global global = new Global(this, name, kind, body, globals.size());
        if (globals.putIfAbsent(name, global) != null) {
            throw new IllegalArgumentException("`" + name + "` is already declared");
        }
        return global.handle;
    }

    public @Nullable Value lookUp(String name) {
        Value own = own(name);
        return own != null ? own : program.lookUp(name);
    }

    @Nullable
    Value own(String name) {
        Global global = globals.get(name);
        return global == null ? null : global.handle;
    }

    public void solve(Value hole, Syntax solution) {
        Global global = Global.of(hole);
        if (global == null || global.kind != Global.Kind.HOLE || global.unfolds()) {
            throw new IllegalArgumentException("`" + nameOf(hole) + "` is not a hole without a solution");
        }
        requests.requireIdle();
        global.solve(solution);
        epoch++;
    }

    public static String nameOf(Value value) {
        if (value instanceof Stuck || value instanceof Call || value instanceof Variable) {
            return value.toString();
        } else if (value instanceof Data data && data.arity() == 0) {
            return Symbol.of(data).name();
        }
        return value instanceof Symbol symbol
                ? symbol.name()
                : Big.isInteger(value) ? Big.valueOf(value).toString() : "_";
    }

    // Requests

    void endRequest() {
        rewriter.endRequest();
        sharedParts = null;
    }

    void forgetValues() {
        // The heap may be full, so this makes no iterator.
        for (int i = 0; i < roots.size(); i++) {
            roots.get(i).renew();
        }
        program.forgetValues();
    }

    @Override
    public void proceed() {
        requests.proceed();
    }

    @Override
    public boolean attempt(BooleanSupplier test) {
        return requests.attempt(test);
    }

    @Override
    public int costOfAttempt() {
        return Requests.STEPS_PER_ATTEMPT;
    }

    // Making values

    public Value defer(Supplier<Value> source) {
        return new Input(source);
    }

    /** A constructor's application is built at once, since a checker is about to look at it. */
    public Value delay(Syntax term, Frame env) {
        if (term instanceof Syntax.Apply apply
                && apply.function instanceof Syntax.Known known
                && known.value instanceof Stuck head
                && head.arguments.length == 0
                && head.global.data() == null) {
            return head.global.applied(suspendAll(apply.arguments, env));
        }
        return suspend(term, env);
    }

    public Value delay(Value function, Value[] arguments) {
        if (function instanceof Abstraction closure && arguments.length == 1 && !tiers.isCompiled(closure.lambda)) {
            return delay(closure.lambda.body, closure.env.with(arguments[0]));
        }
        return arguments.length == 0 ? function : new Lazy.Application(this, function, arguments);
    }

    Value suspend(Syntax term, Frame env) {
        if (term instanceof Syntax.Index variable) {
            return env.fromEnd(variable.index);
        } else if (term instanceof Syntax.Known constant) {
            return constant.value;
        }
        Frame needed = term.scope == 0 ? Frame.EMPTY : env;
        return term.isShared() && requests.isBusy() ? suspendOnce(term, needed) : close(term, needed);
    }

    private Value close(Syntax term, Frame env) {
        return term instanceof Syntax.Lambda lambda
                ? new Abstraction(this, lambda, env)
                : new Lazy.Term(this, term, env);
    }

    private Value suspendOnce(Syntax term, Frame env) {
        sharedParts = sharedParts == null ? new IdentityHashMap<>() : sharedParts;
        Suspended last = sharedParts.get(term);
        if (last == null || last.env != env) {
            last = new Suspended(env, close(term, env));
            sharedParts.put(term, last);
        }
        return last.value;
    }

    private Value[] suspendAll(Syntax[] terms, Frame env) {
        Value[] values = new Value[terms.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = suspend(terms[i], env);
        }
        return values;
    }

    static Value[] concat(Value[] first, Value[] more, int from) {
        if (first.length == 0 && from == 0) {
            return more;
        }
        Value[] all = Arrays.copyOf(first, first.length + more.length - from);
        System.arraycopy(more, from, all, first.length, more.length - from);
        return all;
    }

    // Evaluating

    /** Reduces β-redexes at the head, but unfolds no call. The result may be a thunk. */
    Value eval(Syntax term, Frame env) {
        while (term instanceof Syntax.Let let) {
            env = env.with(suspend(let.value, env));
            term = let.body;
        }
        return term instanceof Syntax.Apply apply
                ? apply(suspend(apply.function, env), suspendAll(apply.arguments, env), 0)
                : suspend(term, env);
    }

    @Override
    public Value apply(Value function, Value[] arguments) {
        return apply(function, arguments, 0);
    }

    Value apply(Value function, Value[] arguments, int from) {
        while (from < arguments.length) {
            function = exposed(function);
            if (!(function instanceof Abstraction closure)) {
                return applyOther(function, arguments, from);
            }
            requests.tick();
            Value fast = requests.isComputing() ? closure.heated() : null;
            if (fast != null) {
                return Calls.apply(fast, arguments, from, 0);
            }
            Frame env = closure.env;
            Syntax body = closure.lambda;
            while (from < arguments.length && body instanceof Syntax.Lambda lambda) {
                env = env.with(arguments[from++]);
                body = lambda.body;
            }
            if (from == arguments.length && body instanceof Syntax.Apply tail) {
                function = suspend(tail.function, env);
                arguments = suspendAll(tail.arguments, env);
                from = 0;
            } else {
                function = suspend(body, env);
            }
        }
        return function;
    }

    private Value applyOther(Value function, Value[] arguments, int from) {
        if (function instanceof Stuck stuck) {
            return stuck.with(arguments, from);
        } else if (function instanceof Call call) {
            return call.with(arguments, from);
        } else if (isForeign(function)) {
            if (requests.isAttempting()) {
                return requests.onTrial(() -> Calls.apply(function, arguments, from, 0));
            }
            requests.engage();
        }
        return Calls.apply(function, arguments, from, 0);
    }

    /** Whether applying this exposed value runs bytecode, or the program's interpreter. */
    static boolean isForeign(Value function) {
        return function instanceof Closure
                ? !(function instanceof Abstraction)
                : function instanceof Fix || (function instanceof Applied && function.getClass() != Applied.class);
    }

    Value forced(Thunk thunk) {
        Value known = thunk.peek();
        if (known != thunk) {
            return known;
        } else if (!(thunk instanceof Counted.Rest)) {
            if (requests.isAttempting() && !(thunk instanceof Input)) {
                return requests.onTrial(thunk::force);
            }
            requests.beforeForeignCode();
        }
        return thunk.force();
    }

    @Override
    public Value exposed(Value value) {
        while (value.tag <= 0 && !Call.isFolded(value)) {
            Value next = value instanceof Lazy lazy ? lazy.step() : advanced(value);
            if (next == value) {
                break;
            }
            value = next;
        }
        return value;
    }

    @Override
    public Value weakHead(Value start) {
        Value value = start;
        while (value.tag <= 0) {
            Value next;
            if (value instanceof Lazy lazy && !requests.isComputing() && lazy.peek() == lazy) {
                requests.tick();
                next = lazy.step();
            } else {
                next = advanced(value);
                if (next == value) {
                    break;
                }
            }
            value = next;
        }
        if (start instanceof Lazy lazy) {
            lazy.settle(value);
        }
        return value;
    }

    /** The value of a thunk, or what a stuck value has become; or else the value itself. */
    private Value advanced(Value value) {
        if (value instanceof Stuck stuck) {
            return stuck.current();
        }
        return value instanceof Thunk thunk ? forced(thunk) : program.current(value);
    }

    /** The weak head, unless a call of a definition comes first. */
    Value foldedHead(Value start) {
        Value value = exposed(start);
        while (value instanceof Call call && !call.global.isFoldable()) {
            requests.tick();
            value = requests.isComputing() && !call.global.unfolds() ? weakHead(call) : exposed(call.step());
        }
        return value;
    }

    boolean convertible(Value left, Value right, boolean upToEta) {
        Conversion conversion = new Conversion(this, upToEta);
        conversion.require(left, right);
        return conversion.getAsBoolean();
    }
}
