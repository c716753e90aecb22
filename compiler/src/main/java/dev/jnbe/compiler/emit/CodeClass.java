package dev.jnbe.compiler.emit;

import dev.jnbe.compiler.core.Function;
import java.util.List;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Writes a class of static methods, one for each function. */
final class CodeClass {
    private CodeClass() {}

    static byte[] write(String name, List<Function> functions, Classes classes) {
        ClassFile file = new ClassFile(name, "java/lang/Object");
        if (!functions.get(0).origin.file().isEmpty()) {
            file.visitSource(functions.get(0).origin.file(), null);
        }
        Statics statics = new Statics(file, classes);
        for (Function function : functions) {
            MethodVisitor code = file.method(
                    Opcodes.ACC_STATIC,
                    classes.layout.of(function).name(),
                    Jvm.descriptor(function.arity(), function.takesCount()));
            new Body(function, code, classes, statics).write();
        }
        statics.initialise();
        return file.toByteArray();
    }
}
