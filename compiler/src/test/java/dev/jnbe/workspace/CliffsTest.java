package dev.jnbe.workspace;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.jnbe.Core;
import dev.jnbe.Desk;
import dev.jnbe.Desk.Tier;
import dev.jnbe.Env;
import dev.jnbe.Head;
import dev.jnbe.Value;
import dev.jnbe.Workspace;
import dev.jnbe.api.ChildJvm;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Work that is exponential or quadratic if it is done plainly. At these sizes it would then never end, or fill the heap. */
class CliffsTest {
    private static final int DEPTH = 200;

    /** {@code churn n b} takes 2 to the n steps. */
    private static Desk churning(Tier tier) {
        return tier.desk("")
                .constructors("Z S yes no")
                .symbols("churn")
                .rules(". churn Z yes = no", ". churn Z no = yes")
                .rules("n. churn (S n) yes = churn n (churn n yes)", "n. churn (S n) no = churn n (churn n no)")
                .define("sixty", "S (".repeat(60) + "Z" + ")".repeat(60));
    }

    @ParameterizedTest
    @EnumSource
    void equalCallsBehindAliases(Tier tier) {
        Desk desk = churning(tier).define("a0", "churn sixty yes");
        for (int i = 1; i <= 20_000; i++) {
            desk.define("a" + i, "a" + (i - 1));
        }
        assertTrue(desk.convertible("a20000", "churn sixty yes"));
        assertTrue(desk.convertible("a0", "a400"));
    }

    @ParameterizedTest
    @EnumSource
    void equalCallsBehindProjections(Tier tier) {
        Desk desk = churning(tier)
                .constructors("pair Is")
                .symbols("first second")
                .rules("x y. first (pair x y) = x", "x y. second (pair x y) = y")
                .define("there", "\\b. churn sixty yes")
                .define("back", "\\b. churn sixty no")
                .define("both", "pair (pair there back) Z");
        assertTrue(desk.convertible(
                "\\b. Is (there (back b)) b", "\\b. Is (first (first both) (second (first both) b)) b"));
    }

    @ParameterizedTest
    @EnumSource
    void equalCallsBehindARuleThatFiresFirst(Tier tier) {
        Desk desk = churning(tier).symbols("cast").rules("b. cast Z b = b", "n b. cast (S n) b = cast n b");
        assertTrue(desk.convertible("cast Z (churn sixty yes)", "churn sixty yes"));
        assertTrue(desk.convertible("churn sixty yes", "cast sixty (churn sixty yes)"));
    }

    @ParameterizedTest
    @EnumSource
    void solutionsThatMentionEarlierHolesUnderABinder(Tier tier) {
        Desk desk = tier.desk("").constructors("fun");
        Workspace<String> workspace = desk.workspace;
        Env scope = Env.empty().with(workspace.variable("x"));
        Core type = Core.variable(0);
        for (int i = 0; i < DEPTH; i++) {
            Value hole = workspace.hole("h" + i);
            workspace.solve(hole, Core.lambda("x", workspace.quoteFolded(workspace.eval(type, scope), scope)));
            Core earlier = Core.of(hole).apply(Core.variable(0));
            type = desk.core("fun").apply(earlier, earlier);
        }
        assertTrue(desk.convertible("h199 y", "fun (h198 y) (h198 y)"));
        assertFalse(desk.convertible("h199 y", "h199 z"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void closedSolutionsThatMentionEarlierHoles(boolean innermostFirst) {
        Desk desk = Tier.STANDARD.desk("").constructors("fun nat");
        Workspace<String> workspace = desk.workspace;
        for (int i = 0; i <= DEPTH; i++) {
            workspace.hole("h" + i);
        }
        for (int step = 0; step <= DEPTH; step++) {
            int i = innermostFirst ? step : DEPTH - step;
            Value type = desk.value(i == 0 ? "nat" : "fun h" + (i - 1) + " h" + (i - 1));
            workspace.solve(desk.named("h" + i), workspace.quoteFolded(type, Env.empty()));
        }
        Value last = desk.named("h" + DEPTH);
        assertTrue(workspace.convertible(last, workspace.eval(workspace.quoteFolded(last, Env.empty()), Env.empty())));
    }

    /** Each level has the one below it twice, under a λ each. */
    private static Value graphUnderBinders(Desk desk, String leaf) {
        Core graph = desk.core(leaf).apply(Core.variable(0));
        for (int i = 0; i < DEPTH; i++) {
            Core closed = Core.lambda("x", graph);
            graph = desk.core("p")
                    .apply(
                            Core.variable(0),
                            Core.lambda("y", desk.core("q").apply(closed)),
                            Core.lambda("z", desk.core("r").apply(closed)));
        }
        return desk.workspace.eval(Core.lambda("x", graph), Env.empty());
    }

    @ParameterizedTest
    @EnumSource
    void equalGraphsUnderBinders(Tier tier) {
        Desk desk = tier.desk("").constructors("p q r a b");
        assertTrue(desk.workspace.convertible(graphUnderBinders(desk, "a"), graphUnderBinders(desk, "a")));
        assertFalse(desk.workspace.convertible(graphUnderBinders(desk, "a"), graphUnderBinders(desk, "b")));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aWalkByHeadsMeetsEachPartOfAGraphOnce(boolean closed) {
        Desk desk = Tier.STANDARD.desk("").constructors("p q r a");
        Core graph = closed ? desk.core("a") : Core.variable(0);
        for (int i = 0; i < DEPTH; i++) {
            graph = desk.core("p")
                    .apply(desk.core("q").apply(graph), desk.core("r").apply(graph));
        }
        Value function = desk.workspace.eval(Core.lambda("x", graph), Env.empty());
        Set<Value> met = new HashSet<>();
        Deque<Value> pending = new ArrayDeque<>(List.of(desk.workspace.apply(function, desk.named("x"))));
        while (!pending.isEmpty()) {
            Head head = desk.workspace.head(pending.pop());
            for (int i = 0; i < head.argumentCount(); i++) {
                if (met.add(head.argument(i))) {
                    pending.push(head.argument(i));
                }
            }
            assertTrue(met.size() <= 10 * DEPTH, "the graph is walked as a tree");
        }
        assertTrue(met.size() >= 2 * DEPTH);
    }

    @Test
    void manyColdRulesOfOneSymbol() {
        int count = 200_000;
        Workspace<String> workspace = Tier.STANDARD.desk("").workspace;
        Value next = workspace.symbol("next");
        List<Value> keys = new ArrayList<>();
        for (int i = 0; i <= count; i++) {
            keys.add(workspace.constructor("k" + i));
        }
        for (int i = 0; i < count; i++) {
            workspace.addRule(0, Core.of(next).apply(Core.of(keys.get(i))), Core.of(keys.get(i + 1)));
            assertTrue(workspace.head(workspace.apply(next, keys.get(i))).is(keys.get(i + 1)));
        }
    }

    @ParameterizedTest
    @EnumSource
    void aSolutionRestartsOnlyWhatWaitsForIt(Tier tier) {
        Desk desk = tier.desk("").holes("awaited");
        Workspace<String> workspace = desk.workspace;
        AtomicInteger tries = new AtomicInteger();
        workspace.operation("watched", 1, arguments -> {
            tries.incrementAndGet();
            return workspace.head(arguments.get(0)).integer().map(workspace::integer);
        });
        Value waiting = desk.value("watched awaited");
        assertEquals("watched awaited", desk.show(waiting));
        int before = tries.get();
        for (int i = 0; i < 100; i++) {
            assertEquals(
                    "watched awaited", desk.holes("h" + i).solve("h" + i, "1").show(waiting));
        }
        assertEquals(before, tries.get());
        assertEquals("7", desk.solve("awaited", "7").show(waiting));
    }

    @ParameterizedTest
    @ValueSource(strings = {"foldedLoop", "comparedLoop", "droppedHoles"})
    void aSmallHeapIsEnough(String scenario, @TempDir Path directory) throws Exception {
        assertEquals(
                List.of("done"),
                ChildJvm.run(
                        directory,
                        "-Xmx48m",
                        "-XX:+UseSerialGC",
                        "-cp",
                        ChildJvm.CLASS_PATH,
                        SmallHeap.class.getName(),
                        scenario));
    }
}
