package dev.jnbe.compiler.types;

import dev.jnbe.compiler.load.SourceFile;
import dev.jnbe.compiler.resolve.Partition;
import dev.jnbe.compiler.resolve.Resolved;
import dev.jnbe.runtime.link.Linkage;
import dev.jnbe.runtime.term.Item;
import dev.jnbe.runtime.types.Notes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Checks the typed items of the sources, and infers the types of their definitions when those are asked for. A program
 * without typed items gets no further than this class.
 */
public final class TypeChecker {
    private final Resolved program;
    private final List<Partition.Part> parts = new ArrayList<>();
    private volatile @Nullable ProgramTypes types;
    private volatile @Nullable ProgramTypes ownTypes;
    private boolean signsOtherUnits;

    public TypeChecker(Resolved program) {
        this.program = program;
    }

    /** What later compilations and typed queries need to know about a unit. It is computed on first use. */
    public Supplier<Map<String, String>> notes(Partition.Part part) {
        parts.add(part);
        boolean holdsSignatures = part.identity().name().startsWith(Notes.SIGNATURES_UNIT);
        signsOtherUnits |= holdsSignatures;
        return new Supplier<>() {
            private volatile @Nullable Map<String, String> notes;

            @Override
            public Map<String, String> get() {
                Map<String, String> known = notes;
                if (known == null) {
                    known = holdsSignatures
                            ? UnitNotes.ofSignatures(parts, types(), ownTypes())
                            : UnitNotes.of(part, ownTypes());
                    notes = known;
                }
                return known;
            }
        };
    }

    /** Refuses sources whose signatures or {@code long} queries do not check. The linkage holds all their units. */
    public void check(Linkage linkage) {
        if (hasTypedItems()) {
            TypedItems.check(program, types(), linkage);
        }
    }

    private boolean hasTypedItems() {
        for (SourceFile file : program.loaded().files()) {
            for (Item item : file.items) {
                if ((item instanceof Item.Signature || item instanceof Item.Expand)
                        && TypedItems.hasCheckedItems(file)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Threads that race here, or anywhere below, compute the same thing twice; none waits for another. */
    private ProgramTypes types() {
        ProgramTypes known = types;
        if (known == null) {
            known = new ProgramTypes(new Declared(program, parts, false));
            types = known;
        }
        return known;
    }

    /** The types that each unit has whoever imports it. */
    private ProgramTypes ownTypes() {
        ProgramTypes known = ownTypes;
        if (known == null) {
            known = signsOtherUnits ? new ProgramTypes(new Declared(program, parts, true)) : types();
            ownTypes = known;
        }
        return known;
    }
}
