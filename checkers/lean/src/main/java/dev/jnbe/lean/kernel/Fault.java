package dev.jnbe.lean.kernel;

import dev.jnbe.lean.term.Expr;
import java.util.List;

/** Why a declaration is refused. */
public final class Fault extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** A closed expression that the message is about. */
    public record Exhibit(String label, Expr expression) {}

    private final transient List<Exhibit> exhibits;

    Fault(String problem, Exhibit... exhibits) {
        super(problem, null, false, false);
        this.exhibits = List.of(exhibits);
    }

    public List<Exhibit> exhibits() {
        return exhibits;
    }

    /** Refuses what an export claims, unless it is what the kernel has worked out. */
    static void unlessEqual(Object claimed, Object derived, String what, Object owner) {
        if (!claimed.equals(derived)) {
            throw new Fault(what + " of `" + owner + "` must be " + derived + ", not " + claimed);
        }
    }
}
