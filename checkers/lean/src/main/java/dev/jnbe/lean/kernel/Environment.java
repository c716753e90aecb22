package dev.jnbe.lean.kernel;

import dev.jnbe.lean.term.Constant;
import dev.jnbe.lean.term.Declaration;
import dev.jnbe.lean.term.Name;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The constants of one export. One thread adds them, ahead of the kernels that check them. So it also holds constants that
 * are unchecked, and a verdict on a declaration counts only if all earlier ones are accepted.
 */
public final class Environment {
    private record Entry(Constant constant, long position, boolean safe) {}

    private final Map<Name, Entry> entries = new ConcurrentHashMap<>();

    /** Takes the next declaration, unless one of its names is taken. */
    public void add(Declaration declaration) {
        for (Constant constant : declaration.constants()) {
            Entry entry = new Entry(constant, position(declaration, constant), declaration.safe());
            if (entries.putIfAbsent(constant.name(), entry) != null) {
                throw new Fault("`" + constant.name() + "` is already declared");
            }
        }
    }

    /** Within a block, the types come before the constructors, and those before the recursors. */
    private static long position(Declaration declaration, Constant constant) {
        int stage = constant instanceof Constant.Recursor ? 2 : constant instanceof Constant.Constructor ? 1 : 0;
        return 3L * declaration.line() + stage;
    }

    /** A constant may mention those of lower positions. */
    long position(Constant constant) {
        return entry(constant.name()).position;
    }

    public List<Constant> constants() {
        return entries.values().stream().map(Entry::constant).toList();
    }

    public boolean isSafe(Name name) {
        return entry(name).safe;
    }

    /** A constant that a checked declaration mentions. */
    public Constant get(Name name) {
        return entry(name).constant;
    }

    <C extends Constant> C get(Name name, Class<C> kind) {
        Constant constant = get(name);
        if (!kind.isInstance(constant)) {
            throw new Fault("`" + name + "` is the wrong kind of constant");
        }
        return kind.cast(constant);
    }

    /** A constant that is mentioned at a position. */
    Constant visible(Name name, long from) {
        Entry entry = entries.get(name);
        if (entry == null || entry.position >= from) {
            throw undeclared(name);
        } else if (!entry.safe) {
            throw new Fault("`" + name + "` is unsafe or partial, so it may not be mentioned");
        }
        return entry.constant;
    }

    @Nullable
    Constant find(Name name) {
        Entry entry = entries.get(name);
        return entry == null ? null : entry.constant;
    }

    private Entry entry(Name name) {
        Entry entry = entries.get(name);
        if (entry == null) {
            throw undeclared(name);
        }
        return entry;
    }

    private static Fault undeclared(Name name) {
        return new Fault("`" + name + "` is not declared before this");
    }
}
