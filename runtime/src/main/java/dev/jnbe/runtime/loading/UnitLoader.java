package dev.jnbe.runtime.loading;

import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.control.Stop;
import dev.jnbe.runtime.value.Entries;
import dev.jnbe.runtime.value.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Defines a unit's classes, which are named {@code jnbe.UNIT.CLASS}, and finds those of the units below it. */
public abstract class UnitLoader extends ClassLoader {
    /** How the simple names start of the classes that hold functions, apart from their stuck paths. */
    public static final String HOT_CLASS = "Code";

    private static final int MAX_PRELOADED = 48;

    static {
        registerAsParallelCapable();
    }

    private final String unit;

    protected UnitLoader(String unit) {
        super(UnitLoader.class.getClassLoader());
        this.unit = unit;
    }

    /** The loader of this unit, or of one below it. */
    protected abstract @Nullable UnitLoader loaderOf(String unit);

    protected abstract byte @Nullable [] classFile(String simpleName);

    private Class<?> load(String simpleName) {
        try {
            return loadClass(Stop.GENERATED_PREFIX + unit + "." + simpleName);
        } catch (ClassNotFoundException missing) {
            throw new IllegalStateException(missing);
        }
    }

    public final Value instance(String simpleName) {
        try {
            return (Value) load(simpleName).getField("INSTANCE").get(null);
        } catch (ReflectiveOperationException failure) {
            throw new IllegalStateException(failure);
        }
    }

    public final Entries instantiate(String simpleName) {
        try {
            return load(simpleName).asSubclass(Entries.class).getConstructor().newInstance();
        } catch (ReflectiveOperationException failure) {
            if (failure.getCause() instanceof VirtualMachineError exhausted) {
                throw exhausted;
            }
            throw new IllegalStateException(failure);
        }
    }

    /**
     * A class whose initialiser overflows the stack is broken for good. So a class is initialised as it is loaded, and
     * only after a test that the stack has room.
     */
    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (!name.startsWith(Stop.GENERATED_PREFIX)) {
            return super.loadClass(name, resolve);
        }
        int dot = name.lastIndexOf('.');
        UnitLoader owner = loaderOf(name.substring(Stop.GENERATED_PREFIX.length(), dot));
        if (owner == null) {
            throw new ClassNotFoundException(name);
        }
        if (owner != this) {
            return owner.loadClass(name);
        }
        byte[] bytes;
        synchronized (getClassLoadingLock(name)) {
            Class<?> loaded = findLoadedClass(name);
            if (loaded != null) {
                return loaded;
            }
            Run.needHeadroom();
            bytes = classFile(name.substring(dot + 1));
            if (bytes == null) {
                throw new ClassNotFoundException(name);
            }
            // The default domain refers to this loader, and a thread that is started from generated code would keep it.
            defineClass(name, bytes, 0, bytes.length, UnitLoader.class.getProtectionDomain());
        }
        Class<?> defined = Class.forName(name, true, this);
        if (name.startsWith(HOT_CLASS, dot + 1)) {
            preload(ConstantPool.classNames(bytes));
        }
        return defined;
    }

    /**
     * A deep recursion is compiled on its way down. If its way back needs a class that is not loaded by then, HotSpot
     * deoptimises each frame as it returns, which takes a hundred times as long as the call.
     */
    private void preload(List<String> names) throws ClassNotFoundException {
        int left = MAX_PRELOADED;
        for (String kind : List.of(".Data", ".Thunk", ".Closure")) {
            for (String name : names) {
                if (name.startsWith(Stop.GENERATED_PREFIX)
                        && name.startsWith(kind, name.lastIndexOf('.'))
                        && left-- > 0) {
                    Class.forName(name, true, this);
                }
            }
        }
    }
}
