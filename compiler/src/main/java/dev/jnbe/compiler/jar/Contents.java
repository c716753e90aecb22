package dev.jnbe.compiler.jar;

import dev.jnbe.runtime.link.Heading;
import dev.jnbe.runtime.link.Linkage;
import dev.jnbe.runtime.link.Symbol;
import dev.jnbe.runtime.link.Unit;
import dev.jnbe.runtime.types.Catalogue;
import dev.jnbe.runtime.types.Notes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Chooses the units that a jar holds: not the library's functions that nothing uses, nor what serves only queries. */
public final class Contents {
    private Contents() {}

    public static List<Unit> of(Linkage linkage) {
        List<Unit> newestFirst = new ArrayList<>(linkage.units());
        Collections.reverse(newestFirst);
        Set<String> used = new HashSet<>();
        List<Unit> kept = new ArrayList<>();
        for (Unit unit : newestFirst) {
            // Where a program has given rules to a function of the library, the unit has the file of those too.
            if (unit.symbols().isEmpty()
                    || unit.identity().files().size() > 1
                    || unit.symbols().stream().anyMatch(symbol -> isWanted(symbol, used))) {
                kept.add(unit);
                String uses = unit.code().notes().get(Notes.USES_KEY);
                used.addAll(uses == null ? List.of() : List.of(uses.split(" ", -1)));
            }
        }
        Collections.reverse(kept);
        return kept;
    }

    /** The library's data types stay, since types and the caller's terms may mention them. */
    private static boolean isWanted(Symbol symbol, Set<String> used) {
        Heading heading = symbol.heading();
        if (!heading.builtin()) {
            return heading.kind() != Heading.Kind.FREE;
        }
        return heading.isConstructor() || Catalogue.isOfPrelude(symbol.name()) || used.contains(symbol.name());
    }
}
