package dev.jnbe.compiler.emit;

import static java.util.Objects.requireNonNull;

import dev.jnbe.compiler.core.Function;
import dev.jnbe.compiler.core.Node;
import dev.jnbe.compiler.core.Primitive;
import dev.jnbe.runtime.control.Run;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Writes one method: its lets, branches and joins. Values, switches and tail positions have emitters of their own. */
final class Body {
    /** A join's code, and the slot of its first parameter. */
    private record Handler(Label label, int firstSlot) {}

    private static final int MAX_LINE = 0xFFFF;

    final Function function;
    final MethodVisitor code;
    final Classes classes;
    final Statics statics;
    final Locals locals;
    final Values values;
    final Words words;

    /** The slot of the depth or the budget, if there is one. */
    final int count;

    private final Map<Node.Label, Handler> handlers = new HashMap<>();
    private final Tails tails;

    Body(Function function, MethodVisitor code, Classes classes, Statics statics) {
        this.function = function;
        this.code = code;
        this.classes = classes;
        this.statics = statics;
        this.locals = new Locals(code, function.origin.lazy() && function.role != Function.Role.SPECULATIVE);
        for (Node.Var parameter : function.parameters) {
            locals.declare(parameter);
        }
        this.count = function.takesCount() ? locals.reserve() : -1;
        this.values = new Values(this);
        this.words = new Words(this);
        this.tails = new Tails(this);
    }

    void write() {
        if (function.origin.line() > 0) {
            Label start = new Label();
            code.visitLabel(start);
            code.visitLineNumber(Math.min(function.origin.line(), MAX_LINE), start);
        }
        words.begin();
        tails.begin();
        write(function.body, Exit.RETURN);
        tails.end();
        code.visitMaxs(0, 0);
    }

    /** Writes the node. Control does not fall out of its code. */
    void write(Node node, Exit exit) {
        Run.poll();
        if (node instanceof Node.Let let) {
            bind(let, exit.live());
            write(let.body(), exit);
        } else if (node instanceof Node.Switch match) {
            if (match.scrutinee() instanceof Node.Var subject) {
                new Dispatch(this, match, subject, exit).write();
            } else if (match.scrutinee() instanceof Node.Prim cells && cells.primitive() == Primitive.CELLS) {
                byCount(cells, match, exit);
            } else {
                Node.Var subject = new Node.Var("subject");
                write(
                        new Node.Let(
                                subject, match.scrutinee(), new Node.Switch(subject, match.arms(), match.otherwise())),
                        exit);
            }
        } else if (node instanceof Node.If choice) {
            choose(choice, exit);
        } else if (node instanceof Node.Join join) {
            join(join, exit);
        } else if (node instanceof Node.Jump jump) {
            Handler handler = requireNonNull(handlers.get(jump.label()));
            values.all(jump.children(), locals.before(List.of(jump), exit.live()));
            for (int i = jump.children().size() - 1; i >= 0; i--) {
                code.visitVarInsn(Opcodes.ASTORE, handler.firstSlot() + i);
            }
            code.visitJumpInsn(Opcodes.GOTO, handler.label());
        } else if (exit.label() == null) {
            tails.write(node);
        } else {
            values.write(node, exit.live());
            code.visitJumpInsn(Opcodes.GOTO, exit.label());
        }
    }

    /** The arms are for 1, 2 and so on, so the count needs no box. */
    private void byCount(Node.Prim cells, Node.Switch match, Exit exit) {
        values.write(cells.children().get(0), locals.before(List.of(match), exit.live()));
        Jvm.integer(code, cells.operand());
        Jvm.support(code, "cellCount", "VI)I");
        Label[] cases = Jvm.table(code, 1, match.arms().size() + 1);
        Locals.State state = locals.save();
        for (int i = 0; i < cases.length; i++) {
            code.visitLabel(cases[i]);
            locals.restore(state);
            write(match.children().get(i + 1), exit);
        }
    }

    void bind(Node.Let let, BitSet live) {
        boolean evaluated = values.write(let.value(), locals.before(List.of(let.body()), live));
        locals.bind(let.variable());
        if (evaluated) {
            locals.markEvaluated(let.variable());
        }
    }

    private void choose(Node.If choice, Exit exit) {
        Label otherwise = new Label();
        Node.Prim test = choice.test();
        values.test(test, locals.before(List.of(choice.then(), choice.otherwise()), exit.live()), otherwise);
        Locals.State state = locals.save();
        if (test.primitive() == Primitive.IS_READY) {
            locals.markEvaluated((Node.Var) test.children().get(0));
        }
        write(choice.then(), exit);
        locals.restore(state);
        code.visitLabel(otherwise);
        write(choice.otherwise(), exit);
    }

    /** The parameters take the next slots, which the body may use too: it is done with them when it jumps. */
    private void join(Node.Join join, Exit exit) {
        Locals.State state = locals.save();
        Handler handler = new Handler(new Label(), state.top());
        handlers.put(join.label(), handler);
        locals.enter(join);
        write(join.body(), exit);
        locals.restore(state);
        for (Node.Var parameter : join.label().parameters) {
            locals.declare(parameter);
        }
        code.visitLabel(handler.label());
        write(join.handler(), exit);
    }
}
