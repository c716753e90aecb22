package dev.jnbe.runtime.domain;

import dev.jnbe.runtime.value.Applied;
import dev.jnbe.runtime.value.Tags;
import dev.jnbe.runtime.value.Value;

/** A fresh variable, equal only to itself, so that nested readbacks and rule matches cannot confuse theirs. */
public class Variable extends Value {
    private static boolean numbered;
    private static long made;

    /** Inner binders have larger ones, which orders the operands of symbols with laws. Until there is one, it is 0. */
    public final long serial = numbered ? nextSerial() : 0;

    /** Where the readback that made it has bound it. */
    public final int level;

    public Variable(int level) {
        super(Tags.VARIABLE);
        this.level = level;
    }

    /** A variable that no readback binds. */
    public Variable() {
        this(Integer.MAX_VALUE);
    }

    /** Precedes the first symbol with laws. A thread that needs to see this has made that symbol, or been handed it. */
    public static void numberFromNowOn() {
        numbered = true;
    }

    private static synchronized long nextSerial() {
        return ++made;
    }

    @Override
    public String toString() {
        return "_";
    }

    @Override
    public final Value apply(Value a, Value b, int depth) {
        return new Applied(new Applied(this, a), b);
    }
}
