package dev.jnbe.runtime.interpreter;

import dev.jnbe.runtime.domain.Reviver;
import dev.jnbe.runtime.domain.Scalars;
import dev.jnbe.runtime.link.Symbol;
import dev.jnbe.runtime.value.Data;
import dev.jnbe.runtime.value.Value;
import org.jspecify.annotations.Nullable;

/** A pattern of constructors, integers and variables. Its variables are slots of a frame. */
final class Pattern {
    static final int MATCHES = 0;
    static final int BLOCKED = 1;

    /** It is blocked by a value that waits for a workspace's hole. Then no rule may be tried after it. */
    static final int WAITS = 2;

    static final int FAILS = 3;

    private static final Pattern[] NO_FIELDS = {};

    /** A constructor's symbol or an integer; null for a variable. */
    private final @Nullable Value test;

    private final Pattern[] fields;
    private final int slot;

    Pattern(Value test, Pattern[] fields) {
        this.test = test;
        this.fields = fields;
        this.slot = -1;
    }

    Pattern(int slot) {
        this.test = null;
        this.fields = NO_FIELDS;
        this.slot = slot;
    }

    /**
     * A clause or a branch is {@code ordered}: it may still fail after a blocked position. A rule just fails, or waits.
     *
     * @param beforeRules whether rules come after it, so that waiting has to be told from being blocked
     */
    int match(Value subject, boolean ordered, boolean beforeRules) {
        if (test == null) {
            return MATCHES;
        }
        Value value = Reviver.upToDate(subject);
        if (!Reviver.isRigid(value)) {
            return beforeRules && Reviver.waits(value) ? WAITS : ordered ? BLOCKED : FAILS;
        } else if (!(test instanceof Symbol constructor)) {
            return Scalars.same(test, value) ? MATCHES : FAILS;
        } else if (value.tag != constructor.heading().tag() || Symbol.of((Data) value) != constructor) {
            return FAILS;
        }
        int outcome = MATCHES;
        for (int i = 0; i < fields.length && goesOn(outcome, ordered); i++) {
            outcome = Math.max(outcome, fields[i].match(((Data) value).field(i), ordered, beforeRules));
        }
        return outcome;
    }

    /** Whether the next position has to be looked at. */
    static boolean goesOn(int outcome, boolean ordered) {
        return ordered ? outcome != FAILS : outcome == MATCHES;
    }

    /** The subject matches. */
    void bind(Value subject, Value[] frame) {
        if (test == null) {
            frame[slot] = subject;
        }
        for (int i = 0; i < fields.length; i++) {
            fields[i].bind(((Data) Reviver.upToDate(subject)).field(i), frame);
        }
    }
}
