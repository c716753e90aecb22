package dev.jnbe.runtime.term;

/** A name that a term does not bind: a declared name, a free variable, or a name of the prelude. */
public record Head(String name, boolean builtin) {
    /** What stands before the dot in {@code std.append}, which is the built-in name whatever hides it. */
    public static final String LIBRARY = "std";

    public static final String FALSE = "False";
    public static final String TRUE = "True";
    public static final String NIL = "Nil";
    public static final String CONS = "Cons";
    public static final String PAIR = "Pair";
    public static final String FIRST = "fst";
    public static final String SECOND = "snd";

    public boolean isBuiltin(String builtinName) {
        return builtin && name.equals(builtinName);
    }
}
