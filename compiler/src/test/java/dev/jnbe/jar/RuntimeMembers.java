package dev.jnbe.jar;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;

/** Members of the runtime as the written list spells them: {@code Value.apply(Value, int): Value}. */
final class RuntimeMembers {
    private static final String GENERATED = "jnbe/";
    private static final List<String> PACKAGES = List.of("dev.jnbe.runtime.support.", "dev.jnbe.runtime.value.");

    private RuntimeMembers() {}

    /** All that the classes extend, override, call, read, write or test for, outside their own jar. */
    static Set<String> usedBy(List<byte[]> classes) {
        Map<String, ClassNode> generated = new HashMap<>();
        for (byte[] bytes : classes) {
            ClassNode node = new ClassNode();
            new ClassReader(bytes).accept(node, 0);
            generated.put(node.name, node);
        }
        Set<String> used = new TreeSet<>();
        for (ClassNode node : generated.values()) {
            String parent = simple(node.superName);
            if (!node.superName.equals(Type.getInternalName(Object.class))) {
                used.add(parent);
            }
            for (MethodNode method : node.methods) {
                String overridden = member(parent, method.name, method.desc);
                if (!method.name.equals("<init>") && offeredBy(parent).contains(overridden)) {
                    used.add(overridden);
                }
                for (AbstractInsnNode instruction : method.instructions) {
                    if (instruction instanceof MethodInsnNode call) {
                        use(call.owner, call.name, call.desc, generated, used);
                    } else if (instruction instanceof FieldInsnNode field) {
                        use(field.owner, field.name, field.desc, generated, used);
                    } else if (instruction instanceof TypeInsnNode type && !type.desc.startsWith(GENERATED)) {
                        used.add(simple(type.desc));
                    }
                }
            }
        }
        return used;
    }

    private static void use(
            String owner, String name, String descriptor, Map<String, ClassNode> generated, Set<String> used) {
        ClassNode own = generated.get(owner);
        if (own == null) {
            used.add(member(simple(owner), name, descriptor));
        } else if (own.methods.stream().noneMatch(method -> method.name.equals(name) && method.desc.equals(descriptor))
                && own.fields.stream().noneMatch(field -> field.name.equals(name))) {
            used.add(member(simple(own.superName), name, descriptor));
        }
    }

    /** Whether generated code can link to this line of the list. */
    static boolean exists(String line) {
        return offeredBy(line.split("\\.", 2)[0]).contains(line);
    }

    /** The class, and its members that other modules can reach. A constant is given with its value. */
    static Set<String> offeredBy(String owner) {
        Set<String> offered = new TreeSet<>();
        for (Class<?> type = exported(owner); type != null && type != Object.class; type = type.getSuperclass()) {
            offered.add(owner);
            Map<Member, String> members = new HashMap<>();
            for (Method method : type.getDeclaredMethods()) {
                members.put(method, member(owner, method.getName(), Type.getMethodDescriptor(method)));
            }
            for (Field field : type.getDeclaredFields()) {
                members.put(
                        field, member(owner, field.getName(), Type.getDescriptor(field.getType())) + constant(field));
            }
            if (type.getSimpleName().equals(owner)) {
                for (Constructor<?> constructor : type.getDeclaredConstructors()) {
                    members.put(constructor, member(owner, "<init>", Type.getConstructorDescriptor(constructor)));
                }
            }
            members.keySet().removeIf(member -> (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) == 0);
            offered.addAll(members.values());
        }
        return offered;
    }

    private static String constant(Field field) {
        int constant = Modifier.PUBLIC | Modifier.STATIC | Modifier.FINAL;
        try {
            return field.getModifiers() == constant && field.getType() == int.class ? " = " + field.getInt(null) : "";
        } catch (IllegalAccessException impossible) {
            throw new LinkageError(field.toString(), impossible);
        }
    }

    private static Class<?> exported(String simpleName) {
        return PACKAGES.stream()
                .<Class<?>>map(prefix -> Class.forName(RuntimeMembers.class.getModule(), prefix + simpleName))
                .filter(type -> type != null && Modifier.isPublic(type.getModifiers()))
                .findFirst()
                .orElse(null);
    }

    private static String member(String owner, String name, String descriptor) {
        if (!descriptor.startsWith("(")) {
            return owner + "." + name + ": " + simple(Type.getType(descriptor).getClassName());
        }
        String parameters = Stream.of(Type.getArgumentTypes(descriptor))
                .map(type -> simple(type.getClassName()))
                .collect(Collectors.joining(", "));
        return owner + "." + name + "(" + parameters + "): "
                + simple(Type.getReturnType(descriptor).getClassName());
    }

    private static String simple(String className) {
        String name = className.replace('/', '.');
        for (String prefix : PACKAGES) {
            name = name.replace(prefix, "");
        }
        return name;
    }
}
