package dev.jnbe.runtime.interpreter;

import dev.jnbe.runtime.call.Unfolding;
import dev.jnbe.runtime.control.Stop;
import dev.jnbe.runtime.control.Trial;
import dev.jnbe.runtime.domain.Calls;
import dev.jnbe.runtime.domain.Reviver;
import dev.jnbe.runtime.link.Declared;
import dev.jnbe.runtime.link.StuckCall;
import dev.jnbe.runtime.link.Symbol;
import dev.jnbe.runtime.value.Value;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A function of a source. It is interpreted, and only as far as its clauses and rules are reached, until it proves hot.
 * From then on its calls go to bytecode; those that are under way end in the interpreter.
 */
public abstract class Procedure extends Declared {
    /** How the two sides of a rule's condition are compared. */
    public interface Condition {
        boolean holds(Value left, Value right);
    }

    /**
     * A clause or a rule. Its term is {@code case 0 of { 0 pattern… -> 0 side… result }}, with two sides for each condition.
     *
     * @param folds whether a stuck case at the head of the result blocks the clause
     */
    public record Source(Script script, List<Condition> conditions, boolean folds) {}

    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    record Row(Source source, Pattern[] patterns, Op[] sides, Routine routine) {}

    private final int clauses;
    private final int threshold;
    /** Threads may race to fill it. A row's fields are final, so each sees a whole one. */
    private final @Nullable Row[] rows;

    private long calls;
    private boolean promoted;

    /** The clauses come before the rules. */
    protected Procedure(Symbol symbol, int clauses, int rules, int threshold) {
        super(symbol);
        this.clauses = clauses;
        this.threshold = threshold;
        this.rows = new Row[clauses + rules];
    }

    /** Null if only the compiler can handle it. */
    protected abstract @Nullable Source source(int row);

    /** The function as a closure of bytecode. One without parameters takes a dummy, and a wide one its frame. */
    protected abstract Value compile();

    /** Makes its next call go to bytecode that another function's heat has brought about. */
    public final void promote() {
        promoted = true;
    }

    @Override
    protected final @Nullable Value bytecode() {
        return promoted && !symbol.heading().isWide() ? compile() : compiled;
    }

    public final boolean hasRun() {
        return calls > 0;
    }

    @Override
    public final Value call(Value[] arguments, int depth) {
        Value code = compiled;
        if (code != null && !Trial.avoidsBytecode()) {
            return Calls.handOver(code, arguments, depth);
        }
        boolean hot = (promoted || calls >= threshold) && threshold != Integer.MAX_VALUE && !Trial.isUnderWay();
        return hot ? callCompiled(arguments, depth) : interpret(arguments, 0, depth);
    }

    private Value callCompiled(Value[] arguments, int depth) {
        Value code = compile();
        if (arguments.length == 0) {
            return code.apply(this.symbol, depth);
        } else if (!symbol.heading().isWide()) {
            compiled = code;
            Handover.prepare(arguments, arguments.length, calls);
        }
        return Calls.handOver(code, packed(arguments), depth);
    }

    @Override
    protected final boolean isNamed() {
        return true;
    }

    final boolean hasRules() {
        return rows.length > clauses;
    }

    @Override
    protected final Value unfold(Value[] arguments) {
        return rank() == Unfolding.COMPUTES ? call(arguments, 0) : interpret(arguments, 0, 0);
    }

    @Override
    public final Value interpret(Value[] arguments) {
        return interpret(arguments, 0, 0);
    }

    private Value interpret(Value[] arguments, int first, int depth) {
        try {
            for (int index = first; index < rows.length; index++) {
                calls++;
                Row row = row(index);
                if (row == null) {
                    return callCompiled(arguments, depth);
                }
                int outcome = match(row, arguments, index < clauses);
                if (outcome == Pattern.MATCHES) {
                    Value[] frame = frame(row, arguments);
                    if (holds(row, frame)) {
                        Arrays.fill(arguments, null);
                        return row.routine.call(frame, depth);
                    } else if (Reviver.waited()) {
                        break;
                    }
                } else if (outcome == Pattern.WAITS) {
                    break;
                } else if (outcome == Pattern.BLOCKED) {
                    index = clauses - 1;
                }
            }
            return StuckCall.of(symbol, arguments);
        } catch (Stop stop) {
            throw stop.within(symbol.name());
        }
    }

    private @Nullable Row row(int index) {
        Row row = rows[index];
        Source source = row == null ? source(index) : null;
        if (source != null) {
            try {
                row = new Assembler(source.script).row(source, this);
            } catch (Assembler.TooTangled tangled) {
                return null;
            }
            rows[index] = row;
        }
        return row;
    }

    private int match(Row row, Value[] arguments, boolean ordered) {
        int outcome = Pattern.MATCHES;
        for (int i = 0; i < arguments.length && Pattern.goesOn(outcome, ordered); i++) {
            outcome = Math.max(outcome, row.patterns[i].match(arguments[i], ordered, hasRules()));
        }
        return outcome;
    }

    private static Value[] frame(Row row, Value[] arguments) {
        Value[] frame = new Value[row.routine.size];
        System.arraycopy(arguments, 0, frame, 0, row.source.folds ? arguments.length : 0);
        for (int i = 0; i < arguments.length; i++) {
            row.patterns[i].bind(arguments[i], frame);
        }
        return frame;
    }

    private static boolean holds(Row row, Value[] frame) {
        for (int i = 0; i < row.sides.length; i += 2) {
            if (!row.source.conditions.get(i / 2).holds(row.sides[i].eval(frame, 0), row.sides[i + 1].eval(frame, 0))) {
                return false;
            }
        }
        return true;
    }

    Blocked blocked() {
        return new Blocked();
    }

    /** The code that goes on with the rules. The arguments are at the start of the frame. */
    final class Blocked extends Op {
        boolean triesRules() {
            return hasRules();
        }

        Value stuck(Value[] frame) {
            return StuckCall.of(symbol, Arrays.copyOf(frame, arity()));
        }

        @Override
        Value eval(Value[] frame, int depth) {
            return interpret(Arrays.copyOf(frame, arity()), clauses, depth);
        }

        @Override
        void markLastUses(BitSet live) {
            live.set(0, arity());
        }
    }
}
