package dev.jnbe.compiler.emit;

import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** A class that is being written. */
final class ClassFile extends ClassWriter {
    final String name;
    private final String superName;

    ClassFile(String name, String superName) {
        super(COMPUTE_FRAMES);
        this.name = name;
        this.superName = superName;
        visit(Opcodes.V17, Opcodes.ACC_PUBLIC | Opcodes.ACC_FINAL | Opcodes.ACC_SUPER, name, null, superName, null);
    }

    /** Only values ever meet in a variable, so no class has to be loaded to find out. */
    @Override
    protected String getCommonSuperClass(String first, String second) {
        return Jvm.VALUE;
    }

    MethodVisitor method(int access, String methodName, String descriptor) {
        MethodVisitor code = visitMethod(access, methodName, descriptor, null, null);
        code.visitCode();
        return code;
    }

    void constantMethod(String methodName, int result) {
        MethodVisitor code = method(Opcodes.ACC_PUBLIC, methodName, "()I");
        Jvm.integer(code, result);
        Jvm.end(code, Opcodes.IRETURN);
    }

    /** Adds the fields {@code f0…} and a constructor that sets them. A tag above 0 goes to the superclass. */
    void fields(int count, int access, int tag) {
        MethodVisitor code = method(Opcodes.ACC_PUBLIC, "<init>", constructor(count));
        code.visitVarInsn(Opcodes.ALOAD, 0);
        if (tag > 0) {
            Jvm.integer(code, tag);
        }
        code.visitMethodInsn(Opcodes.INVOKESPECIAL, superName, "<init>", tag > 0 ? "(I)V" : "()V", false);
        for (int i = 0; i < count; i++) {
            visitField(access, Jvm.field(i), Jvm.V, null, null);
            code.visitVarInsn(Opcodes.ALOAD, 0);
            code.visitVarInsn(Opcodes.ALOAD, i + 1);
            code.visitFieldInsn(Opcodes.PUTFIELD, name, Jvm.field(i), Jvm.V);
        }
        Jvm.end(code, Opcodes.RETURN);
    }

    /** Adds the constructor of a class whose superclass has its one field. */
    void inheritedField(int tag) {
        MethodVisitor code = method(Opcodes.ACC_PUBLIC, "<init>", constructor(1));
        code.visitVarInsn(Opcodes.ALOAD, 0);
        Jvm.integer(code, tag);
        code.visitVarInsn(Opcodes.ALOAD, 1);
        code.visitMethodInsn(Opcodes.INVOKESPECIAL, superName, "<init>", "(I" + Jvm.V + ")V", false);
        Jvm.end(code, Opcodes.RETURN);
    }

    private static String constructor(int fields) {
        return "(" + Jvm.V.repeat(fields) + ")V";
    }

    /** Adds what {@link Jvm#make} uses. */
    void maker(int fields) {
        if (fields > 0) {
            factory(fields);
        } else {
            instance(0);
        }
    }

    /** Adds the only value of the class; or if it has fields, a sample whose fields are empty. */
    void instance(int fields) {
        visitField(Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC | Opcodes.ACC_FINAL, Jvm.INSTANCE, Jvm.V, null, null);
        MethodVisitor code = method(Opcodes.ACC_STATIC, "<clinit>", "()V");
        for (int i = 0; i < fields; i++) {
            Jvm.clear(code, i);
        }
        construct(code, fields);
        code.visitFieldInsn(Opcodes.PUTSTATIC, name, Jvm.INSTANCE, Jvm.V);
        Jvm.end(code, Opcodes.RETURN);
    }

    /** It returns a plain value, so the verifier of its callers need not load this class. */
    void factory(int fields) {
        MethodVisitor code =
                method(Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC, Jvm.FACTORY, Jvm.descriptor(fields, false));
        construct(code, fields);
        Jvm.end(code, Opcodes.ARETURN);
    }

    void construct(MethodVisitor code, int fields) {
        code.visitTypeInsn(Opcodes.NEW, name);
        code.visitInsn(Opcodes.DUP);
        for (int i = 0; i < fields; i++) {
            code.visitVarInsn(Opcodes.ALOAD, i);
        }
        code.visitMethodInsn(Opcodes.INVOKESPECIAL, name, "<init>", constructor(fields), false);
    }

    void loadField(MethodVisitor code, int position) {
        code.visitVarInsn(Opcodes.ALOAD, 0);
        code.visitFieldInsn(Opcodes.GETFIELD, name, Jvm.field(position), Jvm.V);
    }
}
