package dev.jnbe.compiler.emit;

import dev.jnbe.compiler.core.Function;
import dev.jnbe.compiler.core.Node;
import dev.jnbe.compiler.core.Primitive;
import dev.jnbe.runtime.link.Link;
import dev.jnbe.runtime.term.Head;
import dev.jnbe.runtime.value.Value;
import java.util.StringJoiner;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Writes the class of a function with its first arguments. For one that has {@code f0} and lacks two:
 *
 * <pre>
 * apply(a, depth)       { return Closure2.of(f0, a); }
 * apply(a, b, depth)    { return depth > MAX_DEPTH ? defer(apply(a, 0), b) : function(f0, a, b, depth); }
 * apply(a, b, c, depth) { return function(f0, a, b, 0).apply(c, depth); }
 * </pre>
 */
final class ClosureClass {
    /** A class file holds no longer string: 65,535 bytes, and three for a character. */
    private static final int MAX_STRING = 20_000;

    private final ClassFile file;
    private final Function function;
    private final int captured;
    private final Classes classes;

    private ClosureClass(String name, Function function, int captured, Classes classes) {
        this.file = new ClassFile(name, Jvm.CLOSURE);
        this.function = function;
        this.captured = captured;
        this.classes = classes;
    }

    static byte[] write(String name, Function function, int captured, Classes classes) {
        ClosureClass closure = new ClosureClass(name, function, captured, classes);
        closure.file.fields(captured, Opcodes.ACC_PRIVATE | Opcodes.ACC_FINAL, 0);
        closure.file.maker(captured);
        closure.file.constantMethod("arity", function.arity() - captured);
        closure.binders();
        closure.needs();
        for (int arguments = 1; arguments <= Node.Apply.MAX_ARGUMENTS; arguments++) {
            closure.apply(arguments);
        }
        return closure.file.toByteArray();
    }

    private void binders() {
        StringJoiner names = new StringJoiner(" ");
        for (Node.Var parameter : function.parameters.subList(captured, function.arity())) {
            names.add(parameter.name);
        }
        MethodVisitor code = file.method(Opcodes.ACC_PUBLIC, "binders", "()Ljava/lang/String;");
        if (names.length() <= MAX_STRING) {
            code.visitLdcInsn(names.toString());
        } else {
            Link text = Statics.named(Link.Kind.TEXT, new Head(names.toString(), false));
            Statics.fetch(code, file, classes.register(text), "text", "Ljava/lang/String;");
        }
        Jvm.end(code, Opcodes.ARETURN);
    }

    private void needs() {
        int missing = function.arity() - captured;
        int bits = 0;
        for (int count = missing; count <= Node.Apply.MAX_ARGUMENTS; count++) {
            for (int position = 0; position < missing; position++) {
                bits |= function.isStrictIn(captured + position) ? Value.argumentBit(count, position) : 0;
            }
        }
        if (bits != 0) {
            file.constantMethod("needs", bits);
        }
    }

    private void apply(int arguments) {
        MethodVisitor code = file.method(Opcodes.ACC_PUBLIC, "apply", Jvm.descriptor(arguments, true));
        int missing = function.arity() - captured;
        int depth = arguments + 1;
        if (arguments == missing && function.bounces) {
            bounceIfDeep(code, arguments);
        }
        for (int i = 0; i < captured; i++) {
            file.loadField(code, i);
        }
        if (arguments < missing) {
            load(code, 1, arguments, false);
            Jvm.make(code, classes.closure(function, captured + arguments), captured + arguments);
        } else {
            boolean release = function.origin.lazy();
            load(code, 1, missing, release);
            if (release && captured > 0) {
                Jvm.clear(code, 0);
            }
            if (arguments > missing) {
                classes.layout.callAfresh(code, function);
                load(code, missing + 1, arguments, release);
                code.visitVarInsn(Opcodes.ILOAD, depth);
                Jvm.apply(code, arguments - missing);
            } else {
                if (function.bounces) {
                    code.visitVarInsn(Opcodes.ILOAD, depth);
                }
                classes.layout.call(code, function);
            }
        }
        Jvm.end(code, Opcodes.ARETURN);
    }

    private static void bounceIfDeep(MethodVisitor code, int arguments) {
        Label shallow = new Label();
        code.visitVarInsn(Opcodes.ILOAD, arguments + 1);
        Jvm.integer(code, Value.MAX_DEPTH);
        code.visitJumpInsn(Opcodes.IF_ICMPLE, shallow);
        load(code, 0, arguments - 1, false);
        if (arguments > 1) {
            code.visitInsn(Opcodes.ICONST_0);
            Jvm.apply(code, arguments - 1);
        }
        code.visitVarInsn(Opcodes.ALOAD, arguments);
        Jvm.support(code, Primitive.DEFER);
        code.visitInsn(Opcodes.ARETURN);
        code.visitLabel(shallow);
    }

    private static void load(MethodVisitor code, int first, int last, boolean release) {
        for (int slot = first; slot <= last; slot++) {
            code.visitVarInsn(Opcodes.ALOAD, slot);
            if (release) {
                Jvm.clear(code, slot);
            }
        }
    }
}
