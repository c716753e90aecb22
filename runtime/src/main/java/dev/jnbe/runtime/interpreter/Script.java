package dev.jnbe.runtime.interpreter;

import static java.util.Objects.requireNonNull;

import dev.jnbe.runtime.link.Linkage;
import dev.jnbe.runtime.link.Symbol;
import dev.jnbe.runtime.term.Flat;
import dev.jnbe.runtime.value.Value;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A term with all that its code needs to know: what each of its heads stands for, and who compiles it if it is hot. */
public class Script {
    final Flat term;
    final Value[] links;
    final Linkage linkage;
    final boolean strict;
    final @Nullable Tier tier;

    /** How many of its λs have been compiled. */
    int compilations;

    public Script(Flat term, Value[] links, Linkage linkage, boolean strict, @Nullable Tier tier) {
        this.term = term;
        this.links = links;
        this.linkage = linkage;
        this.strict = strict;
        this.tier = tier;
    }

    /** The code of the whole term: a body without parameters, whose frame {@link #evaluate} makes. */
    private volatile @Nullable Routine code;

    /** A thunk of the term. */
    public final Value evaluate() {
        Routine known = code;
        if (known == null) {
            try {
                known = new Assembler(this).closed();
            } catch (Assembler.TooTangled tangled) {
                return compile(term, new HashMap<>());
            }
            code = known;
        }
        return known.close(new int[0], links);
    }

    /** Compiles a closed term that has the same heads as this one, and those that the map has. */
    final Value compile(Flat closed, Map<String, Value> values) {
        for (int i = 0; i < links.length; i++) {
            if (!(links[i] instanceof Symbol)) {
                values.put(term.heads().get(i).name(), links[i]);
            }
        }
        Value value = requireNonNull(tier).compile(closed, values, linkage, strict);
        compilations++;
        hasTurnedHot();
        return value;
    }

    /** Some of it is bytecode now, so it is worth keeping. */
    protected void hasTurnedHot() {}
}
