package dev.jnbe.compiler.emit;

import dev.jnbe.compiler.core.Function;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Writes the class of a function's thunks.
 *
 * <pre>
 * Value compute() { a = f0; f0 = null; …; return function(a, …); }
 * </pre>
 */
final class ThunkClass {
    private ThunkClass() {}

    static byte[] write(String name, Function function, Layout layout) {
        ClassFile file = new ClassFile(name, Jvm.THUNK);
        file.fields(function.arity(), Opcodes.ACC_PRIVATE, 0);
        file.factory(function.arity());
        MethodVisitor code = file.method(Opcodes.ACC_PROTECTED, "compute", Jvm.descriptor(0, false));
        for (int i = 0; i < function.arity(); i++) {
            file.loadField(code, i);
            code.visitVarInsn(Opcodes.ALOAD, 0);
            code.visitInsn(Opcodes.ACONST_NULL);
            code.visitFieldInsn(Opcodes.PUTFIELD, name, Jvm.field(i), Jvm.V);
        }
        layout.callAfresh(code, function);
        Jvm.end(code, Opcodes.ARETURN);
        return file.toByteArray();
    }
}
