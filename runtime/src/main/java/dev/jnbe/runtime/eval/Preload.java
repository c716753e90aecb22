package dev.jnbe.runtime.eval;

import dev.jnbe.runtime.control.Run;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.WeakHashMap;

/**
 * Evaluation may fill its thread's stack, and a class whose initialiser overflows is broken for good. So every class of
 * the evaluating packages that has an initialiser is initialised before evaluation starts; a test derives the list from the
 * class files. All else that evaluation starts, such as compiling, first makes sure of {@link Run#needHeadroom}.
 */
public final class Preload {
    /** The numbered ones are what some releases of javac make for a switch on an enum. */
    static final List<String> CLASSES = List.of(
            "call.Unfolding",
            "control.Initialisers",
            "control.Stop$Reason",
            "domain.Frame",
            "eval.RuleTests",
            "interpreter.Pattern",
            "interpreter.Routine",
            "link.Arithmetic$1",
            "link.Link$1",
            "link.Link$Kind",
            "link.Native",
            "link.NoteIndex",
            "link.Unit$Loader",
            "loading.UnitLoader",
            "support.Support",
            "term.Laws",
            "term.Operator$1",
            "value.False",
            "value.Nil",
            "value.True");

    /** All that a workspace needs until it engages. */
    static final List<String> OF_FOLDING = List.of(
            "call.Unfolding",
            "control.Stop$Reason",
            "domain.Frame",
            "workspace.Global",
            "workspace.Global$Kind",
            "workspace.Holes",
            "workspace.View",
            "workspace.View$Kind");

    private static final class Evaluation {
        static {
            for (Class<?> ofJava : List.of(BigInteger.class, BitSet.class, IdentityHashMap.class, WeakHashMap.class)) {
                initialise(ofJava.getName());
            }
            for (String name : CLASSES) {
                initialise("dev.jnbe.runtime." + name);
            }
        }

        static void ensure() {}
    }

    private static final class Folding {
        static {
            for (String name : OF_FOLDING) {
                initialise("dev.jnbe.runtime." + name);
            }
        }

        static void ensure() {}
    }

    private static volatile boolean done;

    private Preload() {}

    /** The first call does it. */
    public static void ensure() {
        if (!done) {
            Run.needHeadroom();
            Evaluation.ensure();
            done = true;
        }
    }

    public static void ensureFolding() {
        Folding.ensure();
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
