package dev.jnbe.runtime.domain;

import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.value.Tags;
import dev.jnbe.runtime.value.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A workspace, as the code of its program sees it. That code knows nothing of holes and later rules, so wherever it finds a
 * value stuck, it asks here whether it still is. Outside a workspace the answers are trivial, and cost one test.
 */
public abstract class Reviver implements Run.Scratch {
    /** Whether any workspace has a global. A thread that needs to see this has made that global, or been handed it. */
    private static boolean anyGlobals;

    private static int clock;

    /** Precedes the first global of a workspace. */
    public static void enable() {
        anyGlobals = true;
    }

    /** Dates a stuck term as it is made. A thread may read too early a time, which only costs it a second look. */
    public static int now() {
        return clock;
    }

    /** Returns a time that is later than that of all stuck terms so far. */
    public static synchronized int tick() {
        return ++clock;
    }

    /** That of the workspace in which this thread is evaluating, if it has anything to add to the program. */
    public static @Nullable Reviver here() {
        return anyGlobals ? (Reviver) Run.current().workspace : null;
    }

    /** What an evaluated value has become, which may be a thunk; as a rule, the value itself. */
    public static Value current(Value value) {
        Reviver reviver = value.tag < Tags.BIG ? here() : null;
        return reviver == null ? value : reviver.revived(value);
    }

    /** The value in weak head normal form, as it is now. */
    public static Value upToDate(Value value) {
        Value known = value.forced();
        for (Value next = current(known); next != known; next = current(known)) {
            Run.pollInEvaluation();
            known = next.forced();
        }
        return known;
    }

    /** Whether a value that is up to date is a constructor, an integer or a string: one that a pattern can fail on. */
    public static boolean isRigid(Value value) {
        Reviver reviver = value.tag < Tags.BIG ? here() : null;
        return reviver == null ? Big.isRigid(value) : reviver.isConstructed(value);
    }

    /** Whether a pattern that cannot match this value yet may do so when a hole is solved. Then no later rule may fire. */
    public static boolean waits(Value value) {
        Reviver reviver = value.tag < Tags.BIG || value.tag == Tags.THUNK ? here() : null;
        return reviver != null && reviver.waitsForHole(upToDate(value));
    }

    /** The same for the test of a rule that has just failed. */
    public static boolean waited() {
        Reviver reviver = here();
        return reviver != null && reviver.testWaited();
    }

    protected abstract Value revived(Value value);

    protected abstract boolean isConstructed(Value value);

    protected abstract boolean waitsForHole(Value value);

    protected abstract boolean testWaited();

    /** The workspace's conversion, as the test of a rule. */
    public abstract boolean areConvertible(Value left, Value right, boolean eta);

    /** Notes that the test of a rule has failed on a normal form with these heads. */
    public abstract void failedOn(List<Value> heads);

    /** Notes that the test of a rule has failed because a test within it has waited. */
    public abstract void testWaits();

    /** The head and then the arguments of a rigid value. */
    public abstract Value[] partsOf(Value rigid);
}
