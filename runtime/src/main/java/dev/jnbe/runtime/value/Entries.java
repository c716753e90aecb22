package dev.jnbe.runtime.value;

/** The way into compiled code by number. Each generated subclass serves {@link #GROUP} declarations of a unit. */
public abstract class Entries {
    public static final int GROUP = 16;

    /** A function or constructor with more parameters than this takes them all in one frame. */
    public static final int MAX_ARGUMENTS = 32;

    protected Entries() {}

    /** Calls a function or constructor with all its arguments, and empties the array. */
    public abstract Value call(int index, Value[] arguments, int depth);

    public static String className(int index) {
        return "Entries" + index / GROUP;
    }

    /** Takes an argument out of the array, so that the caller does not keep it alive. */
    public static Value take(Value[] arguments, int position) {
        Value argument = arguments[position];
        arguments[position] = Nil.INSTANCE;
        return argument;
    }
}
