package dev.jnbe.runtime.control;

import org.jspecify.annotations.Nullable;

/** A limit that ends a run, on its way to the public API. */
public final class Stop extends RuntimeException {
    /** The start of the name of every generated class. */
    public static final String GENERATED_PREFIX = "jnbe.";

    private static final long serialVersionUID = 1;

    /** Which limit. */
    public enum Reason {
        TIME,
        FUEL,
        MEMORY,
        DEPTH,
        SIZE,
        CYCLE,
        INTERRUPTED,
        ABANDONED
    }

    private final Reason reason;
    private @Nullable String interpreted;

    public Stop(Reason reason) {
        this(reason, null);
    }

    public Stop(Reason reason, @Nullable Throwable cause) {
        super(reason.name(), cause);
        this.reason = reason;
    }

    public Reason reason() {
        return reason;
    }

    /** Whether the fault lies with one value, which may need itself or be too large and still never be needed. */
    boolean isOfOneValue() {
        return reason == Reason.CYCLE || reason == Reason.SIZE || reason == Reason.ABANDONED;
    }

    /** Notes a definition that the interpreter was running, as this passes through it. */
    public Stop within(@Nullable String definition) {
        interpreted = interpreted == null ? definition : interpreted;
        return this;
    }

    /** The innermost definition that was running. Generated methods are named after their definitions. */
    public @Nullable String definition() {
        Throwable cause = getCause();
        for (StackTraceElement frame : (cause == null ? this : cause).getStackTrace()) {
            String method = frame.getMethodName();
            if (frame.getClassName().startsWith(GENERATED_PREFIX)
                    && frame.getLineNumber() > 0
                    && method.charAt(0) != '$') {
                int end = method.indexOf('$');
                return end < 0 ? method : method.substring(0, end);
            }
        }
        return interpreted;
    }
}
