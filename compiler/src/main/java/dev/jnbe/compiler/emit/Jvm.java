package dev.jnbe.compiler.emit;

import dev.jnbe.compiler.core.Primitive;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** The names and descriptors of the runtime, and a few common instructions. */
final class Jvm {
    static final String VALUES = "dev/jnbe/runtime/value/";
    static final String VALUE = VALUES + "Value";
    static final String APPLIED = VALUES + "Applied";
    static final String CLOSURE = VALUES + "Closure";
    static final String COUNTED = VALUES + "Counted";
    static final String DATA = VALUES + "Data";
    static final String ENTRIES = VALUES + "Entries";
    static final String THUNK = VALUES + "Thunk";
    static final String SUPPORT = "dev/jnbe/runtime/support/Support";

    /** The descriptor of a value. */
    static final String V = "L" + VALUE + ";";

    /** The static method of every generated value class that makes one, and the field that holds the only one. */
    static final String FACTORY = "of";

    static final String INSTANCE = "INSTANCE";

    private static final String[] OPERATIONS = {
        "add",
        "subtract",
        "multiply",
        "divide",
        "remainder",
        "equal",
        "notEqual",
        "less",
        "lessOrEqual",
        "greater",
        "greaterOrEqual",
        "join"
    };

    private Jvm() {}

    /** The helper for the operator of this ordinal. */
    static String operation(int operator) {
        return OPERATIONS[operator];
    }

    /** Of a method that takes so many values, perhaps a depth, and returns a value. */
    static String descriptor(int values, boolean depth) {
        return "(" + V.repeat(values) + (depth ? "I)" : ")") + V;
    }

    static String field(int position) {
        return "f" + position;
    }

    static void integer(MethodVisitor code, int value) {
        if (value >= -1 && value <= 5) {
            code.visitInsn(Opcodes.ICONST_0 + value);
        } else if (value == (short) value) {
            code.visitIntInsn(value == (byte) value ? Opcodes.BIPUSH : Opcodes.SIPUSH, value);
        } else {
            code.visitLdcInsn(value);
        }
    }

    /** Calls a helper. In the signature, as in {@link Primitive#signature}, V stands for a value. */
    static void support(MethodVisitor code, String method, String signature) {
        code.visitMethodInsn(Opcodes.INVOKESTATIC, SUPPORT, method, "(" + signature.replace("V", V), false);
    }

    static void support(MethodVisitor code, Primitive primitive) {
        support(code, primitive.method, primitive.signature);
    }

    /** Makes a value of this class from the fields on the stack. */
    static void make(MethodVisitor code, String className, int fields) {
        if (fields == 0) {
            code.visitFieldInsn(Opcodes.GETSTATIC, className, INSTANCE, V);
        } else {
            code.visitMethodInsn(Opcodes.INVOKESTATIC, className, FACTORY, descriptor(fields, false), false);
        }
    }

    static void apply(MethodVisitor code, int arguments) {
        code.visitMethodInsn(Opcodes.INVOKEVIRTUAL, VALUE, "apply", descriptor(arguments, true), false);
    }

    static void clear(MethodVisitor code, int slot) {
        code.visitInsn(Opcodes.ACONST_NULL);
        code.visitVarInsn(Opcodes.ASTORE, slot);
    }

    /** Ends a method with this instruction. */
    static void end(MethodVisitor code, int instruction) {
        code.visitInsn(instruction);
        code.visitMaxs(0, 0);
    }

    /** Marks a new label for each case of a table that starts at {@code first}, and returns them. */
    static Label[] table(MethodVisitor code, int first, int count) {
        Label[] labels = new Label[count];
        for (int i = 0; i < count; i++) {
            labels[i] = new Label();
        }
        code.visitTableSwitchInsn(first, first + count - 1, labels[count - 1], labels);
        return labels;
    }
}
