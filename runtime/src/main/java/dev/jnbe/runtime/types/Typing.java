package dev.jnbe.runtime.types;

import dev.jnbe.runtime.control.Budget;
import dev.jnbe.runtime.eval.Engine;
import dev.jnbe.runtime.link.Linkage;
import dev.jnbe.runtime.link.Shape;
import dev.jnbe.runtime.link.Symbol;
import dev.jnbe.runtime.term.EtaReducer;
import dev.jnbe.runtime.term.Flat;
import dev.jnbe.runtime.term.Head;
import dev.jnbe.runtime.term.TypeExpr;
import dev.jnbe.runtime.text.Place;
import dev.jnbe.runtime.text.Refusal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One typed question about terms, on one program and inside a run. A type error is a {@link Refusal}.
 *
 * <p>Evaluation is the untyped one. The types of a normal form's subterms are then inferred again, from the type of
 * the whole and those of the free variables, and say where to η-expand it.
 */
public final class Typing {
    private final Linkage linkage;
    private final Engine engine;
    private final Catalogue catalogue;
    private final Unifier unifier = new Unifier();
    private final Context context;

    public Typing(Linkage linkage, Engine engine) {
        this.linkage = linkage;
        this.engine = engine;
        this.catalogue = new Catalogue(linkage);
        this.context = new Context(unifier, catalogue);
    }

    public TypeExpr infer(Flat term) {
        return TypeWriter.write(checked(null, List.of(term)), catalogue);
    }

    /** The βη-long normal form at this type, or else at the inferred one. */
    public Flat longForm(Flat term, @Nullable TypeExpr type, long maxSize) {
        return expanded(term, checked(type, List.of(term)), maxSize);
    }

    public boolean convertible(Flat left, Flat right, TypeExpr type) {
        Monotype both = checked(type, List.of(left, right));
        if (engine.convertible(left, right, true)) {
            return true;
        }
        Flat one = expanded(left, both, Budget.UNLIMITED);
        Flat other = expanded(right, both, Budget.UNLIMITED);
        // Below a polymorphic name, one side may show a type that the other leaves undetermined, and so unexpanded.
        return isSame(one, other) || isSame(contracted(one), contracted(other));
    }

    /** The type of all these terms. Its variables, and those in the types of their free variables, become base types. */
    private Monotype checked(@Nullable TypeExpr written, List<Flat> terms) {
        try {
            Monotype type = written == null ? unifier.fresh() : new TypeReader(catalogue).read(written);
            for (Flat term : terms) {
                Shape.checkAll(term, linkage.link(term));
                context.check(term, type);
            }
            type.freeze();
            context.freeze();
            return type;
        } catch (TypeError error) {
            throw new Refusal(Place.NOWHERE, error.reason());
        }
    }

    /** An expansion can let a clause, a branch or a rule match, so it takes turns with evaluation. */
    private Flat expanded(Flat term, Monotype type, long maxSize) {
        Flat normal = engine.normalise(term, maxSize);
        while (true) {
            Sites sites = new Sites();
            new Inference(normal, context, sites).check(type);
            if (sites.allLong()) {
                return normal;
            }
            EtaExpander expander = new EtaExpander(normal, sites);
            Flat expanded = expander.expand(maxSize);
            if (!expander.mayUnblock() && !hasStuckCalls(expanded)) {
                return expanded;
            }
            Flat again = engine.normalise(expanded, maxSize);
            // A rule may also undo the expansion.
            if (isSame(again, expanded) || isSame(again, normal)) {
                return expanded;
            }
            normal = again;
        }
    }

    /** Expansion uses the prelude's projections, which differ from a program's own of the same name. */
    private static boolean isSame(Flat one, Flat other) {
        boolean same = one.alphaEquals(other);
        for (int position = 0; same && position < one.length(); position++) {
            same = one.kind(position) != Flat.HEAD
                    || one.head(position).builtin() == other.head(position).builtin();
        }
        return same;
    }

    private boolean hasStuckCalls(Flat term) {
        for (Head head : term.heads()) {
            Symbol symbol = linkage.resolve(head);
            if (symbol.heading().hasCode() && !Catalogue.isOfPrelude(symbol)) {
                return true;
            }
        }
        return !linkage.operators().isEmpty();
    }

    private static Flat contracted(Flat term) {
        Flat shortest = term;
        for (int length = -1; length != shortest.length(); ) {
            length = shortest.length();
            shortest = PairReducer.reduce(EtaReducer.reduce(shortest));
        }
        return shortest;
    }
}
