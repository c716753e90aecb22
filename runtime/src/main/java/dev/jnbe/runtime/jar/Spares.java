package dev.jnbe.runtime.jar;

import dev.jnbe.runtime.link.Heading;
import dev.jnbe.runtime.link.Identity;
import dev.jnbe.runtime.link.Linkage;
import dev.jnbe.runtime.types.Catalogue;
import dev.jnbe.runtime.types.Notes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Tells which units of a program are spare: no declaration needs them, so they serve only the terms that are put to it.
 * They are the library's functions that nothing uses, and the names that its queries keep free. A jar holds them so that
 * it answers as its source does, but they give way to whatever it is linked with.
 */
public final class Spares {
    /** The library's names that the units so far need. */
    private final Set<String> used = new HashSet<>();

    /** It has to be asked of each unit of a program in turn, from the newest. */
    public boolean isSpare(Identity identity, List<Heading> headings, Map<String, String> notes) {
        // Where a program has given rules to a function of the library, the unit has the file of those too.
        boolean spare = !headings.isEmpty() && identity.files().size() <= 1;
        for (int i = 0; spare && i < headings.size(); i++) {
            spare = !isWanted(headings.get(i));
        }
        if (!spare) {
            used.addAll(uses(notes));
        }
        return spare;
    }

    /** The library's data types are, since types and the caller's terms may mention them. */
    private boolean isWanted(Heading heading) {
        if (!heading.builtin()) {
            return heading.kind() != Heading.Kind.FREE;
        }
        return heading.isConstructor() || Catalogue.isOfPrelude(heading.name()) || used.contains(heading.name());
    }

    private static List<String> uses(Map<String, String> notes) {
        String uses = notes.get(Notes.USES_KEY);
        return uses == null ? List.of() : List.of(uses.split(" ", -1));
    }

    /** The units of one index, with the spare ones marked. */
    static List<StoredUnit> marked(List<StoredUnit> units) {
        Map<String, String> homes = new HashMap<>();
        for (StoredUnit unit : units) {
            for (Heading heading : unit.headings()) {
                if (heading.builtin()) {
                    homes.put(heading.name(), unit.identity().name());
                }
            }
        }
        Spares spares = new Spares();
        List<StoredUnit> marked = new ArrayList<>(units);
        for (int i = units.size() - 1; i >= 0; i--) {
            StoredUnit unit = units.get(i);
            if (spares.isSpare(unit.identity(), unit.headings(), unit.notes())) {
                Set<String> needs = new HashSet<>();
                for (String name : uses(unit.notes())) {
                    needs.add(homes.get(name));
                }
                needs.remove(null);
                needs.remove(unit.identity().name());
                marked.set(i, unit.asSpare(needs));
            }
        }
        return marked;
    }

    /** Adds those that fit, in order. */
    static Linkage link(List<StoredUnit> spares, Linkage base) {
        Linkage linkage = base;
        for (StoredUnit spare : spares) {
            if (fits(spare, linkage)) {
                linkage = spare.linkTo(linkage).linkage();
            }
        }
        return linkage;
    }

    private static boolean fits(StoredUnit spare, Linkage linkage) {
        boolean fits = linkage.unit(spare.identity().name()) == null;
        for (String needed : spare.needs()) {
            fits &= linkage.unit(needed) != null;
        }
        for (Heading heading : spare.headings()) {
            fits &= heading.builtin()
                    ? linkage.builtin(heading.name()) == null
                    : linkage.declared(heading.name()) == null && linkage.unit(Notes.libraryOf(heading.name())) == null;
        }
        return fits;
    }
}
