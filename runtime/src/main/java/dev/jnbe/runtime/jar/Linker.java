package dev.jnbe.runtime.jar;

import dev.jnbe.runtime.link.Heading;
import dev.jnbe.runtime.link.Identity;
import dev.jnbe.runtime.link.Linkage;
import dev.jnbe.runtime.link.Symbol;
import dev.jnbe.runtime.link.Unit;
import dev.jnbe.runtime.types.Catalogue;
import dev.jnbe.runtime.types.Notes;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Adds stored units to a program. One that the program has already is shared. */
final class Linker {
    private static final String IMPORT_THE_SOURCE = ", and compiled code is closed; import the source instead";

    private Linker() {}

    /** Adds the units that are not spare to the list too. The message of the exception says why they do not fit. */
    static Linkage link(List<StoredUnit> stored, Linkage base, List<Unit> units) throws IOException {
        if (base.isMetered()) {
            throw new IOException("a jar does not count its reductions, so it cannot honour fuel; load its source");
        }
        List<StoredUnit> needed = new ArrayList<>();
        List<StoredUnit> spares = new ArrayList<>();
        for (Unit unit : base.unitsAfter(base.withoutSpares().unitCount())) {
            if (unit.code() instanceof StoredUnit earlier) {
                spares.add(earlier);
            }
        }
        for (StoredUnit unit : stored) {
            (unit.isSpare() ? spares : needed).add(unit);
        }
        return Spares.link(spares, linkNeeded(needed, base.withoutSpares(), units));
    }

    private static Linkage linkNeeded(List<StoredUnit> stored, Linkage base, List<Unit> units) throws IOException {
        Linkage linkage = base;
        Map<String, String> signed = new HashMap<>();
        for (StoredUnit next : stored) {
            Unit unit = linkage.unit(next.identity().name());
            if (unit == null) {
                checkFits(next, linkage);
                unit = next.linkTo(linkage);
                linkage = unit.linkage();
                if (holdsSignatures(unit)) {
                    signed.putAll(next.notes());
                }
            }
            units.add(unit);
        }
        return signed.isEmpty() ? linkage : withDisputes(signed, base, units, linkage);
    }

    private static void checkFits(StoredUnit unit, Linkage linkage) throws IOException {
        Identity identity = unit.identity();
        boolean bringsOperators =
                linkage.unitCount() == 1 && identity.operators().equals(identity.name());
        boolean sameOperators = identity.operators().equals(linkage.operators());
        for (Heading heading : unit.headings()) {
            Symbol earlier = heading.builtin() ? linkage.builtin(heading.name()) : linkage.declared(heading.name());
            boolean clashes = earlier != null
                    && earlier.heading().kind() != Heading.Kind.FREE
                    && (!heading.builtin() || (sameOperators && !Catalogue.isOfPrelude(heading.name())));
            if (earlier != null && clashes) {
                throw new IOException(clash(heading, identity, earlier.unit().identity()));
            }
        }
        if (!bringsOperators && !sameOperators) {
            throw new IOException("it disagrees with what is loaded on the rules of the operators" + IMPORT_THE_SOURCE);
        }
    }

    private static String clash(Heading heading, Identity added, Identity loaded) {
        String name = "`" + heading.name() + "`";
        String files = String.join(", ", loaded.files());
        if (heading.builtin()) {
            return "it disagrees with what is loaded on the clauses or rules of the library's " + name
                    + IMPORT_THE_SOURCE;
        } else if (!loaded.files().equals(added.files())) {
            return name + " is already declared in " + files;
        } else if (loaded.digests().equals(added.digests())) {
            return files + " is loaded with another strategy, other opaque functions or other imports than the jar was"
                    + " compiled with, and both declare " + name + "; compile all jars from the same sources, and in"
                    + " the same way";
        }
        return "it was compiled with another version of " + files + " than the one that is loaded, and both declare "
                + name + "; compile all jars from the same sources";
    }

    private static boolean holdsSignatures(Unit unit) {
        return unit.identity().name().startsWith(Notes.SIGNATURES_UNIT);
    }

    /** A name to which unrelated jars give different types has none, so that their order does not matter. */
    private static Linkage withDisputes(Map<String, String> signed, Linkage base, List<Unit> own, Linkage linkage) {
        Map<String, String> disputed = new HashMap<>();
        for (Unit unit : base.units()) {
            if (holdsSignatures(unit)) {
                for (Map.Entry<String, String> note : signed.entrySet()) {
                    String earlier = unit.code().notes().get(note.getKey());
                    if (earlier != null && (own.contains(unit) || earlier.equals(note.getValue()))) {
                        disputed.remove(note.getKey());
                    } else if (earlier != null) {
                        disputed.put(note.getKey(), Notes.fault("the signatures of two jars disagree on it"));
                    }
                }
            }
        }
        if (disputed.isEmpty()) {
            return linkage;
        }
        String name = Notes.SIGNATURES_UNIT + linkage.unitCount();
        Identity identity = new Identity(name, List.of(), List.of(), linkage.operators());
        return new StoredUnit(identity, List.of(), List.of(), List.of(), disputed, Map.of())
                .linkTo(linkage)
                .linkage();
    }
}
