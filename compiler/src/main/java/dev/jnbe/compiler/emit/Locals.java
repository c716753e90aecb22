package dev.jnbe.compiler.emit;

import static java.util.Objects.requireNonNull;

import dev.jnbe.compiler.core.CodeSize;
import dev.jnbe.compiler.core.Node;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * A method's variables: their slots, and what is known about them on the path that is being written.
 *
 * <p>HotSpot's interpreter keeps dead variables alive. So lazy code clears them before anything that may take long, or
 * it would hold on to the head of a stream that a callee consumes.
 */
final class Locals {
    /** Which slots may hold a value, which of those hold no thunk, how many are in scope, and {@link #afterCall}. */
    record State(BitSet filled, BitSet evaluated, int top, boolean afterCall) {}

    /** Whether the path has made a call that is not its last. */
    boolean afterCall;

    private static final BitSet NONE = new BitSet();
    private static final int CLEARING_BYTES = 3;

    private final MethodVisitor code;
    private final boolean releases;
    private final Map<Node.Var, Integer> slots = new HashMap<>();
    private final Map<Node.Var, Integer> numbers = new HashMap<>();
    private final Map<Integer, Node.Var> holders = new HashMap<>();
    private final IdentityHashMap<Node, BitSet> uses = new IdentityHashMap<>();
    private final Map<Node.Label, Node> handlers = new HashMap<>();
    private BitSet filled = new BitSet();
    private BitSet evaluated = new BitSet();
    private int top;
    private int slotCount;
    private int clearingLeft = CodeSize.CLEARING;

    Locals(MethodVisitor code, boolean releases) {
        this.code = code;
        this.releases = releases;
    }

    /** A slot for the emitter's own use. */
    int reserve() {
        return top++;
    }

    /** Gives the variable a slot, whose value comes from elsewhere. */
    int declare(Node.Var variable) {
        slots.put(variable, top);
        holders.put(top, variable);
        filled.set(top);
        evaluated.clear(top);
        slotCount = Math.max(slotCount, top + 1);
        return top++;
    }

    /** Binds the variable to the value on the stack. */
    void bind(Node.Var variable) {
        code.visitVarInsn(Opcodes.ASTORE, declare(variable));
    }

    int slot(Node.Var variable) {
        return requireNonNull(slots.get(variable), variable.name);
    }

    void load(Node.Var variable) {
        code.visitVarInsn(Opcodes.ALOAD, slot(variable));
    }

    boolean isEvaluated(Node.Var variable) {
        return evaluated.get(slot(variable));
    }

    void markEvaluated(Node.Var variable) {
        evaluated.set(slot(variable));
    }

    State save() {
        return new State((BitSet) filled.clone(), (BitSet) evaluated.clone(), top, afterCall);
    }

    void restore(State state) {
        filled = (BitSet) state.filled().clone();
        evaluated = (BitSet) state.evaluated().clone();
        top = state.top();
        afterCall = state.afterCall();
    }

    /** Ends the scopes that began after the state was saved, where paths that may have used any slots meet. */
    void merge(State state) {
        boolean called = afterCall;
        restore(state);
        afterCall |= called;
        filled.set(state.top(), Math.max(state.top(), slotCount));
    }

    int top() {
        return top;
    }

    /** Ends scopes on a straight path. */
    void leave(int outerTop) {
        top = outerTop;
    }

    /** The variables that the node reads, those of the joins that it jumps to included. */
    private BitSet uses(Node node) {
        BitSet used = uses.get(node);
        if (used == null) {
            used = new BitSet();
            if (node instanceof Node.Var variable) {
                used.set(number(variable));
            } else if (node instanceof Node.Join join) {
                enter(join);
            } else if (node instanceof Node.Jump jump) {
                used.or(uses(requireNonNull(handlers.get(jump.label()))));
            }
            for (Node child : node.children()) {
                used.or(uses(child));
            }
            uses.put(node, used);
        }
        return used;
    }

    void enter(Node.Join join) {
        handlers.put(join.label(), join.handler());
    }

    private int number(Node.Var variable) {
        Integer number = numbers.putIfAbsent(variable, numbers.size());
        return number != null ? number : numbers.size() - 1;
    }

    boolean isUsed(Node.Var variable, Node node) {
        return uses(node).get(number(variable));
    }

    static BitSet nothing() {
        return NONE;
    }

    /** The variables that are live before these nodes, given those that are live after them. */
    BitSet before(List<Node> nodes, BitSet after) {
        if (!releases || nodes.isEmpty()) {
            return after;
        }
        BitSet live = (BitSet) after.clone();
        for (Node node : nodes) {
            live.or(uses(node));
        }
        return live;
    }

    /** Clears every slot but those of the live variables. */
    void release(BitSet live) {
        for (int slot = releases ? filled.nextSetBit(0) : -1; slot >= 0; slot = filled.nextSetBit(slot + 1)) {
            Node.Var holder = holders.get(slot);
            if (holder != null && (slot >= top || !live.get(number(holder))) && clearingLeft >= CLEARING_BYTES) {
                Jvm.clear(code, slot);
                filled.clear(slot);
                clearingLeft -= CLEARING_BYTES;
            }
        }
    }
}
