package dev.jnbe;

import dev.jnbe.runtime.spi.Toolchain;
import java.util.Iterator;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/** Finds the compiler, if it is on the class path or the module path. */
final class Toolchains {
    private static final String COMPILER = "dev.jnbe.compiler.Pipeline";

    static final @Nullable Toolchain INSTALLED = find();

    private Toolchains() {}

    private static @Nullable Toolchain find() {
        Module runtime = Toolchain.class.getModule();
        ClassLoader loader = Toolchain.class.getClassLoader();
        // Looking for a service takes a tenth of a short run, so it is done only where modules leave no other way.
        if (runtime.isNamed()) {
            Iterator<Toolchain> found =
                    ServiceLoader.load(Toolchain.class, loader).iterator();
            if (found.hasNext()) {
                return found.next();
            }
            if (loader == null || loader.getResource(COMPILER.replace('.', '/') + ".class") == null) {
                return null;
            }
            // On the class path the compiler has no name that the exports could go by.
            for (String name : runtime.getPackages()) {
                runtime.addExports(name, loader.getUnnamedModule());
            }
        }
        try {
            return Class.forName(COMPILER)
                    .asSubclass(Toolchain.class)
                    .getConstructor()
                    .newInstance();
        } catch (ClassNotFoundException absent) {
            return null;
        } catch (ReflectiveOperationException broken) {
            throw new LinkageError(COMPILER, broken);
        }
    }

    static Toolchain required() {
        if (INSTALLED == null) {
            throw new IllegalStateException("this needs the compiler: add dev.jnbe:jnbe-compiler to the class path");
        }
        return INSTALLED;
    }
}
