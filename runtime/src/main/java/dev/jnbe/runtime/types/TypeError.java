package dev.jnbe.runtime.types;

import dev.jnbe.runtime.term.Flat;
import dev.jnbe.runtime.term.TypeExpr;

/** A term or a written type that does not check. Whoever knows its source turns this into a located problem. */
public final class TypeError extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int at;
    private final String reason;

    public TypeError(int at, String reason) {
        super(reason, null, false, false);
        this.at = at;
        this.reason = reason;
    }

    /** The position in the {@link Flat} that was checked, or the offset of the {@link TypeExpr} that was read. */
    public int at() {
        return at;
    }

    public String reason() {
        return reason;
    }
}
