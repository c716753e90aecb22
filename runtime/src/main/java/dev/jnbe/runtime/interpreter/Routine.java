package dev.jnbe.runtime.interpreter;

import static java.util.Objects.requireNonNull;

import dev.jnbe.runtime.call.Body;
import dev.jnbe.runtime.call.Gather;
import dev.jnbe.runtime.call.Invocation;
import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.control.Trial;
import dev.jnbe.runtime.term.Flat;
import dev.jnbe.runtime.value.Value;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The interpreted code of a λ, a fixpoint, a thunk or a clause. Its frame has the arguments, then variables as they come. */
final class Routine extends Body {
    /** A λ is compiled with a class for each closure and thunk in it, and is called more often than a function. */
    private static final int THRESHOLDS_PER_LAMBDA = 4;

    private static final int NODES_PER_THRESHOLD = 25;
    private static final int COMPILATIONS_PER_DOUBLING = 8;
    private static final int[] NO_SLOTS = {};

    final Script script;

    /** Where its term starts, and the variables that are bound around that. */
    final int position;

    @Nullable
    Binding scope;

    /** The variables that it takes from the routine around it, with its own slot for each. */
    final Map<Binding, Integer> captured = new LinkedHashMap<>();

    int size;

    /** The slot in which a recursive one finds itself, or -1. */
    int self = -1;

    private final int parameters;
    private int[] capturedSlots = NO_SLOTS;
    private int[] unused = NO_SLOTS;
    private @Nullable Op body;
    private long callsLeft;
    private int warnings;

    Routine(Script script, int position, @Nullable Binding scope, int parameters) {
        this.script = script;
        this.position = position;
        this.scope = scope;

        this.parameters = parameters;
        this.size = parameters;
    }

    /** Ends its assembly. So many slots at the start of its frame are filled before it runs. */
    void finish(Op code, int filled) {
        BitSet live = new BitSet();
        code.markLastUses(live);
        BitSet dead = new BitSet();
        dead.set(0, filled);
        dead.andNot(live);
        unused = members(dead);
        capturedSlots = new int[captured.size()];
        int count = 0;
        for (int slot : captured.values()) {
            capturedSlots[count++] = slot;
        }
        body = code;
        callsLeft = parameters == 0 ? Long.MAX_VALUE : patience();
    }

    private long patience() {
        Tier tier = script.tier;
        if (tier == null || tier.threshold() == Integer.MAX_VALUE) {
            return Long.MAX_VALUE;
        }
        int nodes = script.term.end(position) - position;
        return (long) tier.threshold() * (THRESHOLDS_PER_LAMBDA + nodes / NODES_PER_THRESHOLD);
    }

    static int[] members(BitSet slots) {
        int[] members = slots.isEmpty() ? NO_SLOTS : new int[slots.cardinality()];
        for (int i = 0, slot = slots.nextSetBit(0); slot >= 0; slot = slots.nextSetBit(slot + 1)) {
            members[i++] = slot;
        }
        return members;
    }

    /** Its closure or thunk, over variables of another frame. */
    Value close(int[] sources, Value[] outer) {
        Value[] frame = new Value[size];
        for (int i = 0; i < sources.length; i++) {
            int source = sources[i];
            frame[capturedSlots[i]] = outer[source < 0 ? ~source : source];
            if (source < 0) {
                Op.clear(outer, ~source);
            }
        }
        Value value = parameters == 0 ? new Suspension(this, frame) : new Gather(this, frame, 0);
        if (self >= 0) {
            frame[self] = value;
        }
        return value;
    }

    boolean isFix() {
        return parameters > 0 && script.term.kind(position) == Flat.FIX;
    }

    @Override
    public int arity() {
        return parameters;
    }

    @Override
    public String binder(int index) {
        return script.term.binderName(position + index + (isFix() ? 1 : 0));
    }

    @Override
    public Value call(Value[] frame, int depth) {
        for (int slot : unused) {
            Op.clear(frame, slot);
        }
        return requireNonNull(body).eval(frame, depth);
    }

    @Override
    protected Value enter(Value[] frame, int depth) {
        if (--callsLeft <= 0) {
            turnHot(frame);
        }
        Run.pollInEvaluation();
        if (script.linkage.isMetered()) {
            Run.current().burn();
        }
        return depth > Value.MAX_DEPTH ? new Suspension(this, frame) : call(frame, depth + 1);
    }

    /** A term with thousands of warm λs is better off in the interpreter, so each compilation makes the next ones wait. */
    private void turnHot(Value[] frame) {
        callsLeft = patience();
        if (warnings++ >= script.compilations / COMPILATIONS_PER_DOUBLING && !Trial.isUnderWay() && compiled == null) {
            compiled = new Extract(this).compile();
            Handover.prepare(frame, parameters, warnings * callsLeft);
        }
    }

    @Override
    protected Value[] given(Value[] frame, int arguments) {
        Value[] held = new Value[capturedSlots.length + arguments];
        for (int i = 0; i < capturedSlots.length; i++) {
            held[i] = frame[capturedSlots[i]];
        }
        System.arraycopy(frame, 0, held, capturedSlots.length, arguments);
        return held;
    }

    private static final class Suspension extends Invocation {
        Suspension(Routine routine, Value[] frame) {
            super(routine, frame);
        }

        @Override
        public @Nullable Callee callee() {
            return null;
        }
    }
}
