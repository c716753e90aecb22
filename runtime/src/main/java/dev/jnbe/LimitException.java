package dev.jnbe;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Work has been given up. The program is unharmed, and answers the next query. */
public final class LimitException extends JnbeException {
    private static final long serialVersionUID = 1;

    /** What has run out. */
    public enum Limit {
        /** See {@link Evaluator#withTimeout}. */
        TIME,
        /** See {@link Evaluator#withFuel}. */
        FUEL,
        /** The heap is full. */
        MEMORY,
        /** Even the large stack is full. */
        DEPTH,
        /** See {@link Evaluator#withMaxSize}; or a result or an integer is too large to represent. */
        SIZE,
        /** A value needs itself. */
        CYCLE,
        /** The thread has been interrupted. Its interrupt flag stays set. */
        INTERRUPTED
    }

    /** @serial */
    private final Limit limit;

    /** @serial */
    private final @Nullable String definition;

    LimitException(Limit limit, @Nullable String definition) {
        super(describe(limit) + (definition == null ? "" : " in `" + definition + "`"));
        this.limit = limit;
        this.definition = definition;
    }

    private static String describe(Limit limit) {
        return switch (limit) {
            case TIME -> "the time limit was reached";
            case FUEL -> "the fuel ran out";
            case MEMORY -> "out of memory";
            case DEPTH -> "out of stack: the depth limit was reached";
            case SIZE -> "the size limit was reached";
            case CYCLE -> "a value needs itself";
            case INTERRUPTED -> "interrupted";
        };
    }

    /** {@return what has run out} */
    public Limit limit() {
        return limit;
    }

    /** {@return the definition that was running, where that is known} */
    public Optional<String> definition() {
        return Optional.ofNullable(definition);
    }
}
