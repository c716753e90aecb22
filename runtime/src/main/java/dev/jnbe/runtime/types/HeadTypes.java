package dev.jnbe.runtime.types;

import dev.jnbe.runtime.term.Flat;
import dev.jnbe.runtime.term.Head;
import dev.jnbe.runtime.term.Operator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The types of the names and operators of one term, each looked up once. */
final class HeadTypes {
    private static final int OPERATORS = Operator.values().length;

    private final Flat term;
    private final Context context;

    /** For each head and then each operator, its type if it has just one. */
    private final @Nullable Scheme[] known;

    private final Map<Integer, List<Scheme>> overloaded = new HashMap<>();

    HeadTypes(Flat term, Context context) {
        this.term = term;
        this.context = context;
        this.known = new Scheme[term.heads().size() + OPERATORS];
    }

    /**
     * The type of the name or operator at this position.
     *
     * @param expected the type of its application, which chooses among several
     * @param guess whether to take the nearest where that says nothing, or to leave the type open
     */
    Monotype at(int position, Monotype expected, boolean guess) {
        int index = term.operand(position) + (term.kind(position) == Flat.HEAD ? 0 : known.length - OPERATORS);
        Scheme scheme = known[index];
        return (scheme != null ? scheme : lookUp(position, index, expected, guess)).instance(context.unifier);
    }

    /** The type of the name at this position, if it has been looked up and has just one. */
    @Nullable
    Scheme known(int position) {
        return known[term.operand(position)];
    }

    private Scheme lookUp(int position, int index, Monotype expected, boolean guess) {
        List<Scheme> schemes = overloaded.get(index);
        if (schemes == null) {
            try {
                schemes = context.typesOf(
                        term.kind(position) == Flat.HEAD
                                ? term.head(position)
                                : new Head(term.operator(position).spelling(), true));
            } catch (TypeError untyped) {
                if (guess) {
                    throw new TypeError(position, untyped.reason());
                }
                schemes = List.of(Scheme.ANY);
            }
        }
        Scheme first = schemes.get(0);
        if (schemes.size() == 1) {
            Scheme scheme = first.isPolymorphic() ? first : Scheme.of(first.instance(context.unifier));
            known[index] = scheme;
            return scheme;
        }
        overloaded.put(index, schemes);
        Monotype result = expected.resolved();
        while (result.isFunction()) {
            result = result.parts[1].resolved();
        }
        for (Scheme scheme : schemes) {
            if (scheme.result().equals(result.constructor)) {
                return scheme;
            }
        }
        return guess ? first : Scheme.ANY;
    }
}
