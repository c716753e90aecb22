package dev.jnbe.runtime.workspace;

import dev.jnbe.runtime.constant.Lane;
import dev.jnbe.runtime.control.Budget;
import dev.jnbe.runtime.control.Detour;
import dev.jnbe.runtime.control.Restart;
import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.control.Stop;
import dev.jnbe.runtime.control.Trial;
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

/**
 * A workspace's evaluator. A short request runs on the caller's thread, in steps that can be given up, and keeps its calls
 * folded. One that goes on for long, or meets code of the program, <i>engages</i>: it moves to a large stack, where it has
 * its limits, forces thunks as bytecode does, and compiles what is hot.
 */
public final class Machine extends Reduction {
    /** After so many steps a request counts as a computation. So few also fit any stack. */
    private static final int SHORT = 1500;

    private static final int STEPS_PER_ATTEMPT = 500;

    /** Within an attempt, the program's code gets so many polls at a time, and they count as so many steps. */
    private static final int POLLS_PER_TRIAL = 500;

    private static final int STEPS_PER_TRIAL = 25;

    private record Suspended(Frame env, Value value) {}

    final Rewriter rewriter = new Rewriter(this);
    final ProgramValues program;
    final Tiers tiers;

    /** The values of the globals, which a limit may break. */
    final List<Call> roots = new ArrayList<>();

    /** It grows with each change that may let a stuck value go on. */
    int epoch;

    private final Map<String, Global> globals = new HashMap<>();
    private final boolean eta;
    private final long maxSize;
    private final boolean counted;
    private final int shortSteps;
    private Budget budget;
    private Lane lane = new Lane();
    private long steps;

    /** The step at which {@link #tick} has to look at the attempt or at the run. */
    private long checkAt;

    private long attemptEnd = Long.MAX_VALUE;
    private @Nullable Run run;
    private @Nullable Thread caller;

    /** The latest values of the terms' shared parts, during one request. */
    private @Nullable IdentityHashMap<Syntax, Suspended> sharedParts;

    private boolean busy;
    private boolean damaged;

    public Machine(Linkage linkage, @Nullable HotCompiler compiler, boolean eta, Budget budget, long maxSize) {
        this.program = new ProgramValues(this, linkage, compiler);
        this.tiers = new Tiers(this, linkage, linkage.isMetered() ? null : compiler);
        this.eta = eta;
        this.budget = budget;
        this.maxSize = maxSize;
        this.counted = budget.fuel() != Budget.UNLIMITED;
        this.shortSteps = counted ? 0 : compiler == null ? SHORT : Math.min(SHORT, compiler.threshold());
    }

    public boolean usesEta() {
        return eta;
    }

    public boolean countsReductions() {
        return counted;
    }

    long maxSize() {
        return maxSize;
    }

    public Budget budget() {
        return budget;
    }

    public void setBudget(Budget budget) {
        this.budget = budget;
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
        requireIdle();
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

    public <R> R perform(Request<R> request) {
        requireIdle();
        try {
            return performHere(request);
        } catch (Restart | StackOverflowError tooSmall) {
            return performAway(request);
        }
    }

    private void requireIdle() {
        if (busy) {
            throw new IllegalStateException("the workspace is in the middle of another call");
        }
    }

    private <R> R performAway(Request<R> request) {
        caller = Thread.currentThread();
        try {
            return Detour.take(new Supplier<R>() {
                @Override
                public R get() {
                    return performHere(request);
                }
            });
        } catch (OutOfMemoryError noThread) {
            throw new Stop(Stop.Reason.MEMORY, noThread);
        } finally {
            caller = null;
        }
    }

    private <R> R performHere(Request<R> request) {
        steps = 0;
        checkAt = shortSteps;
        busy = true;
        boolean wasDamaged = damaged;
        boolean completed = false;
        try {
            R result = request.answer(this);
            completed = true;
            return result;
        } catch (Stop stop) {
            throw wasDamaged && stop.reason() == Stop.Reason.CYCLE ? new Stop(Stop.Reason.ABANDONED, stop) : stop;
        } catch (StackOverflowError overflow) {
            if (!Run.isOnLargeStack()) {
                throw overflow;
            }
            throw new Stop(Stop.Reason.DEPTH, overflow);
        } catch (OutOfMemoryError full) {
            forgetValues();
            throw new Stop(Stop.Reason.MEMORY, full);
        } finally {
            busy = false;
            rewriter.endRequest();
            sharedParts = null;
            if (run != null) {
                disengage(run, completed);
            }
        }
    }

    /** Precedes all that can take long, or cannot be begun again. */
    void engage() {
        if (run == null) {
            if (!Run.isOnLargeStack()) {
                throw new Restart();
            }
            run = Run.begin(caller != null ? caller : Thread.currentThread(), budget);
            lane.reviver = program;
            run.use(lane);
        }
    }

    private void disengage(Run ended, boolean completed) {
        run = null;
        ended.end();
        if (ended.hasFuelLimit()) {
            budget = new Budget(budget.nanos(), ended.fuelLeft());
        }
        if (completed) {
            lane.shareWhatIsFinished();
        } else {
            forgetValues();
            lane = new Lane();
        }
    }

    private void forgetValues() {
        damaged = true;
        // The heap may be full, so this makes no iterator.
        for (int i = 0; i < roots.size(); i++) {
            roots.get(i).renew();
        }
        program.forgetValues();
    }

    /** Counts a reduction. */
    void tick() {
        if (++steps > checkAt) {
            check();
        }
    }

    private void check() {
        if (steps > attemptEnd) {
            throw new Trial.GivenUp();
        }
        proceed();
        if (budget.fuel() != Budget.UNLIMITED) {
            Run.current().burn();
        }
    }

    @Override
    public void proceed() {
        engage();
        Run.poll();
    }

    /** Whether this request has gone on for so long that speed counts for more than folded calls. */
    boolean isComputing() {
        return steps > shortSteps && attemptEnd == Long.MAX_VALUE;
    }

    @Override
    public boolean attempt(BooleanSupplier test) {
        if (attemptEnd != Long.MAX_VALUE) {
            return test.getAsBoolean();
        }
        attemptEnd = steps + STEPS_PER_ATTEMPT;
        checkAt = Math.min(checkAt, attemptEnd);
        try {
            return test.getAsBoolean();
        } catch (Trial.GivenUp spent) {
            return false;
        } finally {
            attemptEnd = Long.MAX_VALUE;
            checkAt = shortSteps;
        }
    }

    @Override
    public int costOfAttempt() {
        return STEPS_PER_ATTEMPT;
    }

    /** Precedes code that this machine cannot give up in the middle. */
    void beforeForeignCode() {
        if (attemptEnd != Long.MAX_VALUE) {
            throw new Trial.GivenUp();
        }
        engage();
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
        return term.isShared() && busy ? suspendOnce(term, needed) : close(term, needed);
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
            tick();
            Value fast = isComputing() ? closure.heated() : null;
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
            if (attemptEnd != Long.MAX_VALUE) {
                return onTrial(() -> Calls.apply(function, arguments, from, 0));
            }
            engage();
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
            if (attemptEnd != Long.MAX_VALUE && !(thunk instanceof Input)) {
                return onTrial(thunk::force);
            }
            beforeForeignCode();
        }
        return thunk.force();
    }

    /** Runs foreign code within an attempt, which ends if that code takes long. */
    private Value onTrial(Supplier<Value> code) {
        engage();
        steps += STEPS_PER_TRIAL;
        long end = attemptEnd;
        Value[] result = new Value[1];
        attemptEnd = Long.MAX_VALUE;
        try {
            boolean succeeds = steps <= end
                    && Trial.succeeds(POLLS_PER_TRIAL, () -> {
                        result[0] = code.get();
                        return true;
                    });
            if (!succeeds) {
                throw new Trial.GivenUp();
            }
            return result[0];
        } finally {
            attemptEnd = end;
            checkAt = Math.min(shortSteps, end);
        }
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
            if (value instanceof Lazy lazy && !isComputing() && lazy.peek() == lazy) {
                tick();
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
            tick();
            value = isComputing() && !call.global.unfolds() ? weakHead(call) : exposed(call.step());
        }
        return value;
    }

    boolean convertible(Value left, Value right, boolean upToEta) {
        Conversion conversion = new Conversion(this, upToEta);
        conversion.require(left, right);
        return conversion.getAsBoolean();
    }
}
