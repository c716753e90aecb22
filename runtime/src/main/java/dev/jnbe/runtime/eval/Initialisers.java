package dev.jnbe.runtime.eval;

import java.math.BigInteger;
import java.util.List;

/**
 * Evaluation may fill its thread's stack, and a class whose initialiser overflows is broken for good. So the classes
 * that evaluation could be the first to use are initialised before it starts. That also lets
 * HotSpot compile calls of them that have not yet run.
 */
final class Initialisers {
    /** The numbered ones are what some releases of javac make for a switch on an enum. */
    static final List<String> CLASSES = List.of(
            "control.Lane",
            "control.Stop$Reason",
            "domain.Arithmetic$1",
            "domain.Frame",
            "domain.Heat",
            "domain.Link$1",
            "domain.Link$Kind",
            "eval.Matching$Outcome",
            "eval.RuleTests",
            "support.Support",
            "term.Operator$1",
            "value.Cons",
            "value.False",
            "value.Nil",
            "value.Pair",
            "value.True");

    private Initialisers() {}

    static void runAll() {
        initialise(BigInteger.class.getName());
        for (String name : CLASSES) {
            initialise("dev.jnbe.runtime." + name);
        }
    }

    private static void initialise(String name) {
        try {
            Class.forName(name);
        } catch (ClassNotFoundException missing) {
            if (!name.endsWith("$1")) {
                throw new LinkageError(name, missing);
            }
        }
    }
}
