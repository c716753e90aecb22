package dev.jnbe.runtime.link;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Where a unit's classes come from: a jar, or a compiler that makes each when it is first needed. */
public interface Code {

    /** The class of this simple name, or null if there is none. */
    byte @Nullable [] classFile(String name);

    default Link link(int index) {
        throw new IndexOutOfBoundsException(index);
    }

    /** The code of one of its names. Asked once, and makes no class. */
    default Declared body(Symbol symbol) {
        return new Declared(symbol);
    }

    /** Whether its unit gives way to those that are added to the program later. */
    default boolean isSpare() {
        return false;
    }

    /** Whether all its matches ask the {@link dev.jnbe.runtime.domain.Reviver}. Those in jars before format 3 do not. */
    default boolean revives() {
        return true;
    }

    /** What the compiler left for later compilations, such as types, by key. */
    default Map<String, String> notes() {
        return Map.of();
    }
}
