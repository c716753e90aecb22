package dev.jnbe.bench.process;

import static dev.jnbe.Core.lambda;
import static dev.jnbe.Core.variable;
import static dev.jnbe.bench.process.Cliff.check;

import dev.jnbe.Core;
import dev.jnbe.Env;
import dev.jnbe.Head;
import dev.jnbe.JnbeCompiler;
import dev.jnbe.Value;
import dev.jnbe.Workspace;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;

/** What kernels ask of a workspace, in the shapes that are known to be hard on them. */
final class WorkspaceCliffs {
    private static final Workspace<String> WORKSPACE =
            JnbeCompiler.create().compile("").evaluator().workspace();
    private static final Core YES = constructor("yes");
    private static final Core NO = constructor("no");
    private static final Core NEXT = constructor("next");
    private static final Core PAIR = constructor("pair");

    private WorkspaceCliffs() {}

    private static Core constructor(String name) {
        return Core.of(WORKSPACE.constructor(name));
    }

    private static Core symbol(String name) {
        return Core.of(WORKSPACE.symbol(name));
    }

    private static Core define(String name, Core body) {
        return Core.of(WORKSPACE.define(name, body));
    }

    private static Value value(Core term) {
        return WORKSPACE.eval(term, Env.empty());
    }

    private static Core nested(int depth, Core inner, UnaryOperator<Core> layer) {
        Core term = inner;
        for (int i = 0; i < depth; i++) {
            term = layer.apply(term);
        }
        return term;
    }

    /** A function whose calls on {@code yes} take 2 to the 60 steps. */
    private static Core churn() {
        Core churn = symbol("churn");
        Core again = churn.apply(variable(0));
        for (Core truth : List.of(YES, NO)) {
            WORKSPACE.addRule(0, churn.apply(NO, truth), truth);
            WORKSPACE.addRule(1, churn.apply(NEXT.apply(variable(0)), truth), again.apply(again.apply(truth)));
        }
        return churn.apply(nested(60, NO, NEXT::apply));
    }

    static void aliases(int count) {
        Core churn = churn();
        Core alias = churn.apply(YES);
        for (int i = 0; i < count; i++) {
            alias = define("alias" + i, alias);
        }
        check(WORKSPACE.convertible(value(alias), value(churn.apply(YES))));
    }

    static void projections(int depth) {
        Core churn = churn();
        Core first = symbol("first");
        WORKSPACE.addRule(2, first.apply(PAIR.apply(variable(0), variable(1))), variable(0));
        Core record =
                define("record", nested(depth, lambda("b", churn.apply(variable(0))), field -> PAIR.apply(field, NO)));
        check(WORKSPACE.convertible(value(nested(depth, record, first::apply).apply(YES)), value(churn.apply(YES))));
    }

    static void ruleFirst(int count) {
        Core churn = churn();
        Core cast = symbol("cast");
        WORKSPACE.addRule(1, cast.apply(YES, variable(0)), variable(0));
        Core casts = nested(count, churn.apply(YES), inner -> cast.apply(YES, inner));
        check(WORKSPACE.convertible(value(casts), value(churn.apply(YES))));
    }

    /** The steps are a power of ten, and are taken in continuation-passing style. */
    static void foldedLoop(int steps) {
        Core go = symbol("go");
        WORKSPACE.addRule(1, go.apply(variable(0), YES), variable(0).apply(NO));
        WORKSPACE.addRule(1, go.apply(variable(0), NO), variable(0).apply(YES));
        Core ten = define("ten", lambda("s", lambda("z", nested(10, variable(0), variable(1)::apply))));
        Core step = define("step", lambda("k", lambda("b", go.apply(variable(1), variable(0)))));
        Core all = nested((int) Math.ceil(Math.log10(steps)), step, ten::apply);
        Value loop = value(all.apply(lambda("b", variable(0)), YES));
        check(WORKSPACE.head(loop).is(YES.value()) && WORKSPACE.convertible(loop, value(YES)));
    }

    /** The holes of {@code id id … id} under one binder. */
    static void holeChain(int count) {
        Env scope = Env.empty().with(WORKSPACE.variable("x"));
        Core type = variable(0);
        Core last = type;
        for (int i = 0; i < count; i++) {
            Value hole = WORKSPACE.hole("h" + i);
            WORKSPACE.solve(hole, lambda("x", WORKSPACE.quoteFolded(WORKSPACE.eval(type, scope), scope)));
            last = Core.of(hole).apply(variable(0));
            type = PAIR.apply(last, last);
        }
        check(WORKSPACE.convertible(
                WORKSPACE.head(WORKSPACE.eval(type, scope)).argument(1), WORKSPACE.eval(last, scope)));
        check(WORKSPACE.head(WORKSPACE.eval(last, scope)).is(PAIR.value()));
    }

    static void graphCompared(int depth) {
        UnaryOperator<Core> level =
                below -> PAIR.apply(lambda("x", PAIR.apply(variable(0), below)), lambda("y", NEXT.apply(below)));
        check(WORKSPACE.convertible(value(nested(depth, YES, level)), value(nested(depth, YES, level))));
    }

    static void graphWalked(int depth) {
        Core graph = nested(depth, variable(0), below -> PAIR.apply(NEXT.apply(below), PAIR.apply(below, NO)));
        Deque<Value> pending = new ArrayDeque<>(List.of(value(lambda("x", graph).apply(YES))));
        Set<Value> met = new HashSet<>();
        while (!pending.isEmpty()) {
            Head head = WORKSPACE.head(pending.pop());
            for (int i = 0; i < head.argumentCount(); i++) {
                if (met.add(head.argument(i))) {
                    pending.push(head.argument(i));
                }
            }
        }
        check(met.size() >= 3 * depth);
    }

    /** Each rule is used once, as soon as it is added. */
    static void coldRules(int count) {
        Core successor = symbol("successor");
        Core key = constructor("key0");
        for (int i = 1; i <= count; i++) {
            Core following = constructor("key" + i);
            WORKSPACE.addRule(0, successor.apply(key), following);
            check(WORKSPACE.head(value(successor.apply(key))).is(following.value()));
            key = following;
        }
    }

    /** A deep value waits for one hole, and is looked at after each solution of another. */
    static void otherHoles(int count) {
        Core same = symbol("same");
        WORKSPACE.addRule(0, same.apply(YES), YES);
        Value awaited = WORKSPACE.hole("awaited");
        Value waiting = value(nested(count, Core.of(awaited), same::apply));
        for (int i = 0; i < count; i++) {
            WORKSPACE.solve(WORKSPACE.hole("h" + i), NO);
            check(WORKSPACE.head(waiting).is(same.value()));
        }
        WORKSPACE.solve(awaited, YES);
        check(WORKSPACE.head(waiting).is(YES.value()));
    }
}
