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
        /** The heap or the space for classes is full, or no thread can be started. */
        MEMORY,
        /** Even the large stack is full. */
        DEPTH,
        /** See {@link Evaluator#withMaxSize}; or a result or an integer is too large to represent. */
        SIZE,
        /** A value needs itself. */
        CYCLE,
        /** The thread has been interrupted. Its interrupt flag stays set. */
        INTERRUPTED,
        /** A {@link Workspace} has reached a limit before, and this value was being computed then, or needs itself. */
        ABANDONED
    }

    /** @serial */
    private final Limit limit;

    /** @serial */
    private final @Nullable String definition;

    LimitException(Limit limit, @Nullable String definition, @Nullable Throwable cause) {
        super(describe(limit, cause) + (definition == null ? "" : " in `" + definition + "`"));
        this.limit = limit;
        this.definition = definition;
    }

    private static String describe(Limit limit, @Nullable Throwable cause) {
        return switch (limit) {
            case TIME -> "the time limit was reached";
            case FUEL -> "the fuel ran out";
            case MEMORY -> describeMemory(cause == null ? "" : String.valueOf(cause.getMessage()));
            case DEPTH -> "out of stack: the depth limit was reached";
            case SIZE -> "the size limit was reached";
            case CYCLE -> "a value needs itself";
            case INTERRUPTED -> "interrupted";
            case ABANDONED -> "a value was left unfinished by an earlier limit, or needs itself";
        };
    }

    /** The JVM has one error for all kinds of memory, and tells them apart in words that it never translates. */
    private static String describeMemory(String words) {
        if (words.contains("Metaspace")) {
            return "out of metaspace, the JVM's memory for classes (-XX:MaxMetaspaceSize sets its size)";
        } else if (words.contains("class space")) {
            return "out of metaspace, the JVM's memory for classes (-XX:CompressedClassSpaceSize sets its size)";
        } else if (words.contains("native thread")) {
            return "cannot start a thread: the system's limit on threads or on address space was reached";
        }
        return "out of memory";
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
