package dev.jnbe.runtime.eval;

import java.math.BigInteger;
import java.util.List;

/**
 * Evaluation may fill its thread's stack, and a class whose initialiser overflows is broken for good. So the classes
 * that evaluation could be the first to use are initialised before it starts. That also lets
 * HotSpot compile calls of them that have not yet run.
 */
final class Initialisers {
    /** The numbered ones are what javac makes for a switch on an enum. */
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
        try {
            Class.forName(BigInteger.class.getName());
            for (String name : CLASSES) {
                Class.forName("dev.jnbe.runtime." + name);
            }
        } catch (ClassNotFoundException missing) {
            throw new LinkageError(missing.getMessage(), missing);
        }
    }
}
