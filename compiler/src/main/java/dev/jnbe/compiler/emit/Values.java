package dev.jnbe.compiler.emit;

import dev.jnbe.compiler.core.Function;
import dev.jnbe.compiler.core.Node;
import dev.jnbe.compiler.core.Primitive;
import dev.jnbe.compiler.core.Sort;
import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.value.Tags;
import dev.jnbe.runtime.value.Thunk;
import java.util.BitSet;
import java.util.List;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Writes nodes that leave their value on the stack. */
final class Values {
    /** How many steps one speculation may take. */
    private static final int BUDGET = 32;

    private final Body body;
    private final MethodVisitor code;
    private final Locals locals;

    Values(Body body) {
        this.body = body;
        this.code = body.code;
        this.locals = body.locals;
    }

    /** {@code live} are the variables that are needed afterwards. Says whether the value is surely no thunk. */
    boolean write(Node node, BitSet live) {
        Run.poll();
        if (node instanceof Node.Var variable) {
            body.words.boxed(variable);
            return locals.isEvaluated(variable);
        } else if (node instanceof Node.Call || node instanceof Node.Apply) {
            return call(node, live);
        } else if (node instanceof Node.Prim prim) {
            if (!body.words.isOnCounters(prim)) {
                return primitive(prim, live);
            }
            body.words.value(prim, live);
            return prim.primitive() == Primitive.OPERATE;
        } else if (node instanceof Node.Let let) {
            int top = locals.top();
            body.bind(let, live);
            boolean evaluated = write(let.body(), live);
            locals.leave(top);
            return evaluated;
        } else if (node instanceof Node.Switch || node instanceof Node.If || node instanceof Node.Join) {
            Label end = new Label();
            Locals.State state = locals.save();
            body.write(node, new Exit(end, live));
            code.visitLabel(end);
            locals.merge(state);
            return false;
        }
        all(node.children(), live);
        allocate(node);
        return !(node instanceof Node.Suspend
                || (node instanceof Node.Pooled pooled && pooled.link().known() instanceof Thunk));
    }

    private void allocate(Node node) {
        int fields = node.children().size();
        if (node instanceof Node.Construct construct) {
            Jvm.make(code, JvmNames.constructor(construct.constructor()), fields);
        } else if (node instanceof Node.Close close) {
            Jvm.make(code, body.classes.closure(close.function(), fields), fields);
        } else if (node instanceof Node.Suspend suspend) {
            suspend(suspend.function());
        } else if (node instanceof Node.Literal literal) {
            body.statics.scalar(code, literal.value());
        } else if (node instanceof Node.Global global) {
            body.statics.global(code, global.kind(), global.symbol());
        } else {
            body.statics.pooled(code, ((Node.Pooled) node).link());
        }
    }

    /** Makes a thunk of a call whose arguments are on the stack. */
    void suspend(Function function) {
        String descriptor = Jvm.descriptor(function.arity(), false);
        code.visitMethodInsn(Opcodes.INVOKESTATIC, body.classes.thunk(function), Jvm.FACTORY, descriptor, false);
    }

    void all(List<Node> nodes, BitSet live) {
        for (int i = 0; i < nodes.size(); i++) {
            Node node = nodes.get(i);
            write(node, node instanceof Node.Var ? live : locals.before(nodes.subList(i + 1, nodes.size()), live));
        }
    }

    /** The function, if it is unknown, and the arguments of a call. */
    void operands(Node call, BitSet live) {
        List<Node> parts = call.children();
        if (call instanceof Node.Apply apply) {
            demand(parts.get(0), locals.before(apply.arguments(), live));
            parts = apply.arguments();
        }
        all(parts, live);
        locals.release(live);
    }

    /** A call that is not in tail position. If it may have bounced, this is where the bouncing ends. */
    private boolean call(Node node, BitSet live) {
        operands(node, live);
        if (node instanceof Node.Call call && call.function().role == Function.Role.SPECULATIVE) {
            speculate(call.function(), false);
            return false;
        }
        locals.afterCall = true;
        if (node instanceof Node.Call call) {
            body.classes.layout.callAfresh(code, call.function());
            if (!call.function().bounces) {
                return false;
            }
        } else {
            code.visitInsn(Opcodes.ICONST_0);
            Jvm.apply(code, node.children().size() - 1);
        }
        Jvm.support(code, Primitive.FORCE);
        return true;
    }

    /** Calls a speculative function. Within another, it gets what is left of the budget if it is last, or else half. */
    void speculate(Function target, boolean last) {
        if (body.function.role != Function.Role.SPECULATIVE) {
            Jvm.integer(code, BUDGET);
        } else {
            code.visitVarInsn(Opcodes.ILOAD, body.count);
            if (!last) {
                code.visitInsn(Opcodes.ICONST_1);
                code.visitInsn(Opcodes.ISHR);
                code.visitInsn(Opcodes.DUP);
                code.visitVarInsn(Opcodes.ISTORE, body.count);
            }
        }
        body.classes.layout.call(code, target);
    }

    /** Writes a node whose value is about to be evaluated anyway. In lazy code, a variable keeps the result. */
    private void demand(Node node, BitSet live) {
        if (!body.function.origin.lazy()) {
            write(node, live);
        } else if (node instanceof Node.Var variable) {
            force(variable, live);
            body.words.boxed(variable);
        } else if (!write(node, live)) {
            locals.release(live);
            Label done = new Label();
            code.visitInsn(Opcodes.DUP);
            code.visitFieldInsn(Opcodes.GETFIELD, Jvm.VALUE, "tag", "I");
            code.visitJumpInsn(Opcodes.IFNE, done);
            Jvm.support(code, Primitive.FORCE);
            code.visitLabel(done);
        }
    }

    /** The test is written out, so that each place has a profile of its own. */
    void force(Node.Var variable, BitSet live) {
        if (locals.isEvaluated(variable)) {
            return;
        }
        locals.release(locals.before(List.of(variable), live));
        Label done = new Label();
        jumpOnTag(variable, Opcodes.IFNE, done);
        evaluate(variable);
        code.visitLabel(done);
        locals.markEvaluated(variable);
    }

    /** Jumps if the test fails. Some are written out, so that each place has a profile of its own. */
    void test(Node.Prim test, BitSet live, Label failed) {
        if (test.primitive() == Primitive.SPENDS) {
            code.visitIincInsn(body.count, -1);
            code.visitVarInsn(Opcodes.ILOAD, body.count);
            code.visitJumpInsn(Opcodes.IFLT, failed);
        } else if (test.primitive() == Primitive.IS_READY) {
            peek((Node.Var) test.children().get(0), failed);
        } else if (test.primitive() == Primitive.NEEDS) {
            write(test.children().get(0), live);
            code.visitMethodInsn(Opcodes.INVOKEVIRTUAL, Jvm.VALUE, "needs", "()I", false);
            Jvm.integer(code, test.operand());
            code.visitInsn(Opcodes.IAND);
            code.visitJumpInsn(Opcodes.IFEQ, failed);
        } else {
            write(test, live);
            code.visitJumpInsn(Opcodes.IFEQ, failed);
        }
    }

    /** Replaces a thunk in the variable by its value, or jumps if it has none yet. What is stuck has none, since it may go on. */
    private void peek(Node.Var variable, Label pending) {
        Label done = new Label();
        jumpOnTag(variable, Opcodes.IFNE, done);
        locals.load(variable);
        Jvm.support(code, "peek", "V)V");
        code.visitVarInsn(Opcodes.ASTORE, locals.slot(variable));
        jumpOnTag(variable, Opcodes.IFEQ, pending);
        code.visitLabel(done);
        locals.load(variable);
        code.visitFieldInsn(Opcodes.GETFIELD, Jvm.VALUE, "tag", "I");
        Jvm.integer(code, Tags.BIG);
        code.visitJumpInsn(Opcodes.IF_ICMPLT, pending);
    }

    /** Compares with 0, the tag of thunks. */
    void jumpOnTag(Node.Var variable, int instruction, Label target) {
        locals.load(variable);
        code.visitFieldInsn(Opcodes.GETFIELD, Jvm.VALUE, "tag", "I");
        code.visitJumpInsn(instruction, target);
    }

    void evaluate(Node.Var thunk) {
        locals.load(thunk);
        Jvm.support(code, Primitive.FORCE);
        code.visitVarInsn(Opcodes.ASTORE, locals.slot(thunk));
    }

    boolean primitive(Node.Prim prim, BitSet live) {
        Primitive primitive = prim.primitive();
        if (primitive == Primitive.OPERATE) {
            demand(prim.children().get(0), locals.before(prim.children().subList(1, 2), live));
            demand(prim.children().get(1), live);
            Jvm.support(code, Jvm.operation(prim.operand()), "VV)V");
            return true;
        }
        all(prim.children(), live);
        if (primitive.cost == Primitive.Cost.FORCES || primitive.cost == Primitive.Cost.WORK) {
            locals.release(live);
        }
        Label end = new Label();
        if (primitive == Primitive.OPERATE_LAZILY) {
            Label other = new Label();
            code.visitInsn(Opcodes.DUP2);
            Jvm.support(code, "areSmall", "VV)Z");
            code.visitJumpInsn(Opcodes.IFEQ, other);
            Jvm.support(code, Jvm.operation(prim.operand()), "VV)V");
            code.visitJumpInsn(Opcodes.GOTO, end);
            code.visitLabel(other);
        }
        if (primitive.takesOperand()) {
            Jvm.integer(code, prim.operand());
        }
        Jvm.support(code, primitive);
        if (primitive == Primitive.OPERATE_LAZILY) {
            code.visitLabel(end);
        }
        return Sort.of(prim) == Sort.EVALUATED;
    }
}
