package dev.jnbe.compiler.jar;

import dev.jnbe.runtime.jar.Spares;
import dev.jnbe.runtime.link.Heading;
import dev.jnbe.runtime.link.Linkage;
import dev.jnbe.runtime.link.Symbol;
import dev.jnbe.runtime.link.Unit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Chooses the units that a dump shows: all but the {@link Spares}. */
public final class Listing {
    private Listing() {}

    public static List<Unit> of(Linkage linkage) {
        List<Unit> newestFirst = new ArrayList<>(linkage.units());
        Collections.reverse(newestFirst);
        Spares spares = new Spares();
        List<Unit> kept = new ArrayList<>();
        for (Unit unit : newestFirst) {
            List<Heading> headings =
                    unit.symbols().stream().map(Symbol::heading).toList();
            if (!spares.isSpare(unit.identity(), headings, unit.code().notes())) {
                kept.add(unit);
            }
        }
        Collections.reverse(kept);
        return kept;
    }
}
