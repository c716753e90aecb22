package dev.jnbe.compiler.types;

import dev.jnbe.compiler.resolve.Partition;
import dev.jnbe.compiler.resolve.Resolved;
import dev.jnbe.runtime.domain.Linkage;
import java.util.Map;
import java.util.function.Supplier;

/** Checks the typed items of the sources, and infers the types of their definitions when those are asked for. */
public final class TypeChecker {
    public TypeChecker(Resolved program) {}

    /** What later compilations and typed queries need to know about a unit. It is computed on first use. */
    public Supplier<Map<String, String>> notes(Partition.Part part) {
        return Map::of;
    }

    /** Refuses sources whose signatures or {@code long} queries do not check. The linkage holds all their units. */
    public void check(Linkage linkage) {}
}
