package dev.jnbe.runtime.jar;

import dev.jnbe.runtime.link.Code;
import dev.jnbe.runtime.link.Heading;
import dev.jnbe.runtime.link.Identity;
import dev.jnbe.runtime.link.Link;
import dev.jnbe.runtime.link.Linkage;
import dev.jnbe.runtime.link.Symbol;
import dev.jnbe.runtime.link.Unit;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A unit as a jar holds it.
 *
 * @param strictParameters for each heading, a bit for each parameter that every call evaluates
 * @param classes by simple name, in the order of the jar
 * @param isSpare see {@link Spares}; this is worked out when a jar is read
 * @param needs of a spare unit, the names of the library's units that its code refers to
 */
public record StoredUnit(
        Identity identity,
        List<Heading> headings,
        List<Integer> strictParameters,
        List<Link> links,
        Map<String, String> notes,
        Map<String, byte[]> classes,
        boolean isSpare,
        Set<String> needs)
        implements Code {
    public StoredUnit(
            Identity identity,
            List<Heading> headings,
            List<Integer> strictParameters,
            List<Link> links,
            Map<String, String> notes,
            Map<String, byte[]> classes) {
        this(identity, headings, strictParameters, links, notes, classes, false, Set.of());
    }

    @Override
    public boolean revives() {
        return notes.containsKey(JarFormat.REVIVES_KEY);
    }

    StoredUnit asSpare(Set<String> needed) {
        return new StoredUnit(identity, headings, strictParameters, links, notes, classes, true, needed);
    }

    @Override
    public byte @Nullable [] classFile(String name) {
        return classes.get(name);
    }

    @Override
    public Link link(int index) {
        return links.get(index);
    }

    public Unit linkTo(Linkage base) {
        Unit unit = new Unit(identity, headings, this, base);
        for (Symbol symbol : unit.symbols()) {
            symbol.setStrictParameters(strictParameters.get(symbol.index()));
        }
        return unit;
    }
}
