package dev.jnbe.runtime.interpreter;

import dev.jnbe.runtime.link.Linkage;
import dev.jnbe.runtime.term.Flat;
import dev.jnbe.runtime.value.Value;
import java.util.Map;

/** The compiler, as the interpreter sees it. */
public interface Tier {
    /** How many calls make a function hot. A λ takes some times as many. */
    int threshold();

    /**
     * The value of a closed term, computed by bytecode.
     *
     * @param values what the heads of these names stand for, in place of declarations
     */
    Value compile(Flat term, Map<String, Value> values, Linkage linkage, boolean strict);
}
