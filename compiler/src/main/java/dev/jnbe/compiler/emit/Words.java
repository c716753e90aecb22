package dev.jnbe.compiler.emit;

import static java.util.Objects.requireNonNull;

import dev.jnbe.compiler.core.FreeVariables;
import dev.jnbe.compiler.core.Node;
import dev.jnbe.compiler.core.Nodes;
import dev.jnbe.compiler.core.Primitive;
import dev.jnbe.compiler.lower.Counters;
import dev.jnbe.runtime.support.Support;
import dev.jnbe.runtime.term.Operator;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Writes arithmetic on a loop's counters. A counter has a second slot for a long, which holds its value whenever the
 * first holds {@code UNBOXED}. A formula is tried on longs, and again on values if that yields no word.
 *
 * <pre>
 * n + 1, for the next round:  w = add(word(n, nw), 1); n = w != NO_WORD ? UNBOXED : add(box(n, nw), 1); nw = w
 * n == 0:                     v = compare(word(n, nw), 0, EQUAL); if (v == null) v = equal(box(n, nw), 0)
 * </pre>
 */
final class Words {
    private final Body body;
    private final MethodVisitor code;
    private final Map<Node.Var, Integer> slots = new HashMap<>();
    private boolean fallingBack;

    Words(Body body) {
        this.body = body;
        this.code = body.code;
    }

    void begin() {
        BitSet counters = body.function.counters;
        for (int i = counters.nextSetBit(0); i >= 0; i = counters.nextSetBit(i + 1)) {
            int slot = body.locals.reserve();
            body.locals.reserve();
            slots.put(body.function.parameters.get(i), slot);
            code.visitInsn(Opcodes.LCONST_0);
            code.visitVarInsn(Opcodes.LSTORE, slot);
        }
    }

    /** Loads any variable as a value that can be passed on. */
    void boxed(Node.Var variable) {
        body.locals.load(variable);
        Integer slot = slots.get(variable);
        if (slot != null) {
            code.visitVarInsn(Opcodes.LLOAD, slot);
            Jvm.support(code, "box", "VJ)V");
            code.visitInsn(Opcodes.DUP);
            code.visitVarInsn(Opcodes.ASTORE, body.locals.slot(variable));
        }
    }

    /** Pushes the word of a sum. */
    void word(Node sum) {
        if (sum instanceof Node.Var variable) {
            body.locals.load(variable);
            Integer slot = slots.get(variable);
            if (slot != null) {
                code.visitVarInsn(Opcodes.LLOAD, slot);
            } else {
                code.visitInsn(Opcodes.LCONST_0);
            }
            Jvm.support(code, "word", "VJ)J");
        } else if (sum instanceof Node.Prim prim) {
            word(prim.children().get(0));
            word(prim.children().get(1));
            Jvm.support(code, Jvm.operation(prim.operand()), "JJ)J");
        } else {
            code.visitLdcInsn(((Node.Literal) sum).value().integer().longValue());
        }
    }

    /** Whether {@link #value} should write it. */
    boolean isOnCounters(Node.Prim prim) {
        return !slots.isEmpty()
                && !fallingBack
                && Counters.isFormula(prim)
                && !Collections.disjoint(FreeVariables.of(prim), slots.keySet());
    }

    void value(Node.Prim formula, BitSet live) {
        forceOperands(formula, body.locals.before(List.of(formula), live));
        if (Counters.isSum(formula)) {
            word(formula);
            Jvm.support(code, "small", "J)V");
        } else {
            word(formula.children().get(0));
            word(formula.children().get(1));
            Jvm.integer(code, Operator.numbered(formula.operand()).outcomes());
            Jvm.support(code, "compare", "JJI)V");
        }
        Label done = new Label();
        code.visitInsn(Opcodes.DUP);
        code.visitJumpInsn(Opcodes.IFNONNULL, done);
        code.visitInsn(Opcodes.POP);
        fallBack(formula, live, done);
    }

    /** Pushes what the two slots of a counter hold in the next round. */
    void next(Node argument, BitSet live) {
        if (!(argument instanceof Node.Prim sum) || !Counters.isSum(sum)) {
            code.visitInsn(Opcodes.LCONST_0);
            body.values.write(argument, live);
            return;
        }
        forceOperands(sum, body.locals.before(List.of(sum), live));
        word(sum);
        Label done = new Label();
        Label none = new Label();
        code.visitInsn(Opcodes.DUP2);
        code.visitLdcInsn(Support.NO_WORD);
        code.visitInsn(Opcodes.LCMP);
        code.visitJumpInsn(Opcodes.IFEQ, none);
        code.visitFieldInsn(Opcodes.GETSTATIC, Jvm.SUPPORT, "UNBOXED", Jvm.V);
        code.visitJumpInsn(Opcodes.GOTO, done);
        code.visitLabel(none);
        fallBack(sum, live, done);
    }

    /** Takes the word that {@link #next} has pushed. */
    void store(Node.Var counter) {
        code.visitVarInsn(Opcodes.LSTORE, requireNonNull(slots.get(counter)));
    }

    private void forceOperands(Node node, BitSet live) {
        if (body.function.origin.lazy() && Nodes.is(node, Primitive.OPERATE)) {
            for (Node operand : node.children()) {
                if (operand instanceof Node.Var variable) {
                    body.values.force(variable, live);
                } else {
                    forceOperands(operand, live);
                }
            }
        }
    }

    private void fallBack(Node.Prim formula, BitSet live, Label done) {
        Locals.State state = body.locals.save();
        fallingBack = true;
        body.values.primitive(formula, live);
        fallingBack = false;
        body.locals.restore(state);
        code.visitLabel(done);
    }
}
