package dev.jnbe.compiler.emit;

import static java.util.Objects.requireNonNull;

import dev.jnbe.compiler.core.CodeSize;
import dev.jnbe.compiler.core.Function;
import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.link.Symbol;
import dev.jnbe.runtime.link.Unit;
import dev.jnbe.runtime.loading.UnitLoader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Which class holds each function's method. Classes are small, since they are made and loaded whole. */
final class Layout {
    private static final int CLASS_SIZE = 16_000;
    private static final int METHOD_OVERHEAD = 200;

    /** Where a function is. */
    record Method(String owner, String name, int number) {}

    final Map<Function, Method> methods = new LinkedHashMap<>();

    /** By simple name. */
    final Map<String, List<Function>> classes = new LinkedHashMap<>();

    /** A class that is being filled. */
    private final class Bin {
        private final String kind;
        private List<Function> functions = new ArrayList<>();
        private String name = "";
        private int size = CLASS_SIZE;

        Bin(String kind) {
            this.kind = kind;
        }

        String add(Function function) {
            if (size >= CLASS_SIZE || !functions.get(0).origin.file().equals(function.origin.file())) {
                name = kind + classes.size();
                functions = new ArrayList<>();
                classes.put(name, functions);
                size = 0;
            }
            functions.add(function);
            size += METHOD_OVERHEAD + CodeSize.of(function.body, CLASS_SIZE);
            return name;
        }
    }

    Layout(Unit unit, List<Function> functions) {
        Bin hot = new Bin(UnitLoader.HOT_CLASS);
        Bin stuck = new Bin("Stuck");
        Map<String, Integer> counts = new HashMap<>();
        for (Function function : functions) {
            Run.poll();
            String stem = JvmNames.methodStem(function.origin.name());
            int count = counts.getOrDefault(stem, 0);
            counts.put(stem, count + 1);
            String owner = (function.roleOfParts() == Function.Role.LOCAL ? hot : stuck).add(function);
            String name = count == 0 ? stem : stem + "$" + count;
            methods.put(function, new Method(JvmNames.qualified(unit, owner), name, methods.size()));
        }
    }

    Method of(Function function) {
        return requireNonNull(methods.get(function));
    }

    /** Calls a function whose arguments, and depth if it bounces, are on the stack. */
    void call(MethodVisitor code, Function function) {
        String descriptor = Jvm.descriptor(function.arity(), function.takesCount());
        if (function.role == Function.Role.EXTERNAL) {
            Symbol symbol = requireNonNull(function.symbol);
            code.visitMethodInsn(
                    Opcodes.INVOKESTATIC, JvmNames.entries(symbol), JvmNames.entry(symbol), descriptor, false);
        } else {
            Method method = of(function);
            code.visitMethodInsn(Opcodes.INVOKESTATIC, method.owner(), method.name(), descriptor, false);
        }
    }

    /** Calls it where it is not in tail position. */
    void callAfresh(MethodVisitor code, Function function) {
        if (function.bounces) {
            code.visitInsn(Opcodes.ICONST_0);
        }
        call(code, function);
    }
}
