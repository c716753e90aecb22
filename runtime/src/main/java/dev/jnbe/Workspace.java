package dev.jnbe;

import static java.util.Objects.requireNonNull;

import dev.jnbe.runtime.control.Budget;
import dev.jnbe.runtime.control.Stop;
import dev.jnbe.runtime.domain.Big;
import dev.jnbe.runtime.domain.Open;
import dev.jnbe.runtime.domain.Small;
import dev.jnbe.runtime.domain.Str;
import dev.jnbe.runtime.term.Laws;
import dev.jnbe.runtime.text.Refusal;
import dev.jnbe.runtime.text.Strings;
import dev.jnbe.runtime.workspace.Convertibility;
import dev.jnbe.runtime.workspace.Global;
import dev.jnbe.runtime.workspace.Heads;
import dev.jnbe.runtime.workspace.Machine;
import dev.jnbe.runtime.workspace.Obstacles;
import dev.jnbe.runtime.workspace.Opaque;
import dev.jnbe.runtime.workspace.Request;
import dev.jnbe.runtime.workspace.Rule;
import dev.jnbe.runtime.workspace.Syntax;
import dev.jnbe.runtime.workspace.Tagged;
import dev.jnbe.runtime.workspace.Terms;
import dev.jnbe.runtime.workspace.View;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The evaluator of a type checker: values that last, over a program and over globals that are added as checking goes on.
 * {@link Evaluator#workspace} makes one. It is used by one thread at a time, and many can share a program.
 *
 * <p>Evaluation is lazy. Making a value costs constant time and cannot fail; the methods that look at one do the work,
 * and throw {@link LimitException} when they reach a limit. Definitions, rules and solutions stay good after that. A value
 * that was being computed either works or throws {@link LimitException.Limit#ABANDONED}. Values of any depth work from
 * any thread, and fastest inside {@link Evaluator#onLargeStack}. Each call has the evaluator's time and size limits
 * afresh, but its fuel is for all calls together.
 *
 * <p>A global that is short of arguments is not a λ: without η, it differs from its expansion. Methods throw
 * {@link IllegalArgumentException} for a name that the workspace has already, a value of another workspace, and a
 * term with more free variables than they allow.
 *
 * <p>An {@link #operation}, the body of a lazy definition, a view of literals and the {@link Equalities} are
 * <i>call-backs</i>: the workspace calls them in the middle of its work, perhaps on a thread of its own. They may make
 * values and look at them, declare globals, and give rules to a symbol that has not been called yet. They may not solve
 * holes or use marks. They may be called again for the same arguments, or be left halfway, so they must have no effect that
 * matters. They must not keep the values that they are given or find, beyond the current call of the workspace; the
 * globals, the literals and the {@link #eval} of a closed term are safe to keep. Whatever a call-back throws, or a method that
 * it calls, ends that call with the effect of a limit, even if it is caught on the way.
 *
 * @param <T> the type of the tags that variables carry
 */
public final class Workspace<T> {
    final Machine machine;

    Workspace(Machine machine) {
        this.machine = machine;
    }

    // Globals

    /**
     * {@return a new global that can never have rules} Hot rules match fastest on these. To the program's own patterns and
     * conditions it is a constructor unlike any of theirs, with any number of arguments.
     *
     * @param name any text; it hides a name of the program
     */
    public Value constructor(String name) {
        return declare(name, Global.Kind.CONSTRUCTOR, null);
    }

    /**
     * {@return a new global to which {@link #addRule} can give rules}
     *
     * @param name any text; it hides a name of the program
     */
    public Value symbol(String name) {
        return declare(name, Global.Kind.SYMBOL, null);
    }

    /**
     * {@return a new binary symbol that is commutative} Conversion and rules are modulo that law.
     *
     * @param name any text; it hides a name of the program
     */
    public Value commutativeSymbol(String name) {
        return wrap(machine.globals.withLaws(requireNonNull(name), Laws.COMMUTATIVE, null));
    }

    /**
     * {@return a new binary symbol that is associative and commutative} Conversion and rules are modulo those laws.
     *
     * @param name any text; it hides a name of the program
     */
    public Value acSymbol(String name) {
        return wrap(machine.globals.withLaws(requireNonNull(name), Laws.ASSOCIATIVE, null));
    }

    /**
     * {@return a new binary symbol that is associative and commutative, and has a neutral element}
     *
     * @param name any text; it hides a name of the program
     * @param neutral a closed term
     */
    public Value acSymbol(String name, Core neutral) {
        return wrap(machine.globals.withLaws(requireNonNull(name), Laws.ASSOCIATIVE, within(neutral, 0)));
    }

    /**
     * {@return a new global that stands for a term} Conversion and quoting unfold it only where they have to.
     *
     * @param name any text; it hides a name of the program
     * @param body a closed term
     */
    public Value define(String name, Core body) {
        return declare(name, Global.Kind.DEFINITION, within(body, 0));
    }

    /**
     * {@return a new global that stands for a term, which is asked for when it is first needed} Of two definitions,
     * conversion unfolds the higher first, and of equally high ones the later. One that is given no height is as high as the
     * highest before it.
     *
     * @param name any text; it hides a name of the program
     * @param height not negative; usually one more than that of the highest definition in the body
     * @param body a call-back that gives a closed term
     */
    public Value define(String name, int height, Supplier<Core> body) {
        requireNonNull(body);
        if (height < 0) {
            throw new IllegalArgumentException("a height cannot be negative");
        }
        return wrap(machine.globals.define(requireNonNull(name), height, new Supplier<>() {
            @Override
            public Syntax get() {
                return within(body.get(), 0);
            }
        }));
    }

    /**
     * {@return a new symbol whose calls are computed in Java} A call with enough arguments tries the operation first, and
     * then any rules that {@link #addRule} has given it. If neither answers, the call is stuck, and is tried again when a
     * hole that the operation has run into is solved.
     *
     * @param name any text; it hides a name of the program
     * @param arity how many arguments it takes
     * @param body a call-back that gets the arguments, which need not be evaluated yet, and gives the result or nothing
     */
    public Value operation(String name, int arity, Function<List<Value>, Optional<Value>> body) {
        if (arity < 0) {
            throw new IllegalArgumentException("an arity cannot be negative");
        }
        return wrap(machine.globals.operation(requireNonNull(name), Callbacks.operation(this, arity, body)));
    }

    /**
     * {@return a new global that is never unfolded} So it needs no body.
     *
     * @param name any text; it hides a name of the program
     */
    public Value defineOpaque(String name) {
        return declare(name, Global.Kind.OPAQUE, null);
    }

    /**
     * {@return a new global that is stuck until it is {@link #solve}d}
     *
     * @param name any text; it hides a name of the program
     */
    public Value hole(String name) {
        return declare(name, Global.Kind.HOLE, null);
    }

    private Value declare(String name, Global.Kind kind, @Nullable Syntax body) {
        return wrap(machine.globals.declare(requireNonNull(name), kind, body));
    }

    /**
     * {@return the workspace's global of this name, or else the program's constructor, function, symbol or operator}
     *
     * @param name as it was declared
     */
    public Optional<Value> lookUp(String name) {
        dev.jnbe.runtime.value.Value found = machine.globals.lookUp(name);
        return found == null ? Optional.empty() : Optional.of(wrap(found));
    }

    /**
     * Fills a hole. Every value that was stuck on it goes on.
     *
     * @param hole one that has no solution yet
     * @param solution a closed term, in which the caller has made sure that the hole does not occur
     */
    public void solve(Value hole, Core solution) {
        machine.globals.solve(own(hole), within(solution, 0));
    }

    /**
     * Adds a rule after those that its symbol has. Every value that was stuck for want of it goes on. A call tries, in
     * order, the rules that take no more arguments than it has, and one that does not match never blocks another. Only a rule
     * that waits for a hole does, since it may match once the hole is solved.
     *
     * <p>A pattern is a variable, a literal, a λ, or a constructor, symbol, opaque definition or λ-bound variable applied
     * to patterns. A variable may occur twice, for convertible values. Under a pattern's λs it may be applied to distinct
     * λ-bound variables, and can depend on those alone. A transparent definition in a pattern never matches.
     *
     * @param variables how many pattern variables there are: the free variables of both sides
     * @param left a {@link #symbol} applied to any number of patterns
     * @param right it may use only the variables of the left side
     * @throws IllegalArgumentException if the rule is not of this form
     */
    public void addRule(int variables, Core left, Core right) {
        perform(Rule.adding(variables, within(left, variables), within(right, variables)));
    }

    /** {@return a mark of the present state, to which solutions, rules and globals can be rolled back} */
    public Mark mark() {
        return new Mark(machine.history.mark());
    }

    /**
     * Adds a kernel's own equalities to conversion, and so to rules with repeated variables and to the program's
     * conditions. No roll-back takes them away.
     *
     * @param equalities they replace any earlier ones
     */
    public void setEqualities(Equalities<T> equalities) {
        machine.globals.setTheory(Callbacks.theory(this, requireNonNull(equalities)));
    }

    // Literals

    /**
     * {@return an integer}
     *
     * @param value any
     */
    public Value integer(long value) {
        return wrap(new Small(value));
    }

    /**
     * {@return an integer}
     *
     * @param value any
     */
    public Value integer(BigInteger value) {
        return wrap(Big.of(value));
    }

    /**
     * {@return a string of the language} Unlike a {@link #literal} of the same text, the program's code can match it.
     *
     * @param text its characters, with no quotes or escapes
     * @throws IllegalArgumentException if it has an unpaired surrogate
     */
    public Value string(String text) {
        return wrap(new Str(Strings.checked(text)));
    }

    /**
     * {@return a literal that holds a Java object} Two are convertible if their objects are equal. Its {@link Head} is a
     * {@link Head.Kind#CONSTRUCTOR}, from which {@link Head#literal} gives the object back.
     *
     * @param object an immutable one, with {@code equals} and {@code hashCode}; its {@code toString} is the literal's name
     */
    public Value literal(Object object) {
        return wrap(new Opaque(requireNonNull(object)));
    }

    /**
     * Lets integers that are not negative stand for unary numbers, in rules and in conversion: 0 is {@code zero}, and 5 is
     * {@code successor 4}. Values keep the form in which they were made. No roll-back takes this away.
     *
     * @param zero a {@link #constructor} that no rule has in a pattern yet
     * @param successor another such
     * @throws IllegalStateException if integers already stand for unary numbers
     */
    public void matchAsNaturals(Value zero, Value successor) {
        machine.literals.declareNaturals(own(zero), own(successor));
    }

    /**
     * Lets the {@link #literal}s of a class stand for constructors, in rules and in conversion. No roll-back takes this away.
     *
     * @param <L> the type of their objects
     * @param type that type
     * @param view a call-back that gives the constructor and the arguments that a literal stands for, which may be literals
     *     again. Different literals must stand for different values.
     */
    public <L> void matchAs(Class<L> type, Function<? super L, Value> view) {
        machine.literals.declare(Callbacks.view(this, requireNonNull(type), requireNonNull(view)));
    }

    // Making values

    /**
     * {@return the value of a term}
     *
     * @param term open or closed
     * @param env the values of its free variables
     */
    public Value eval(Core term, Env env) {
        common(machine, env.owner);
        return wrap(machine.delay(within(term, env.size()), env.values));
    }

    /**
     * {@return the value of a term of the {@code .lam} language} Its names mean what {@link #lookUp} finds now, and are
     * otherwise free. This takes time for each node.
     *
     * @param term open or closed
     */
    public Value eval(Term term) {
        return wrap(perform(Terms.evaluate(term.flat())));
    }

    /**
     * {@return a function applied to arguments}
     *
     * @param function any value
     * @param arguments from left to right
     */
    public Value apply(Value function, Value... arguments) {
        if (arguments.length == 1) {
            return wrap(machine.delay(own(function), own(arguments[0])));
        }
        dev.jnbe.runtime.value.Value[] contents = new dev.jnbe.runtime.value.Value[arguments.length];
        for (int i = 0; i < contents.length; i++) {
            contents[i] = own(arguments[i]);
        }
        return wrap(machine.delay(own(function), contents));
    }

    /**
     * {@return a fresh variable, which is convertible only with itself}
     *
     * @param tag what {@link #tag} gives back, such as its name, level or type
     */
    public Value variable(T tag) {
        return wrap(new Tagged<>(requireNonNull(tag)));
    }

    /**
     * {@return the tag of a {@link #variable}; nothing for any other value} It evaluates nothing.
     *
     * @param variable as from {@link Head#value}
     */
    @SuppressWarnings("unchecked") // This workspace has made it.
    public Optional<T> tag(Value variable) {
        return own(variable) instanceof Tagged<?> tagged ? Optional.of((T) tagged.label()) : Optional.empty();
    }

    /**
     * {@return a value that is asked for when it is first needed, as input is}
     *
     * @param source it is called at most once, on the thread that uses the workspace. It may make values, except from a
     *     {@link Term}, but not look at any, nor add rules or solutions. What it throws, the method that needed it throws, with the effect of a limit.
     */
    public Value defer(Supplier<Value> source) {
        requireNonNull(source);
        return wrap(machine.defer(new Supplier<>() {
            @Override
            public dev.jnbe.runtime.value.Value get() {
                return own(source.get());
            }
        }));
    }

    // Looking at values

    /**
     * {@return the weak head normal form} It goes under no λ.
     *
     * @param value any value
     */
    public Head head(Value value) {
        dev.jnbe.runtime.value.Value ready = machine.ifConstructed(own(value));
        if (ready instanceof Open cell) {
            return new Head(machine, View.Kind.CONSTRUCTOR, cell.head(), cell.arguments);
        }
        return ready != null
                ? new Head(machine, View.Kind.INTEGER, ready, View.NONE)
                : new Head(machine, perform(Heads.head(value.content, true)));
    }

    /**
     * {@return the value after one step: a call of a definition is unfolded, or a rule or an operation is applied} A value
     * that has no such step at its head gives nothing. So does a call that a long computation has made, which is evaluated
     * as a whole.
     *
     * @param value any value
     */
    public Optional<Value> unfold(Value value) {
        return perform(Obstacles.unfold(own(value))).map(this::wrap);
    }

    /**
     * {@return the weak head, where a call of a transparent definition is left folded}
     *
     * @param value any value
     */
    public Head foldedHead(Value value) {
        return new Head(machine, perform(Heads.head(own(value), false)));
    }

    /**
     * {@return the first hole among the {@link #blockers}, or else the first of them}
     *
     * @param value any value
     */
    public Optional<Value> blocker(Value value) {
        List<dev.jnbe.runtime.value.Value> all = perform(Obstacles.blockers(own(value)));
        for (dev.jnbe.runtime.value.Value blocker : all) {
            Global global = Global.of(blocker);
            if (global != null && global.kind == Global.Kind.HOLE) {
                return Optional.of(wrap(blocker));
            }
        }
        return all.isEmpty() ? Optional.empty() : Optional.of(wrap(all.get(0)));
    }

    /**
     * {@return the variables, holes, symbols and opaque definitions that keep a value stuck} That is its head; or for a call,
     * all that blocks what its clauses, rules or operation have looked at. No other hole's solution can let it go on. A λ, a
     * constructor, a literal, and a {@code case} that is stuck on one of them have none.
     *
     * @param value any value
     */
    public List<Value> blockers(Value value) {
        return perform(Obstacles.blockers(own(value))).stream().map(this::wrap).toList();
    }

    /**
     * {@return whether the values have the same normal form, up to η if the workspace's evaluator has it}
     *
     * @param left one value
     * @param right the other
     */
    public boolean convertible(Value left, Value right) {
        return convertible(left, right, machine.usesEta());
    }

    /**
     * {@return whether the values have the same normal form} Equal heads are tried before they are unfolded, and shared
     * values are compared once.
     *
     * @param left one value
     * @param right the other
     * @param eta whether {@code \x. f x} is {@code f}
     */
    public boolean convertible(Value left, Value right, boolean eta) {
        return own(left) == own(right) || perform(Convertibility.of(left.content, right.content, eta, null));
    }

    /**
     * {@return whether two values of one type are convertible, up to η if the workspace's evaluator has it}
     *
     * @param left one value
     * @param right the other
     * @param type what the {@link #setEqualities equalities} get as their type
     */
    public boolean convertibleAt(Value left, Value right, T type) {
        Tagged<T> place = new Tagged<>(requireNonNull(type));
        return own(left) == own(right)
                || perform(Convertibility.of(left.content, right.content, machine.usesEta(), place));
    }

    /**
     * {@return the normal form} What the value shares, the term shares.
     *
     * @param value any value
     * @param scope the variables in it become indices; any others become constants
     */
    public Core quote(Value value, Env scope) {
        common(machine, scope.owner);
        return new Core(machine, perform(Terms.quote(own(value), scope.values, true)));
    }

    /**
     * {@return a term for the value that leaves calls of definitions and symbols as they are, as far as it can} Solved
     * holes are replaced, and λs are applied. What a long computation has made is no longer folded.
     *
     * @param value any value
     * @param scope the variables in it become indices; any others become constants
     */
    public Core quoteFolded(Value value, Env scope) {
        common(machine, scope.owner);
        return new Core(machine, perform(Terms.quote(own(value), scope.values, false)));
    }

    /**
     * {@return the normal form as a term of the {@code .lam} language, for printing} A variable is named by its tag.
     *
     * @param value any value
     */
    public Term normalise(Value value) {
        return new Term(perform(Terms.normalise(own(value))));
    }

    /**
     * Changes the time that each later call may take.
     *
     * @param timeout not negative
     */
    public void setTimeout(Duration timeout) {
        machine.requests()
                .setBudget(new Budget(
                        Evaluator.nanos(timeout), machine.requests().budget().fuel()));
    }

    /**
     * Changes the fuel that all later calls have together.
     *
     * @param reductions not negative
     * @throws IllegalStateException unless the workspace's evaluator has {@link Evaluator#withFuel fuel}
     */
    public void setFuel(long reductions) {
        if (reductions < 0) {
            throw new IllegalArgumentException("a limit cannot be negative");
        } else if (!machine.requests().countsReductions()) {
            throw new IllegalStateException("only a workspace that was made with fuel counts reductions");
        }
        machine.requests().setBudget(new Budget(machine.requests().budget().nanos(), reductions));
    }

    private <R> R perform(Request<R> request) {
        if (machine.requests().isInCallback()) {
            return machine.requests().performForCallback(request);
        }
        try {
            return machine.requests().perform(request);
        } catch (Refusal refusal) {
            throw Work.refused(refusal);
        } catch (Stop stop) {
            throw Work.stopped(stop);
        }
    }

    Value wrap(dev.jnbe.runtime.value.Value content) {
        return new Value(machine, content);
    }

    dev.jnbe.runtime.value.Value own(Value value) {
        if (value.owner != machine) {
            common(machine, value.owner);
        }
        return value.content;
    }

    private Syntax within(Core term, int variables) {
        common(machine, term.owner);
        if (term.syntax.scope > variables) {
            throw new IllegalArgumentException("the term has the free index " + (term.syntax.scope - 1) + ", but only "
                    + variables + " are bound");
        }
        return term.syntax;
    }

    static @Nullable Machine common(@Nullable Machine one, @Nullable Machine other) {
        if (one != other && one != null && other != null) {
            throw new IllegalArgumentException("the values belong to different workspaces");
        }
        return one != null ? one : other;
    }
}
