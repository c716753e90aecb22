package dev.jnbe.runtime.workspace;

import dev.jnbe.runtime.control.Trial;
import dev.jnbe.runtime.domain.Variable;
import dev.jnbe.runtime.value.Applied;
import dev.jnbe.runtime.value.Value;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Keeps values in step with a workspace that changes. Whenever a value was looked at, it has to answer as a fresh one would.
 *
 * <ul>
 *   <li>A solution or a rule may let a stuck value go on. Such a value has the <i>epoch</i> in which it was stuck, and tries
 *       again if what it waits for has changed since.
 *   <li>A rule may have fired only because an earlier one met a stuck call. If that call gets a rule, a new <i>era</i>
 *       begins, in which all calls are evaluated again.
 *   <li>After a change that a mark can take back, all that is remembered goes on the trail.
 * </ul>
 */
public final class History {
    /** A mark. */
    public final class Point {
        private final int time = ++clock;
        private final int depth = marks.size();
        private final int globals = machine.globals.count;
        private final int rulesEpochThen = rulesEpoch;
        private final boolean keptAll = machine.trial.keepsAll;
        private final Trial.@Nullable Change position = machine.trial.position();

        private boolean isOpen() {
            return depth < marks.size() && marks.get(depth) == this;
        }

        public void rollBack() {
            machine.requests.requireIdle();
            if (!isOpen()) {
                throw new IllegalStateException("the mark is closed");
            }
            marks.subList(depth + 1, marks.size()).clear();
            machine.globals.dropFrom(globals);
            if (machine.trial.position() != position) {
                machine.trial.undoTo(position);
                advance();
            }
            machine.trial.keepsAll = keptAll;
            rulesEpoch = Math.max(rulesEpochThen, lastingEpoch);
        }

        public void close() {
            machine.requests.requireIdle();
            if (isOpen()) {
                marks.subList(depth, marks.size()).clear();
            }
            if (marks.isEmpty()) {
                machine.trial.commit();
                machine.globals.keepAll();
            }
        }
    }

    /** It grows with each change. */
    int epoch;

    /** That of the last change which may concern any stuck call. */
    int rulesEpoch;

    int era;

    /** Whether a rule has fired that would not have, had some stuck call of a symbol gone on. */
    boolean reliesOnStuckCalls;

    /** Whether an operation has answered after it had run into a hole. */
    boolean reliesOnHoles;

    /** Counts the results that rest on anything being stuck, even a variable. */
    long reliances;

    /** Counts the rules that may yet fire: with new equalities if a comparison has failed, or with more arguments. */
    long passedOver;

    private int eras;

    private final Machine machine;
    private final List<Point> marks = new ArrayList<>(0);

    /** Counts the marks. */
    private int clock;

    /** The epoch of the last such change that no roll-back undoes. */
    private int lastingEpoch;

    History(Machine machine) {
        this.machine = machine;
    }

    public Point mark() {
        machine.requests.requireIdle();
        Point point = new Point();
        marks.add(point);
        return point;
    }

    boolean hasMarks() {
        return !marks.isEmpty();
    }

    /** Whether some mark is later than the global, and earlier than a change to it. */
    boolean canUndo(Global global, int changedAt) {
        for (int i = marks.size() - 1; i >= 0 && (global.supplied || global.order < marks.get(i).globals); i--) {
            if (marks.get(i).time <= changedAt) {
                return true;
            }
        }
        return false;
    }

    /** Precedes a solution or a new rule, and returns the time. A global that would be dropped itself needs no undoing. */
    int beforeChanging(Global global) {
        if (canUndo(global, clock)) {
            machine.trial.keepsAll = true;
            machine.trial.record(new Trial.Change() {
                @Override
                protected void undo() {
                    if (machine.globals.has(global) && global.rules != null) {
                        global.rules.removeLast();
                    } else if (machine.globals.has(global)) {
                        global.body = null;
                    }
                }
            });
        }
        return clock;
    }

    /** Notes that a result rests on these values being stuck. A variable is so for good. */
    void relyOn(@Nullable Causes causes) {
        reliances += causes != null ? 1 : 0;
        for (Causes rest = causes; rest != null && !reliesOnStuckCalls; rest = rest.earlier()) {
            Value head = rest.value();
            while (head instanceof Applied applied) {
                head = applied.function;
            }
            reliesOnStuckCalls = !(head instanceof Variable);
        }
    }

    void holeIsSolved() {
        advance();
        if (reliesOnHoles) {
            machine.computations.abandonConsumed();
            beginEra();
        }
    }

    void rulesHaveChanged() {
        advance();
        rulesEpoch = epoch;
        if (reliesOnStuckCalls) {
            machine.computations.abandonConsumed();
            beginEra();
        }
    }

    void equalityHasChanged() {
        advance();
        rulesEpoch = epoch;
        lastingEpoch = epoch;
        beginEra();
    }

    private void advance() {
        epoch++;
        machine.program.hasChanged();
    }

    int newEra() {
        return ++eras;
    }

    /** All calls are evaluated again when they are next looked at. */
    void beginEra() {
        era = newEra();
        machine.computations.forgetResults();
    }
}
