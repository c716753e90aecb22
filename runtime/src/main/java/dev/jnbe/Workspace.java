package dev.jnbe;

import static java.util.Objects.requireNonNull;

import dev.jnbe.runtime.control.Budget;
import dev.jnbe.runtime.control.Stop;
import dev.jnbe.runtime.text.Refusal;
import dev.jnbe.runtime.workspace.Global;
import dev.jnbe.runtime.workspace.Machine;
import dev.jnbe.runtime.workspace.Request;
import dev.jnbe.runtime.workspace.Syntax;
import dev.jnbe.runtime.workspace.Tagged;
import java.time.Duration;
import java.util.Optional;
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
 * @param <T> the type of the tags that variables carry
 */
public final class Workspace<T> {
    private final Machine machine;

    Workspace(Machine machine) {
        this.machine = machine;
    }

    // Globals

    /**
     * {@return a new global that can never have rules} Hot rules match fastest on these. The program's own patterns are not
     * meant for it: they may take it for another constructor, or be blocked by it.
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
     * {@return a new global that stands for a term} Conversion and quoting unfold it only where they have to.
     *
     * @param name any text; it hides a name of the program
     * @param body a closed term
     */
    public Value define(String name, Core body) {
        return declare(name, Global.Kind.DEFINITION, within(body, 0));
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
        return wrap(machine.declare(requireNonNull(name), kind, body));
    }

    /**
     * {@return the workspace's global of this name, or else the program's constructor, function, symbol or operator}
     *
     * @param name as it was declared
     */
    public Optional<Value> lookUp(String name) {
        dev.jnbe.runtime.value.Value found = machine.lookUp(name);
        return found == null ? Optional.empty() : Optional.of(wrap(found));
    }

    /**
     * Fills a hole. Every value that was stuck on it goes on.
     *
     * @param hole one that has no solution yet
     * @param solution a closed term, in which the caller has made sure that the hole does not occur
     */
    public void solve(Value hole, Core solution) {
        machine.solve(own(hole), within(solution, 0));
    }

    /**
     * Adds a rule after those that its symbol has. Every value that was stuck for want of it goes on. A call tries, in
     * order, the rules that take no more arguments than it has, and one that does not match never blocks another. What has
     * been rewritten stays so; where rules overlap and disagree, a result can depend on when it was first looked at.
     *
     * <p>A pattern is a variable, an integer, a λ, or a constructor, symbol, opaque definition or λ-bound variable applied
     * to patterns. A variable may occur twice, for convertible values. Under a pattern's λs it may be applied to distinct
     * λ-bound variables, and can depend on those alone. A transparent definition in a pattern never matches.
     *
     * @param variables how many pattern variables there are: the free variables of both sides
     * @param left a {@link #symbol} applied to any number of patterns
     * @param right it may use only the variables of the left side
     * @throws IllegalArgumentException if the rule is not of this form
     */
    public void addRule(int variables, Core left, Core right) {
        perform(Request.addRule(variables, within(left, variables), within(right, variables)));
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
        return wrap(perform(Request.evaluate(term.flat())));
    }

    /**
     * {@return a function applied to arguments}
     *
     * @param function any value
     * @param arguments from left to right
     */
    public Value apply(Value function, Value... arguments) {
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
        return new Head(machine, perform(Request.head(own(value), true)));
    }

    /**
     * {@return the weak head, where a call of a transparent definition is left folded}
     *
     * @param value any value
     */
    public Head foldedHead(Value value) {
        return new Head(machine, perform(Request.head(own(value), false)));
    }

    /**
     * {@return the variable, hole, symbol or opaque definition that keeps a value stuck} That is its head; or for a call,
     * what blocks the first argument that a rule or clause waits for. A λ, a constructor, an integer, and a
     * {@code case} that is stuck on one of them have none.
     *
     * @param value any value
     */
    public Optional<Value> blocker(Value value) {
        return perform(Request.blocker(own(value))).map(this::wrap);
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
        return own(left) == own(right) || perform(Request.convertible(left.content, right.content, eta));
    }

    /**
     * {@return the normal form} What the value shares, the term shares.
     *
     * @param value any value
     * @param scope the variables in it become indices; any others become constants
     */
    public Core quote(Value value, Env scope) {
        common(machine, scope.owner);
        return new Core(machine, perform(Request.quote(own(value), scope.values, true)));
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
        return new Core(machine, perform(Request.quote(own(value), scope.values, false)));
    }

    /**
     * {@return the normal form as a term of the {@code .lam} language, for printing} A variable is named by its tag.
     *
     * @param value any value
     */
    public Term normalise(Value value) {
        return new Term(perform(Request.normalise(own(value))));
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
        try {
            return machine.requests().perform(request);
        } catch (Refusal refusal) {
            throw Work.refused(refusal);
        } catch (Stop stop) {
            throw Work.stopped(stop);
        }
    }

    private Value wrap(dev.jnbe.runtime.value.Value content) {
        return new Value(machine, content);
    }

    private dev.jnbe.runtime.value.Value own(Value value) {
        common(machine, value.owner);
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
