package dev.jnbe.compiler.check;

import dev.jnbe.compiler.core.Key;
import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.link.Linkage;
import dev.jnbe.runtime.term.EtaReducer;
import dev.jnbe.runtime.term.Flat;
import java.util.ArrayDeque;
import java.util.List;

/** Tests a rule's condition on the normal forms of its sides. */
final class Conditions {
    private Conditions() {}

    /** Whether {@code left = right} holds, or else {@code left <> right}. */
    static boolean holds(Flat left, boolean equal, Flat right, boolean eta, Linkage linkage) {
        boolean convertible =
                eta ? EtaReducer.reduce(left).alphaEquals(EtaReducer.reduce(right)) : left.alphaEquals(right);
        if (equal || convertible) {
            return equal && convertible;
        }
        return (isClosed(left, linkage) && isClosed(right, linkage)) || clash(left, right, linkage);
    }

    static boolean isClosed(Flat term, Linkage linkage) {
        return term.heads().stream().noneMatch(head -> linkage.resolve(head).isFree());
    }

    /** Whether they hold different constructors or integers below the same constructors. */
    private static boolean clash(Flat left, Flat right, Linkage linkage) {
        ArrayDeque<Excerpt> lefts = new ArrayDeque<>(List.of(Excerpt.of(left, linkage)));
        ArrayDeque<Excerpt> rights = new ArrayDeque<>(List.of(Excerpt.of(right, linkage)));
        while (!lefts.isEmpty()) {
            Run.poll();
            Excerpt a = lefts.remove();
            Excerpt b = rights.remove();
            Key key = a.rigidKey();
            if (key != null && b.rigidKey() != null) {
                if (!key.equals(b.rigidKey())) {
                    return true;
                }
                lefts.addAll(a.arguments());
                rights.addAll(b.arguments());
            }
        }
        return false;
    }
}
