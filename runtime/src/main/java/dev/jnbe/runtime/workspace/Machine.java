package dev.jnbe.runtime.workspace;

import static java.util.Objects.requireNonNull;

import dev.jnbe.runtime.control.Budget;
import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.control.Trial;
import dev.jnbe.runtime.domain.Calls;
import dev.jnbe.runtime.domain.Fix;
import dev.jnbe.runtime.domain.Frame;
import dev.jnbe.runtime.domain.Small;
import dev.jnbe.runtime.link.Linkage;
import dev.jnbe.runtime.value.Applied;
import dev.jnbe.runtime.value.Closure;
import dev.jnbe.runtime.value.Data;
import dev.jnbe.runtime.value.Tags;
import dev.jnbe.runtime.value.Thunk;
import dev.jnbe.runtime.value.Value;
import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A workspace's evaluator. It has two kinds of evaluation. The <i>folded</i> kind keeps calls beside their values, and can
 * be given up at any step. A <i>computation</i> makes ordinary thunks, and runs what is hot as bytecode. All work starts
 * folded, and {@link Computations} takes over what proves long.
 */
public final class Machine {
    public final Globals globals = new Globals(this);
    public final History history = new History(this);
    public final Literals literals = new Literals(this);

    final Trial trial = new Trial();
    final Computations computations = new Computations(this);
    final ProgramValues program;
    final Requests requests;
    final long maxSize;

    /** Which kind of evaluation is under way. */
    boolean computing;

    boolean sparesOperations;

    @Nullable
    Theory theory;

    private final boolean eta;
    private final Linkage linkage;
    private @Nullable HotCompiler compiler;
    private @Nullable Tiers tiers;

    public Machine(Linkage linkage, @Nullable HotCompiler compiler, boolean eta, Budget budget, long maxSize) {
        int threshold = compiler == null ? Integer.MAX_VALUE : compiler.threshold();
        this.linkage = linkage;
        this.compiler = linkage.isMetered() || threshold == Integer.MAX_VALUE ? null : compiler;
        this.program = new ProgramValues(this, linkage, compiler);
        this.eta = eta;
        this.maxSize = maxSize;
        this.requests = new Requests(this, threshold, budget);
    }

    /** The one that this thread is running. */
    static Machine current() {
        return ((ProgramValues) requireNonNull(Run.current().workspace)).machine;
    }

    public boolean usesEta() {
        return eta;
    }

    public Requests requests() {
        return requests;
    }

    /** Null if nothing is to be compiled. */
    @Nullable
    Tiers tiers() {
        if (compiler != null) {
            tiers = compiler.tiersOf(this, linkage);
            compiler = null;
        }
        return tiers;
    }

    // Making values

    public Value defer(Supplier<Value> source) {
        return new Lazy.Input(source);
    }

    /** The value of a closed term is always one that both kinds of evaluation can use, so a call-back may keep it. */
    public Value delay(Syntax term, Frame env) {
        if (computing && term.scope == 0) {
            return delayFolded(term, env);
        }
        // A constructor's application is built at once, since a checker is about to look at it.
        if (term instanceof Syntax.Apply apply
                && apply.function instanceof Syntax.Known known
                && known.value instanceof Stuck head
                && head.arguments.length == 0
                && head.isConstructor()
                && !apply.isShared()) {
            return new Stuck(head.global, suspendAll(apply.arguments, env), !computing);
        }
        return suspend(term, env);
    }

    /** A value that both kinds of evaluation can use. Those in the environment have to be such too. */
    public Value delayFolded(Syntax term, Frame env) {
        boolean outer = computing;
        computing = false;
        try {
            return delay(term, env);
        } finally {
            computing = outer;
        }
    }

    /** The same for an application. */
    public Value applyFolded(Value function, Value[] arguments) {
        return new Lazy.Application(function, arguments);
    }

    public Value delay(Value function, Value argument) {
        return function instanceof Abstraction closure
                ? delay(closure.lambda.body, closure.env.with(argument))
                : new Lazy.Application(function, new Value[] {argument});
    }

    public Value delay(Value function, Value[] arguments) {
        if (arguments.length == 1) {
            return delay(function, arguments[0]);
        }
        return arguments.length == 0 ? function : new Lazy.Application(function, arguments);
    }

    public Value suspend(Syntax term, Frame env) {
        if (term instanceof Syntax.Index variable) {
            return env.fromEnd(variable.index);
        } else if (term instanceof Syntax.Known constant) {
            return constant.value;
        }
        Frame needed = term.scope == 0 ? Frame.EMPTY : env;
        if (((Syntax.Compound) term).isShared()) {
            return Memo.valueOf(this, (Syntax.Compound) term, needed);
        } else if (term instanceof Syntax.Lambda lambda) {
            return new Abstraction(this, lambda, needed);
        }
        return computing ? new Suspension(this, term, needed) : new Lazy.Term(term, needed);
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
        Value[] all = new Value[first.length + more.length - from];
        System.arraycopy(first, 0, all, 0, first.length);
        System.arraycopy(more, from, all, first.length, more.length - from);
        return all;
    }

    // Evaluating

    /** Reduces β-redexes at the head, but leaves a call of a symbol as a thunk. Folded, it leaves that of a definition too. */
    Value eval(Syntax term, Frame env) {
        while (term instanceof Syntax.Let let) {
            env = env.with(suspend(let.value, env));
            term = let.body;
        }
        if (!(term instanceof Syntax.Apply apply)) {
            return suspend(term, env);
        }
        apply.evaluated = true;
        return apply(suspend(apply.function, env), suspendAll(apply.arguments, env), 0);
    }

    /** A computation takes the array over. */
    Value apply(Value function, Value[] arguments, int from) {
        while (from < arguments.length) {
            function = function.tag != Tags.THUNK ? function : computing ? function.forced() : reduced(function);
            if (!(function instanceof Abstraction closure)) {
                return applyOther(function, arguments, from);
            }
            requests.tick(1 + arguments.length - from);
            Value fast = computing ? closure.heated() : null;
            if (fast != null) {
                return handOver(fast, arguments, from);
            }
            Frame env = closure.env;
            Syntax body = closure.lambda;
            while (from < arguments.length && body instanceof Syntax.Lambda lambda) {
                env = env.with(arguments[from++]);
                body = lambda.body;
            }
            if (from == arguments.length && body instanceof Syntax.Apply tail && !tail.isShared()) {
                tail.evaluated = true;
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
        } else if (function instanceof Call call && call.isFolded()) {
            return call.with(arguments, from);
        } else if (computing) {
            return handOver(function, arguments, from);
        }
        return isForeign(function)
                ? new Lazy.Application(function, concat(Global.NO_ARGUMENTS, arguments, from))
                : Calls.apply(function, arguments, from, 0);
    }

    /** Empties the array, which would keep a stream alive while bytecode consumes it. */
    private static Value handOver(Value function, Value[] arguments, int from) {
        Value[] rest = concat(Global.NO_ARGUMENTS, arguments, from);
        if (rest != arguments) {
            Arrays.fill(arguments, Frame.EMPTY);
        }
        return Calls.handOver(function, rest, 0);
    }

    /** Whether folded evaluation cannot apply this {@link #reduced} value: it is the program's, or a computation's. */
    static boolean isForeign(Value function) {
        if (function instanceof Closure) {
            return !(function instanceof Abstraction);
        }
        return function instanceof Thunk
                ? !(function instanceof Call call && call.isFolded())
                : function instanceof Fix || (function instanceof Applied && function.getClass() != Applied.class);
    }

    /** One step of a call of a symbol, or of a hole that a roll-back has left unsolved. */
    Value call(Global symbol, Value[] arguments) {
        Rules rules = symbol.rules;
        if (rules == null) {
            return arguments.length == 0 ? symbol.handle : new Stuck(symbol, arguments, !computing);
        }
        Tiers hot = computing && arguments.length >= rules.arity() ? tiers() : null;
        Value fast = hot == null ? null : hot.heat(symbol, rules);
        return fast != null
                ? Calls.handOver(fast, arguments, 0)
                : Match.of(symbol, rules, arguments).rewrite();
    }

    /** For bytecode: the same step by the interpreter, which settles all that is not a plain match of constructors. */
    public Value interpret(Global symbol, Value[] arguments) {
        Rules rules = requireNonNull(symbol.rules);
        return rules.isShort(arguments.length)
                ? Stuck.untried(symbol, arguments)
                : Match.of(symbol, rules, arguments).rewrite();
    }

    /** For bytecode: whether a repeated variable matches. Null if only the interpreter can tell what follows from that. */
    public @Nullable Boolean areSame(Value one, Value other) {
        if (one == other) {
            return true;
        } else if (theory != null) {
            return null;
        }
        // Most such tests are decided by two constructors, and a comparison would cost far more than they do.
        if (computing && !Memo.areSameTerm(one, other)) {
            Value left = weakHead(one);
            Value right = weakHead(other);
            if (left == right || (left instanceof Data a && right instanceof Data b && a.index() != b.index())) {
                return left == right;
            }
        }
        Comparison comparison = new Comparison(this, eta, true);
        return comparison.holds(one, other, null) ? Boolean.TRUE : isFinal(comparison.causes) ? false : null;
    }

    /** For bytecode: matches a pattern that it has no switch for. The answer is as that of {@link #areSame}. */
    public @Nullable Boolean matches(Rule rule, Rule.Pattern pattern, Value subject, Value[] slots) {
        return Match.alone(rule, pattern, subject, slots);
    }

    /**
     * For the compiler: the weak head of a closed value, if that is quick to find and no change can take it back.
     *
     * @param needed whether the interpreter has needed it; otherwise the user's operations are not called for it
     */
    public @Nullable Value lastingHead(Value value, boolean needed) {
        return trial.keepsAll || trial.isBounded() ? null : new Preview(this, value).head(needed);
    }

    /** Whether a failure for these causes lets later rules be tried. */
    boolean isFinal(@Nullable Causes causes) {
        history.relyOn(causes);
        return holesOf(causes) == Holes.NONE;
    }

    /** Takes the steps that unfold no call. They end at a call, at a thunk that needs a computation, or at no thunk. */
    Value reduced(Value start) {
        Value value = start;
        int steps = 0;
        for (; value instanceof Lazy lazy && !(value instanceof Call); steps++) {
            if (steps > 1) {
                requests.tick(1);
            }
            value = lazy.step(this);
            if (value == lazy) {
                break;
            }
        }
        if (steps > 1 && start instanceof Lazy.Term term) {
            term.next = value;
        }
        return value;
    }

    /** Evaluates until the value is in weak head normal form or, if evaluation is folded, is a call. */
    Value exposed(Value start) {
        if (computing) {
            return start.forced();
        }
        Value value = reduced(start);
        while (value.tag == Tags.THUNK && !(value instanceof Call call && call.isFolded())) {
            Value next = computations.exposed((Thunk) value);
            if (next == value) {
                break;
            }
            value = reduced(next);
        }
        return value;
    }

    /** The value in weak head normal form, as it is now. */
    Value weakHead(Value start) {
        Value value = start;
        Stuck first = null;
        while (value.tag <= 0) {
            Value next;
            if (value.tag != Tags.THUNK) {
                first = first == null && value instanceof Stuck stuck ? stuck : first;
                next = current(value);
            } else if (computing) {
                next = ((Thunk) value).force();
            } else if (value instanceof Call call && call.isFolded()) {
                next = unfolded(call);
            } else {
                next = reduced(value);
                next = next == value ? computations.force((Thunk) value) : next;
            }
            if (next == value) {
                break;
            } else if (value.tag != Tags.THUNK) {
                requests.tick(1);
            }
            value = next;
        }
        if (first != null && first != value && value instanceof Stuck later) {
            first.skipTo(later);
        }
        return value;
    }

    /** Takes steps until the value is no call, and tells each call on the way where they have led. */
    private Value unfolded(Call first) {
        Value value = first;
        int calls = 0;
        while (value instanceof Call call && call.isFolded() && call.knownHead() == null) {
            value = reduced(call.step(this));
            calls++;
        }
        Value end = value instanceof Call call && call.isFolded() ? requireNonNull(call.knownHead()) : value;
        Value rest = first;
        for (; calls > 0 && rest instanceof Lazy lazy && lazy.next != null; rest = lazy.next) {
            if (rest instanceof Call call) {
                call.leadsTo(end);
                calls--;
            }
        }
        return end;
    }

    /** What a value that is no thunk has become. */
    Value current(Value value) {
        return value instanceof Stuck stuck ? stuck.current() : program.advanced(value);
    }

    /** The value with solved holes unfolded, and with its other calls as they are. */
    Value revealed(Value start) {
        Value value = start;
        while (true) {
            value = exposed(value);
            Value next = value instanceof Call call
                    ? (call.global.isFoldable() || call.global.rules != null ? call : call.step(this))
                    : current(value);
            if (next == value) {
                return value;
            }
            requests.tick(1);
            value = next;
        }
    }

    /** The value in weak head normal form if that is known to be a constructor's or an integer, and otherwise null. */
    public @Nullable Value ifConstructed(Value start) {
        Value value = start;
        if (computing) {
            value = start instanceof Thunk thunk ? thunk.peek() : start;
        } else if (start.tag == Tags.THUNK) {
            value = start instanceof Lazy.Term term && term.next != null ? term.next : start;
            value = value instanceof Call call ? call.knownHead() : value;
        }
        boolean rigid = value instanceof Stuck stuck ? stuck.isConstructor() : value instanceof Small;
        return rigid && requests.mayLook() ? value : null;
    }

    /** The holes that these values, which are up to date, wait for. */
    Holes holesOf(@Nullable Causes causes) {
        Holes holes = Holes.NONE;
        for (Causes rest = causes; rest != null && globals.hasHoles; rest = rest.earlier()) {
            holes = holes.with(holesOf(rest.value()));
        }
        return holes;
    }

    Holes holesOf(Value value) {
        if (!globals.hasHoles) {
            return Holes.NONE;
        }
        return value instanceof Stuck stuck ? stuck.holes() : program.holesOf(value);
    }
}
