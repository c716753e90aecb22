package dev.jnbe.compiler.emit;

import dev.jnbe.compiler.core.Function;
import dev.jnbe.runtime.link.Symbol;
import dev.jnbe.runtime.value.Entries;
import java.util.List;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Writes the way into a group of declarations. It hides from other units which class holds a function, and whether the
 * function takes a depth.
 *
 * <pre>
 * Value call(int index, Value[] arguments, int depth)
 * static Value entry7(Value a, …, int depth)
 * </pre>
 */
final class EntriesClass {
    private EntriesClass() {}

    static byte[] write(int first, Classes classes) {
        List<Symbol> all = classes.unit.symbols();
        List<Symbol> symbols = all.subList(first, Math.min(all.size(), first + Entries.GROUP));
        ClassFile file = new ClassFile(JvmNames.entries(symbols.get(0)), Jvm.ENTRIES);
        file.fields(0, 0, 0);
        MethodVisitor code = file.method(Opcodes.ACC_PUBLIC, "call", "(I[" + Jvm.V + "I)" + Jvm.V);
        code.visitVarInsn(Opcodes.ILOAD, 1);
        Label[] cases = Jvm.table(code, first, symbols.size());
        for (Symbol symbol : symbols) {
            code.visitLabel(cases[symbol.index() - first]);
            Function function = classes.declared(symbol);
            for (int i = 0; i < JvmNames.fields(symbol); i++) {
                code.visitVarInsn(Opcodes.ALOAD, 2);
                Jvm.integer(code, i);
                code.visitMethodInsn(Opcodes.INVOKESTATIC, Jvm.ENTRIES, "take", "([" + Jvm.V + "I)" + Jvm.V, false);
            }
            if (function != null) {
                call(code, function, 3, classes);
                entry(file, symbol, function, classes);
            } else if (symbol.heading().isConstructor()) {
                Jvm.make(code, JvmNames.constructor(symbol), JvmNames.fields(symbol));
            } else {
                // A symbol without code is never called.
                code.visitInsn(Opcodes.ACONST_NULL);
            }
            code.visitInsn(Opcodes.ARETURN);
        }
        code.visitMaxs(0, 0);
        return file.toByteArray();
    }

    private static void entry(ClassFile file, Symbol symbol, Function function, Classes classes) {
        MethodVisitor code = file.method(
                Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC,
                JvmNames.entry(symbol),
                Jvm.descriptor(function.arity(), true));
        for (int i = 0; i < function.arity(); i++) {
            code.visitVarInsn(Opcodes.ALOAD, i);
            Jvm.clear(code, i);
        }
        call(code, function, function.arity(), classes);
        Jvm.end(code, Opcodes.ARETURN);
    }

    private static void call(MethodVisitor code, Function function, int depthSlot, Classes classes) {
        if (function.bounces) {
            code.visitVarInsn(Opcodes.ILOAD, depthSlot);
        }
        classes.layout.call(code, function);
    }
}
