package dev.jnbe.runtime.value;

/** The values of {@link Value#tag}. Constructors count from 1 within their data declaration. Jars depend on these. */
public final class Tags {
    public static final int THUNK = 0;
    public static final int SMALL = -1;

    /** A large integer, or a string. */
    public static final int BIG = -2;

    public static final int APPLIED = -3;
    public static final int VARIABLE = -4;
    public static final int CLOSURE = -5;
    public static final int FIX = -6;
    public static final int STUCK_CASE = -7;

    /** What is passed around like a value but is never part of a term. */
    public static final int INTERNAL = -8;

    /** A workspace's global with its arguments, which a later rule or solution may reduce. */
    public static final int OPEN = -9;

    /** A workspace's literal that holds a Java object. */
    public static final int OPAQUE = -10;

    /** A stuck call has this tag less the index of its function in its unit. */
    public static final int FIRST_CALL = -16;

    private Tags() {}
}
