package dev.jnbe.workspace;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.jnbe.Core;
import dev.jnbe.Desk;
import dev.jnbe.Desk.Tier;
import dev.jnbe.Env;
import dev.jnbe.Evaluator;
import dev.jnbe.HeadForm;
import dev.jnbe.JnbeCompiler;
import dev.jnbe.Program;
import dev.jnbe.Query;
import dev.jnbe.Value;
import dev.jnbe.Workspace;
import dev.jnbe.api.Programs;
import java.lang.management.ManagementFactory;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Deep values, and work that would never end if sharing or equal heads were missed. */
class ScaleTest {
    private static final int DEPTH = 100_000;

    private static final String GRAPHS = """
            ack 0 n = n + 1
            ack m 0 = ack (m - 1) 1
            ack m n = ack (m - 1) (ack m (n - 1))
            big = ack 5 5
            down n x = if n == 0 then x else let y = down (n - 1) x in (y, y)
            up n x = if n == 0 then x else up (n - 1) (x, x)
            symbol same apart
            rule forall x. same x x = True
            rule forall x y. apart x y = True when x <> y
            rule forall x y. apart x y = False
            """;

    private static void onSmallStack(Runnable work) throws Exception {
        FutureTask<Void> task = new FutureTask<>(work, null);
        new Thread(null, task, "small", 192 << 10).start();
        task.get();
    }

    @ParameterizedTest
    @ValueSource(strings = {"c x", "p x z", "id x", "f x", "x z", "\\y. x", "let y = x in y", "1 + x", "h x"})
    void deepTermsWorkFromASmallStack(String layer) throws Exception {
        onSmallStack(() -> {
            Desk desk = new Desk(Programs.compile("").evaluator().workspace())
                    .constructors("z c p")
                    .symbols("f")
                    .holes("h")
                    .define("id", "\\x. x")
                    .rules("x. f (c x) = x");
            Workspace<String> workspace = desk.workspace;
            Core wrap = desk.core("\\x. " + layer);
            Core term = Core.of(desk.named("a"));
            Value built = desk.named("a");
            for (int i = 0; i < (layer.equals("x z") ? DEPTH / 10 : DEPTH); i++) {
                term = wrap.apply(term);
                built = workspace.apply(workspace.eval(wrap, Env.empty()), built);
            }
            Value value = workspace.eval(term, Env.empty());
            workspace.blocker(value);
            assertTrue(workspace.convertible(value, built));
            desk.solve("h", "c");
            Core quoted = workspace.quote(value, Env.empty());
            assertTrue(workspace.convertible(workspace.eval(quoted, Env.empty()), built));
            assertTrue(workspace.convertible(
                    workspace.eval(workspace.quoteFolded(built, Env.empty()), Env.empty()), value));
            assertEquals(workspace.normalise(built), workspace.normalise(value));
            assertFalse(quoted.toString().isEmpty());
        });
    }

    @Test
    void manyDefinitionsCostNoClasses() throws Exception {
        Desk desk = Tier.STANDARD.desk("").constructors("z c");
        Workspace<String> workspace = desk.workspace;
        long before = ManagementFactory.getClassLoadingMXBean().getTotalLoadedClassCount();
        Value last = desk.value("\\x. x");
        Env env = Env.empty();
        for (int i = 0; i < DEPTH; i++) {
            last = workspace.define("d" + i, Core.lambda("x", Core.of(last).apply(Core.variable(0))));
            env = env.with(workspace.variable("v" + i));
        }
        Value call = workspace.eval(Core.of(last).apply(Core.variable(DEPTH - 1)), env);
        Env scope = env;
        onSmallStack(() -> assertEquals(DEPTH - 1, workspace.quote(call, scope).index()));
        assertTrue(ManagementFactory.getClassLoadingMXBean().getTotalLoadedClassCount() - before < DEPTH / 50);
    }

    @ParameterizedTest
    @EnumSource
    void workspacesCompareGraphsAsGraphs(Tier tier) {
        Desk desk = tier.desk(GRAPHS)
                .constructors("z p")
                .symbols("eq double")
                .holes("h")
                .rules("x. eq x x = z", "x. double 0 x = x", "n x. double n x = double (n - 1) (p x x)");
        String lets = "((\\x. " + "let x = p x x in ".repeat(80) + "x) h)";
        assertFalse(desk.convertible(lets, "double 80 z"));
        Value stuck = desk.value("eq " + lets + " (double 80 z)");
        assertTrue(desk.workspace.head(stuck).is(desk.named("eq")));
        desk.solve("h", "z");
        assertEquals("z", desk.show(stuck));
        assertTrue(desk.convertible("down 80 h", "up 80 z"));
        assertFalse(desk.convertible("p " + lets + " a", "p (double 80 z) b"));
        Core quoted = desk.workspace.quote(desk.value("\\y. double 80 y"), Env.empty());
        assertTrue(
                desk.workspace.convertible(desk.workspace.eval(quoted, Env.empty()), desk.value("\\y. double 80 y")));
        assertEquals(
                (1L << 41) - 1,
                desk.workspace.normalise(desk.value("double 40 a")).size());
    }

    @ParameterizedTest
    @EnumSource
    void aTermWithSharedPartsCostsItsGraph(Tier tier) {
        Desk desk = tier.desk("").constructors("p");
        Core term = Core.of(desk.named("a"));
        Value value = desk.named("a");
        for (int i = 0; i < 80; i++) {
            term = Core.of(desk.named("p")).apply(term, term);
            value = desk.workspace.apply(desk.named("p"), value, value);
        }
        assertTrue(desk.workspace.convertible(desk.workspace.eval(term, Env.empty()), value));
    }

    @ParameterizedTest
    @EnumSource
    void workspacesTryEqualHeadsFirst(Tier tier) {
        Desk desk =
                tier.desk(GRAPHS).symbols("spin").rules("x. spin x = spin x").define("five", "(\\x. x) 5");
        assertTrue(desk.convertible("ack five 5", "ack 5 5"));
        assertTrue(desk.convertible("spin (spin five)", "spin (spin 5)"));
        assertTrue(desk.convertible("ack (2 + 3) 5", "ack 5 5"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ack (2 + 3) 5 = ack 5 5",
                "(big, 1) = (ack 5 5, 1)",
                "(ack 5 5, 1) <> (ack 5 5, 2)",
                "ack 1 2 = ack 0 3",
                "down 80 a = up 80 a",
                "(down 80 a, 1) <> (up 80 a, 2)",
                "(\\x. down 80 x) = (\\y. up 80 y)",
                "same (down 80 a) (up 80 a) = True",
                "apart (down 80 1) (up 80 1) = False",
                "apart (down 80 a) (up 80 a) = False",
                "apart (down 80 a, 1) (up 80 a, 2) = True",
                "apart (down 80 same, \\x y. x) (up 80 same, \\x y. y) = True"
            })
    void assertionsDoNoNeedlessWork(String assertion) {
        Program program = Programs.compile(GRAPHS + "assert " + assertion);
        Query query = program.queries().get(0);
        Evaluator evaluator = program.evaluator().withTimeout(Desk.PATIENCE);
        assertEquals(
                query.kind() == Query.Kind.ASSERT_EQUAL,
                evaluator.convertible(query.terms().get(0), query.terms().get(1)));
    }

    /** Each step has fuel for one cell, so it cannot be evaluating the path again. */
    @Test
    void walkingAHeadFormIsLinear() {
        Program program = JnbeCompiler.create().withMetering().compile("from n = \\x. x n (from (n + 1))");
        HeadForm form = program.evaluator().withFuel(20).headForm(program.parse("from 0"));
        for (int i = 0; i < 5000; i++) {
            form = form.argument(1);
        }
        assertEquals(1, form.binders().size());
    }
}
