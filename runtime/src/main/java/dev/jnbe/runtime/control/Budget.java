package dev.jnbe.runtime.control;

/** The time and the number of reductions that a run may take. */
public record Budget(long nanos, long fuel) {
    public static final long UNLIMITED = Long.MAX_VALUE;
    public static final Budget NONE = new Budget(UNLIMITED, UNLIMITED);
}
