package dev.jnbe.runtime.types;

import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.term.Flat;
import dev.jnbe.runtime.term.Head;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Hindley–Milner inference on one term, from left to right and without recursion. Each subterm meets the type that its
 * surroundings expect, so an application whose types are known already allocates nothing.
 */
final class Inference {
    // What a task asks for. A role that is not negative ends a scope, and is the depth to return to.
    private static final int TERM = -1;

    /** A term that is never expanded: the head of an application, or the argument of a projection. */
    private static final int ELIMINATED = -2;

    private static final int PATTERN = -3;
    private static final int GENERALISE = -4;

    private static final int STEPS_BETWEEN_POLLS = 256;

    private final Flat term;
    private final Unifier unifier;
    private final HeadTypes heads;
    private final Effort effort;
    private final @Nullable Sites sites;
    private final Monotype integer = new Monotype(Monotype.INT);
    private final Monotype string = new Monotype(Monotype.STRING);
    private final List<Scheme> locals = new ArrayList<>();

    /** When the value of each unfinished {@code let} was begun. */
    private final ArrayDeque<Long> lets = new ArrayDeque<>();

    private Monotype[] types = new Monotype[16];
    private int[] roles = new int[16];
    private int tasks;
    private int position;

    /** With sites to fill, the term is the normal form of one that has been checked, and nothing is an error. */
    Inference(Flat term, Context context, @Nullable Sites sites) {
        this.term = term;
        this.unifier = context.unifier;
        this.heads = new HeadTypes(term, context);
        this.effort = new Effort(term, unifier);
        this.sites = sites;
    }

    void check(Monotype expected) {
        push(TERM, expected);
        while (tasks > 0) {
            Run.poll();
            advance();
        }
    }

    private void advance() {
        for (int step = 0; step < STEPS_BETWEEN_POLLS && tasks > 0; step++) {
            int role = roles[--tasks];
            Monotype expected = types[tasks];
            if (role >= 0) {
                while (locals.size() > role) {
                    locals.remove(locals.size() - 1);
                }
            } else if (role == GENERALISE) {
                locals.set(locals.size() - 1, Scheme.generalising(expected, lets.pop()));
            } else {
                Monotype inner = role == TERM ? descend(expected) : expected;
                if (term.kind(position) <= Flat.HEAD) {
                    application(role, inner);
                } else {
                    other(role, inner);
                }
            }
        }
    }

    /**
     * Passes applications to one argument that leave nothing to solve or expand, and returns the type that is expected
     * below them. Deep results consist mostly of these.
     */
    private Monotype descend(Monotype outermost) {
        Monotype expected = outermost.resolved();
        int at = position;
        for (int step = 0; step < STEPS_BETWEEN_POLLS && term.word(at) == Flat.APPLY && expected.isBase(); step++) {
            Scheme head = schemeAt(at + 1);
            Monotype function = head == null ? null : head.monomorphic();
            if (function == null || !function.isFunction() || function.parts[1].resolved() != expected) {
                break;
            }
            expected = function.parts[0].resolved();
            at += 2;
        }
        position = at;
        return expected;
    }

    private @Nullable Scheme schemeAt(int at) {
        int kind = term.kind(at);
        return kind == Flat.VARIABLE ? locals.get(term.operand(at)) : kind == Flat.HEAD ? heads.known(at) : null;
    }

    /** A variable, a name or any other head, with its arguments if it has some. */
    private void application(int role, Monotype expected) {
        int start = position;
        int head = start;
        while (term.kind(head) == Flat.APPLY) {
            head++;
        }
        int kind = term.kind(head);
        boolean named = kind <= Flat.HEAD;
        Monotype function =
                kind == Flat.VARIABLE ? local(head) : named ? heads.at(head, expected, sites == null) : unifier.fresh();
        Monotype result = function;
        reserve(head - start);
        for (int slot = tasks - 1; slot >= tasks - (head - start); slot--) {
            Monotype arrow = result.resolved();
            arrow = arrow.isFunction() ? arrow : asFunction(arrow, false, start);
            roles[slot] = role == PATTERN ? PATTERN : TERM;
            types[slot] = arrow.parts[0];
            result = arrow.parts[1];
        }
        if (result != expected) {
            require(expected, result, start);
        }
        if (sites != null) {
            boolean builtin =
                    kind == Flat.HEAD && head > start && term.head(head).builtin();
            if (builtin && (term.isBuiltin(head, Head.FIRST) || term.isBuiltin(head, Head.SECOND))) {
                roles[tasks - 1] = ELIMINATED;
            }
            if (role == TERM && !(builtin && term.isBuiltin(head, Head.PAIR))) {
                sites.addNeutral(start, locals.size(), expected);
            }
        }
        position = named ? head + 1 : head;
        if (!named) {
            push(ELIMINATED, function);
        }
    }

    private Monotype local(int at) {
        Scheme scheme = locals.get(term.operand(at));
        if (sites == null) {
            effort.copy(scheme.size(), at);
        }
        return scheme.instance(unifier);
    }

    private void other(int role, Monotype expected) {
        int at = position++;
        int kind = term.kind(at);
        int depth = locals.size();
        if (sites != null && role == TERM && (kind == Flat.FIX || kind == Flat.CASE)) {
            sites.addNeutral(at, depth, expected);
        }
        switch (kind) {
            case Flat.BINDER -> bind(at, expected);
            case Flat.LAMBDA -> {
                push(depth, expected);
                push(TERM, parameter(at, expected));
            }
            case Flat.FIX -> {
                bind(position++, expected);
                Monotype result = expected;
                for (int i = 1; i < term.operand(at); i++) {
                    result = parameter(position++, result);
                }
                push(depth, expected);
                push(TERM, result);
            }
            case Flat.LET -> {
                Monotype value = unifier.fresh();
                lets.push(value.birth);
                bind(at, value);
                push(depth, expected);
                push(TERM, expected);
                push(GENERALISE, value);
                push(TERM, value);
            }
            case Flat.CASE -> {
                Monotype scrutinee = sites == null && term.isConditional(at) ? condition(at) : unifier.fresh();
                for (int i = 0; i < term.operand(at); i++) {
                    push(depth, expected);
                    push(TERM, expected);
                    push(PATTERN, scrutinee);
                }
                push(TERM, scrutinee);
            }
            case Flat.OPERATION -> {
                Monotype operator = heads.at(at, expected, sites == null);
                Monotype section = asFunction(operator, false, at).parts[1];
                require(expected, asFunction(section, false, at).parts[1], at);
                Monotype operand = term.operator(at).isComparison()
                        ? unifier.compared()
                        : term.operator(at).isArithmetic() ? integer : string;
                push(TERM, operand);
                push(TERM, operand);
            }
            case Flat.SCALAR -> require(expected, term.scalar(at).isString() ? string : integer, at);
            default -> require(expected, integer, at);
        }
    }

    /** An {@code if} shows no patterns, so a mismatch is the fault of its condition. */
    private Monotype condition(int at) {
        int pattern = term.end(at + 1);
        Monotype open = unifier.fresh();
        Monotype type = heads.at(pattern, open, true);
        return heads.known(pattern) == null ? open : type;
    }

    /** Binds a function's parameter, and returns the type of its result. */
    private Monotype parameter(int at, Monotype function) {
        Monotype arrow = asFunction(function, true, at);
        bind(at, arrow.parts[0]);
        return arrow.parts[1];
    }

    private Monotype asFunction(Monotype type, boolean isExpected, int at) {
        if (type.resolved().isFunction()) {
            return type.resolved();
        }
        Monotype arrow = Monotype.function(unifier.fresh(), unifier.fresh());
        require(isExpected ? type : arrow, isExpected ? arrow : type, at);
        return arrow;
    }

    private void bind(int at, Monotype type) {
        if (sites != null) {
            sites.addBinder(at, locals.size());
        }
        locals.add(Scheme.of(type));
    }

    private void require(Monotype expected, Monotype found, int at) {
        if (sites == null) {
            unifier.require(expected, found, at);
            effort.check(at);
        } else {
            // A rule that matches on a type that it cannot see may leave a clash behind; the rest is still expanded.
            unifier.unify(expected, found);
        }
    }

    private void push(int role, Monotype type) {
        reserve(1);
        roles[tasks - 1] = role;
        types[tasks - 1] = type;
    }

    private void reserve(int count) {
        tasks += count;
        if (tasks > roles.length) {
            int capacity = Math.max(tasks, tasks + (tasks >> 1));
            roles = Arrays.copyOf(roles, capacity);
            types = Arrays.copyOf(types, capacity);
        }
    }
}
