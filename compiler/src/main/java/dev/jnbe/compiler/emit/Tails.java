package dev.jnbe.compiler.emit;

import static java.util.Objects.requireNonNull;

import dev.jnbe.compiler.core.Function;
import dev.jnbe.compiler.core.Node;
import dev.jnbe.compiler.core.Nodes;
import dev.jnbe.compiler.core.Primitive;
import dev.jnbe.runtime.value.Value;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Writes what a method ends with. A call of itself is a jump, and so is one in a constructor's field: the constructor is
 * made first, and the next round fills the field.
 *
 * <pre>
 * plus(m, n):  root = null
 *   loop:      switch m:  Z   -> result = n; goto finish
 *                         S k -> cell = S.of(null); link(cell); last = cell; m = k; goto loop
 *   finish:    link(result); return root
 *   link(v):   if (root == null) root = v; else last.f0 = v
 * </pre>
 *
 * If that constructor is counted, the loop only counts the cells that it owes, and makes them as one run at its end.
 *
 * <p>Other tail calls pass on a depth. Within a cycle of them, a call that is too deep returns a thunk of itself.
 */
final class Tails {
    private final Body body;
    private final Function function;
    private final MethodVisitor code;
    private final Label loop = new Label();
    private final Label finish = new Label();

    /** The field that each constructor on the way to a call of itself leaves open. */
    private final IdentityHashMap<Node, Integer> holes = new IdentityHashMap<>();

    /** One of those constructors, and whether the others are the same and leave the same field open. */
    private Node.@Nullable Construct sample;

    private boolean uniform = true;
    private boolean counts = true;
    private int owed;
    private boolean finishes;

    private int root;
    private int last;
    private int position;

    Tails(Body body) {
        this.body = body;
        this.function = body.function;
        this.code = body.code;
    }

    void begin() {
        reachesItself(function.body);
        if (sample == null || !uniform || !sample.constructor().heading().counted()) {
            counts = false;
            holes.clear();
            sample = null;
            uniform = true;
            reachesItself(function.body);
        }
        if (counts) {
            owed = body.locals.reserve();
            body.locals.reserve();
            code.visitInsn(Opcodes.LCONST_0);
            code.visitVarInsn(Opcodes.LSTORE, owed);
        } else if (sample != null) {
            root = body.locals.reserve();
            last = body.locals.reserve();
            Jvm.clear(code, root);
            Jvm.clear(code, last);
            if (!uniform) {
                position = body.locals.reserve();
                code.visitInsn(Opcodes.ICONST_0);
                code.visitVarInsn(Opcodes.ISTORE, position);
            }
        }
        code.visitLabel(loop);
        if (function.polls) {
            code.visitMethodInsn(Opcodes.INVOKESTATIC, Jvm.SUPPORT, "poll", "()V", false);
        }
    }

    /** Finds the holes. */
    private boolean reachesItself(Node node) {
        List<Node> children = node.children();
        Node made = counts && Nodes.is(node, Primitive.REPEAT) ? children.get(0) : node;
        if (made instanceof Node.Construct construct) {
            for (int i = children.size() - 1; i >= 0; i--) {
                if (reachesItself(children.get(i))) {
                    holes.put(node, i);
                    holes.putIfAbsent(construct, 0);
                    sample = sample == null ? construct : sample;
                    uniform &= construct.constructor() == sample.constructor() && hole(construct) == hole(sample);
                    return true;
                }
            }
        }
        boolean reaches = node instanceof Node.Call call && call.function() == function;
        for (int i = 0; i < children.size(); i++) {
            reaches |= node.isTail(i) && reachesItself(children.get(i));
        }
        return reaches;
    }

    private int hole(Node construct) {
        return requireNonNull(holes.get(construct));
    }

    void write(Node node) {
        if (node instanceof Node.Call call && call.function() == function) {
            repeat(call.children());
            return;
        }
        if (counts && holes.containsKey(node)) {
            owe(node);
            return;
        }
        if (node instanceof Node.Construct construct && holes.containsKey(node)) {
            leaveOpen(construct);
            return;
        }
        if (node instanceof Node.Call || node instanceof Node.Apply) {
            call(node);
        } else {
            body.values.write(node, Exit.RETURN.live());
        }
        result();
    }

    private void result() {
        if (sample == null) {
            code.visitInsn(Opcodes.ARETURN);
        } else {
            finishes = true;
            code.visitJumpInsn(Opcodes.GOTO, finish);
        }
    }

    private void repeat(List<Node> arguments) {
        List<Node> needed = new ArrayList<>(arguments);
        for (int i = 0; i < arguments.size(); i++) {
            if (arguments.get(i) != function.parameters.get(i)) {
                needed.set(i, Nodes.NOTHING);
                BitSet live = body.locals.before(needed, Exit.RETURN.live());
                if (function.counters.get(i)) {
                    body.words.next(arguments.get(i), live);
                } else {
                    body.values.write(arguments.get(i), live);
                }
            }
        }
        for (int i = arguments.size() - 1; i >= 0; i--) {
            if (arguments.get(i) != function.parameters.get(i)) {
                code.visitVarInsn(Opcodes.ASTORE, i);
                if (function.counters.get(i)) {
                    body.words.store(function.parameters.get(i));
                }
            }
        }
        code.visitJumpInsn(Opcodes.GOTO, loop);
    }

    private void call(Node node) {
        body.values.operands(node, Exit.RETURN.live());
        Function target = Nodes.target(node);
        if (target != null && target.role == Function.Role.SPECULATIVE) {
            body.values.speculate(target, true);
            return;
        }
        if (target != null && function.bounces && target.tailGroup == function.tailGroup) {
            Label shallow = new Label();
            code.visitVarInsn(Opcodes.ILOAD, body.count);
            Jvm.integer(code, Value.MAX_DEPTH);
            code.visitJumpInsn(Opcodes.IF_ICMPLE, shallow);
            body.values.suspend(target);
            result();
            code.visitLabel(shallow);
        }
        if (target == null || target.bounces) {
            code.visitInsn(Opcodes.ICONST_1);
            if (function.bounces) {
                code.visitVarInsn(Opcodes.ILOAD, body.count);
                code.visitInsn(Opcodes.IADD);
            }
        }
        if (target == null) {
            Jvm.apply(code, node.children().size() - 1);
        } else {
            body.classes.layout.call(code, target);
        }
    }

    private void owe(Node cells) {
        code.visitVarInsn(Opcodes.LLOAD, owed);
        if (cells instanceof Node.Prim run) {
            body.values.write(run.children().get(1), body.locals.before(run.children(), Exit.RETURN.live()));
            Jvm.integer(code, run.operand());
            Jvm.support(code, "owe", "JVI)J");
        } else {
            code.visitInsn(Opcodes.LCONST_1);
            code.visitInsn(Opcodes.LADD);
        }
        code.visitVarInsn(Opcodes.LSTORE, owed);
        body.write(cells.children().get(hole(cells)), Exit.RETURN);
    }

    private void leaveOpen(Node.Construct construct) {
        List<Node> fields = construct.children();
        int hole = hole(construct);
        BitSet live = body.locals.before(List.of(fields.get(hole)), Exit.RETURN.live());
        List<Node> later = fields.subList(hole + 1, fields.size());
        body.values.all(fields.subList(0, hole), body.locals.before(later, live));
        code.visitInsn(Opcodes.ACONST_NULL);
        body.values.all(later, live);
        Jvm.make(code, JvmNames.constructor(construct.constructor()), fields.size());
        code.visitInsn(Opcodes.DUP);
        link();
        code.visitTypeInsn(Opcodes.CHECKCAST, uniform ? JvmNames.constructor(construct.constructor()) : Jvm.DATA);
        code.visitVarInsn(Opcodes.ASTORE, last);
        if (!uniform) {
            Jvm.integer(code, hole);
            code.visitVarInsn(Opcodes.ISTORE, position);
        }
        body.write(fields.get(hole), Exit.RETURN);
    }

    /** Puts the value on the stack into the open field, or makes it the result if there is none yet. */
    private void link() {
        Node.Construct construct = requireNonNull(sample);
        Label first = new Label();
        Label done = new Label();
        code.visitVarInsn(Opcodes.ALOAD, last);
        code.visitJumpInsn(Opcodes.IFNULL, first);
        code.visitVarInsn(Opcodes.ALOAD, last);
        code.visitInsn(Opcodes.SWAP);
        if (uniform) {
            code.visitFieldInsn(
                    Opcodes.PUTFIELD, JvmNames.constructor(construct.constructor()), Jvm.field(hole(construct)), Jvm.V);
        } else {
            code.visitVarInsn(Opcodes.ILOAD, position);
            code.visitInsn(Opcodes.SWAP);
            code.visitMethodInsn(Opcodes.INVOKEVIRTUAL, Jvm.DATA, "fill", "(I" + Jvm.V + ")V", false);
        }
        code.visitJumpInsn(Opcodes.GOTO, done);
        code.visitLabel(first);
        code.visitVarInsn(Opcodes.ASTORE, root);
        code.visitLabel(done);
    }

    void end() {
        if (finishes && counts) {
            code.visitLabel(finish);
            Jvm.support(code, Primitive.FRAME);
            Jvm.make(code, JvmNames.constructor(requireNonNull(sample).constructor()), 1);
            code.visitVarInsn(Opcodes.LLOAD, owed);
            Jvm.support(code, "repeat", "VVJ)V");
            code.visitInsn(Opcodes.ARETURN);
        } else if (finishes) {
            code.visitLabel(finish);
            link();
            code.visitVarInsn(Opcodes.ALOAD, root);
            code.visitInsn(Opcodes.ARETURN);
        }
    }
}
