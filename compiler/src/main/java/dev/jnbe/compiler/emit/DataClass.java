package dev.jnbe.compiler.emit;

import dev.jnbe.compiler.core.Primitive;
import dev.jnbe.runtime.link.Symbol;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Writes a constructor's class.
 *
 * <pre>
 * final class Data1_S extends Data { public Value f0; static Value of(Value); index(); arity(); field(); fill(); }
 * </pre>
 *
 * {@code INSTANCE} is the only value of a nullary one, which has no {@code of}; of another it is a sample, from which the
 * interpreter makes values. A counted one inherits its field. A wide one has a single field, which holds a frame.
 */
final class DataClass {
    private DataClass() {}

    static byte[] write(Symbol constructor) {
        boolean counted = constructor.heading().counted();
        ClassFile file = new ClassFile(JvmNames.constructor(constructor), counted ? Jvm.COUNTED : Jvm.DATA);
        int fields = JvmNames.fields(constructor);
        file.instance(fields);
        file.constantMethod("index", constructor.index());
        if (counted) {
            file.inheritedField(constructor.heading().tag());
            file.factory(1);
            over(file);
            return file.toByteArray();
        }
        file.fields(fields, Opcodes.ACC_PUBLIC, constructor.heading().tag());
        if (fields > 0) {
            file.factory(fields);
            file.constantMethod("arity", constructor.arity());
            getter(file, fields, constructor.heading().isWide());
            setter(file, fields);
            with(file, fields);
        }
        return file.toByteArray();
    }

    private static void over(ClassFile file) {
        MethodVisitor code = file.method(Opcodes.ACC_PUBLIC, "over", "(" + Jvm.V + ")L" + Jvm.COUNTED + ";");
        code.visitVarInsn(Opcodes.ALOAD, 1);
        code.visitVarInsn(Opcodes.ASTORE, 0);
        file.construct(code, 1);
        Jvm.end(code, Opcodes.ARETURN);
    }

    private static void with(ClassFile file, int fields) {
        MethodVisitor code = file.method(Opcodes.ACC_PUBLIC, "with", "([" + Jvm.V + ")" + Jvm.V);
        for (int i = 0; i < fields; i++) {
            code.visitVarInsn(Opcodes.ALOAD, 1);
            Jvm.integer(code, i);
            code.visitInsn(Opcodes.AALOAD);
        }
        Jvm.make(code, file.name, fields);
        Jvm.end(code, Opcodes.ARETURN);
    }

    private static Label[] byPosition(MethodVisitor code, int fields) {
        if (fields == 1) {
            return new Label[] {new Label()};
        }
        code.visitVarInsn(Opcodes.ILOAD, 1);
        return Jvm.table(code, 0, fields);
    }

    private static void getter(ClassFile file, int fields, boolean wide) {
        MethodVisitor code = file.method(Opcodes.ACC_PUBLIC, "field", "(I)" + Jvm.V);
        Label[] cases = byPosition(code, fields);
        for (int i = 0; i < fields; i++) {
            code.visitLabel(cases[i]);
            file.loadField(code, i);
            if (wide) {
                code.visitVarInsn(Opcodes.ILOAD, 1);
                Jvm.support(code, Primitive.ITEM);
            }
            code.visitInsn(Opcodes.ARETURN);
        }
        code.visitMaxs(0, 0);
    }

    private static void setter(ClassFile file, int fields) {
        MethodVisitor code = file.method(Opcodes.ACC_PUBLIC, "fill", "(I" + Jvm.V + ")V");
        Label[] cases = byPosition(code, fields);
        for (int i = 0; i < fields; i++) {
            code.visitLabel(cases[i]);
            code.visitVarInsn(Opcodes.ALOAD, 0);
            code.visitVarInsn(Opcodes.ALOAD, 2);
            code.visitFieldInsn(Opcodes.PUTFIELD, file.name, Jvm.field(i), Jvm.V);
            code.visitInsn(Opcodes.RETURN);
        }
        code.visitMaxs(0, 0);
    }
}
