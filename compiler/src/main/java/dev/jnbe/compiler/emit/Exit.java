package dev.jnbe.compiler.emit;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;

/**
 * Where a node's value goes.
 *
 * @param label where to jump with it on the stack; null if it is the method's result
 * @param live the variables that are needed afterwards
 */
record Exit(@Nullable Label label, BitSet live) {
    static final Exit RETURN = new Exit(null, Locals.nothing());
}
