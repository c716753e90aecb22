package dev.jnbe.compiler.emit;

import dev.jnbe.runtime.link.Link;
import dev.jnbe.runtime.link.Symbol;
import dev.jnbe.runtime.term.FlatBuilder;
import dev.jnbe.runtime.term.Head;
import dev.jnbe.runtime.term.Scalar;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** The scalars, symbols and literals of a class. They are static final fields, so HotSpot takes them for constants. */
final class Statics {
    private final ClassFile file;
    private final Classes classes;
    private final List<Link> links = new ArrayList<>();
    private final Map<String, Integer> byText = new HashMap<>();
    private final IdentityHashMap<Link, Integer> pooled = new IdentityHashMap<>();

    Statics(ClassFile file, Classes classes) {
        this.file = file;
        this.classes = classes;
    }

    static Link named(Link.Kind kind, Head head) {
        FlatBuilder term = new FlatBuilder();
        term.head(head.name(), head.builtin());
        return new Link(kind, term.build());
    }

    /** Asks the runtime for a link of this class. */
    static void fetch(MethodVisitor code, ClassFile file, int index, String helper, String result) {
        code.visitLdcInsn(Type.getObjectType(file.name));
        Jvm.integer(code, index);
        code.visitMethodInsn(Opcodes.INVOKESTATIC, Jvm.SUPPORT, helper, "(Ljava/lang/Class;I)" + result, false);
    }

    void scalar(MethodVisitor code, Scalar value) {
        FlatBuilder term = new FlatBuilder();
        term.scalar(value);
        load(code, byText.putIfAbsent(value.fingerprint(), links.size()), new Link(Link.Kind.SCALAR, term.build()));
    }

    void global(MethodVisitor code, Link.Kind kind, Symbol symbol) {
        // Code from several units may have different symbols of one name.
        String text = kind + (symbol.heading().builtin() ? "!" : " ")
                + (symbol.isFree() ? -1 : symbol.unit().rank()) + " " + symbol.name();
        load(
                code,
                byText.putIfAbsent(text, links.size()),
                new Link(kind, named(kind, symbol.head()).term(), symbol));
    }

    void pooled(MethodVisitor code, Link link) {
        load(code, pooled.putIfAbsent(link, links.size()), link);
    }

    private void load(MethodVisitor code, @Nullable Integer known, Link link) {
        code.visitFieldInsn(Opcodes.GETSTATIC, file.name, field(known != null ? known : links.size()), Jvm.V);
        if (known == null) {
            links.add(link);
        }
    }

    private static String field(int number) {
        return "k" + number;
    }

    void initialise() {
        MethodVisitor code = file.method(Opcodes.ACC_STATIC, "<clinit>", "()V");
        // Code that HotSpot compiles before this class has asked for one of them gives up where it first needs it.
        for (String name : List.of("True", "False", "Nil", "Cons", "Pair", "Applied")) {
            code.visitLdcInsn(Type.getObjectType(Jvm.VALUES + name));
            code.visitInsn(Opcodes.POP);
        }
        code.visitLdcInsn(Type.getObjectType(Jvm.SUPPORT));
        code.visitInsn(Opcodes.POP);
        for (int i = 0; i < links.size(); i++) {
            file.visitField(Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC | Opcodes.ACC_FINAL, field(i), Jvm.V, null, null);
            fetch(code, file, classes.register(links.get(i)), "link", Jvm.V);
            code.visitFieldInsn(Opcodes.PUTSTATIC, file.name, field(i), Jvm.V);
        }
        Jvm.end(code, Opcodes.RETURN);
    }
}
