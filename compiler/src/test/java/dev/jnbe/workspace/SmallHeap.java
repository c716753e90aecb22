package dev.jnbe.workspace;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.jnbe.Core;
import dev.jnbe.Desk;
import dev.jnbe.Desk.Tier;
import dev.jnbe.Env;
import dev.jnbe.Mark;
import dev.jnbe.Value;
import dev.jnbe.Workspace;

/** The main class of a JVM whose heap could not hold the history of what it does. */
final class SmallHeap {
    /** Ten million steps in continuation-passing style. */
    private static final String LOOP = "ten (ten (ten (ten (ten (ten (ten step)))))) (\\b. b) t";

    private SmallHeap() {}

    public static void main(String[] arguments) {
        Desk desk = Tier.STANDARD
                .desk("")
                .constructors("t f")
                .symbols("go")
                .rules("k. go k t = k f", "k. go k f = k t")
                .define("ten", "\\s z. " + "s (".repeat(10) + "z" + ")".repeat(10))
                .define("step", "\\k b. go k b");
        switch (arguments[0]) {
            case "foldedLoop" -> foldedLoop(desk);
            case "comparedLoop" -> assertTrue(desk.convertible(LOOP, "t"));
            case "droppedHoles" -> droppedHoles(desk);
            default -> throw new IllegalArgumentException(arguments[0]);
        }
        System.out.println("done");
    }

    private static void foldedLoop(Desk desk) {
        Value loop = desk.value(LOOP);
        assertEquals("t", desk.workspace.head(loop).name());
        assertTrue(desk.workspace.convertible(
                desk.workspace.eval(desk.workspace.quoteFolded(loop, Env.empty()), Env.empty()), loop));
    }

    private static void droppedHoles(Desk desk) {
        Workspace<String> workspace = desk.workspace;
        Core t = desk.core("t");
        Value identity = desk.value("\\b. b");
        try (Mark mark = workspace.mark()) {
            for (int i = 0; i < 1_000_000; i++) {
                Value hole = workspace.hole("h" + i);
                Value waiting = workspace.apply(desk.named("go"), identity, hole);
                assertEquals("go", workspace.head(waiting).name());
                workspace.solve(hole, t);
                assertEquals("f", workspace.head(waiting).name());
                mark.rollBack();
            }
        }
    }
}
