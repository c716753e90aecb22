package dev.jnbe.bench.checker;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a checker's author would write without jnbe: a lazy closure evaluator with n-ary calls and proper tail calls, whose
 * calls of definitions stay folded until conversion needs more. It has no limits and no holes, and needs a large stack.
 */
@SuppressWarnings({"ArrayRecordComponent", "ReferenceEquality"}) // Nothing here is compared but by identity.
final class Glued {
    sealed interface Term {}

    record Var(int index) implements Term {}

    record Known(Value value) implements Term {}

    record App(Term function, Term[] arguments) implements Term {}

    record Lam(Term body) implements Term {}

    record Pi(Term domain, Lam codomain) implements Term {}

    record Let(Term value, Term body) implements Term {}

    sealed interface Value {}

    record Closure(Lam lambda, Env env) implements Value {}

    record Product(Value domain, Closure codomain) implements Value {}

    /** A variable, a constructor or a stuck symbol, with its arguments. */
    record Rigid(Head head, Value[] arguments) implements Value {}

    /** A call of the definition with this serial number, beside what it unfolds to. */
    record Folded(int definition, Value[] arguments, Thunk unfolded) implements Value {}

    /** A term in an environment, applied to arguments. */
    static final class Thunk implements Value {
        private @Nullable Term term;
        private Env env;
        private Value[] arguments;
        private @Nullable Value value;

        Thunk(Term term, Env env, Value[] arguments) {
            this.term = term;
            this.env = env;
            this.arguments = arguments;
        }

        Value force() {
            if (value == null) {
                value = eval(requireNonNull(term), env, arguments);
                term = null;
                env = Env.EMPTY;
                arguments = NONE;
            }
            return value;
        }
    }

    static final class Head {
        final List<Rule> rules = new ArrayList<>(0);
    }

    record Rule(Term[] patterns, Term right) {}

    /** Myers's random-access stack: it grows in constant time, and finds a variable in logarithmic time. */
    static final class Env {
        static final Env EMPTY = new Env();

        private final Value value;
        private final Env rest;
        private final Env jump;
        private final int size;

        private Env() {
            value = fresh();
            rest = this;
            jump = this;
            size = 0;
        }

        Env(Value value, Env rest) {
            this.value = value;
            this.rest = rest;
            Env far = rest.jump;
            jump = rest.size - far.size == far.size - far.jump.size ? far.jump : rest;
            size = rest.size + 1;
        }

        Value get(int index) {
            Env env = this;
            for (int wanted = size - index; env.size != wanted; ) {
                env = env.jump.size >= wanted ? env.jump : env.rest;
            }
            return env.value;
        }
    }

    static final Value[] NONE = {};

    private Glued() {}

    static Value fresh() {
        return new Rigid(new Head(), NONE);
    }

    static Value delay(Term term, Env env) {
        if (term instanceof Var variable) {
            return env.get(variable.index);
        } else if (term instanceof Known known) {
            return known.value;
        }
        return term instanceof Lam lambda ? new Closure(lambda, env) : new Thunk(term, env, NONE);
    }

    static Value apply(Value function, Value argument) {
        return function instanceof Closure closure
                ? delay(closure.lambda.body, new Env(argument, closure.env))
                : new Thunk(new Known(function), Env.EMPTY, new Value[] {argument});
    }

    private static Value eval(Term term, Env env, Value[] arguments) {
        int used = 0;
        while (true) {
            if (term instanceof App call) {
                int count = call.arguments.length;
                Value[] all = new Value[count + arguments.length - used];
                for (int i = 0; i < all.length; i++) {
                    all[i] = i < count ? delay(call.arguments[i], env) : arguments[used++];
                }
                term = call.function;
                arguments = all;
                used = 0;
            } else if (term instanceof Lam lambda && used < arguments.length) {
                env = new Env(arguments[used++], env);
                term = lambda.body;
            } else if (term instanceof Let let) {
                env = new Env(delay(let.value, env), env);
                term = let.body;
            } else if (term instanceof Pi pi) {
                return new Product(delay(pi.domain, env), new Closure(pi.codomain, env));
            } else {
                Value function = force(delay(term, env));
                if (used == arguments.length) {
                    return function;
                } else if (function instanceof Closure closure) {
                    term = closure.lambda;
                    env = closure.env;
                    continue;
                } else if (function instanceof Folded call) {
                    Thunk unfolded = new Thunk(new Known(call.unfolded), Env.EMPTY, join(NONE, arguments, used));
                    return new Folded(call.definition, join(call.arguments, arguments, used), unfolded);
                }
                Rigid rigid = (Rigid) function;
                arguments = join(rigid.arguments, arguments, used);
                Env bound = null;
                for (int i = 0; bound == null && i < rigid.head.rules.size(); i++) {
                    Rule rule = rigid.head.rules.get(i);
                    term = rule.right;
                    used = rule.patterns.length;
                    bound = used <= arguments.length ? match(rule.patterns, arguments, Env.EMPTY) : null;
                }
                if (bound == null) {
                    return new Rigid(rigid.head, arguments);
                }
                env = bound;
            }
        }
    }

    private static Value[] join(Value[] first, Value[] second, int from) {
        if (first.length == 0 && from == 0) {
            return second;
        }
        Value[] all = Arrays.copyOf(first, first.length + second.length - from);
        System.arraycopy(second, from, all, first.length, second.length - from);
        return all;
    }

    private static @Nullable Env match(Term[] patterns, Value[] values, Env outer) {
        Env env = outer;
        for (int i = 0; env != null && i < patterns.length; i++) {
            if (patterns[i] instanceof Var) {
                env = new Env(values[i], env);
            } else if (!(unfold(values[i]) instanceof Rigid value)) {
                return null;
            } else if (patterns[i] instanceof App pattern) {
                env = value.head == head(pattern.function) ? match(pattern.arguments, value.arguments, env) : null;
            } else if (value.head != head(patterns[i])) {
                return null;
            }
        }
        return env;
    }

    static Head head(Term constant) {
        return ((Rigid) ((Known) constant).value).head;
    }

    private static Value force(Value value) {
        return value instanceof Thunk thunk ? thunk.force() : value;
    }

    static Value unfold(Value value) {
        Value result = force(value);
        while (result instanceof Folded call) {
            result = call.unfolded.force();
        }
        return result;
    }

    /** The arguments of equal heads are tried first, with nothing unfolded, so that a failure is cheap. */
    static boolean convertible(Value left, Value right, boolean unfolding) {
        while (left != right) {
            left = force(left);
            right = force(right);
            int leftAge = left instanceof Folded call ? call.definition : -1;
            int rightAge = right instanceof Folded call ? call.definition : -1;
            if (left == right) {
                return true;
            } else if (leftAge >= 0 || rightAge >= 0) {
                if (leftAge == rightAge && agree(((Folded) left).arguments, ((Folded) right).arguments, 0, false)) {
                    return true;
                } else if (!unfolding) {
                    return false;
                }
                left = leftAge >= rightAge ? ((Folded) left).unfolded : left;
                right = rightAge >= leftAge ? ((Folded) right).unfolded : right;
            } else if (left instanceof Rigid a && right instanceof Rigid b) {
                if (a.head != b.head || !agree(a.arguments, b.arguments, 1, unfolding)) {
                    return false;
                } else if (a.arguments.length == 0) {
                    return true;
                }
                left = a.arguments[a.arguments.length - 1];
                right = b.arguments[b.arguments.length - 1];
            } else if (left instanceof Product a && right instanceof Product b) {
                if (!convertible(a.domain, b.domain, unfolding)) {
                    return false;
                }
                left = a.codomain;
                right = b.codomain;
            } else if (left instanceof Product || right instanceof Product) {
                return false;
            } else {
                Value variable = fresh();
                left = apply(left, variable);
                right = apply(right, variable);
            }
        }
        return true;
    }

    private static boolean agree(Value[] left, Value[] right, int spared, boolean unfolding) {
        boolean equal = left.length == right.length;
        for (int i = 0; equal && i < left.length - spared; i++) {
            equal = convertible(left[i], right[i], unfolding);
        }
        return equal;
    }
}
