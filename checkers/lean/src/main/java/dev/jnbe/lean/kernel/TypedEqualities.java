package dev.jnbe.lean.kernel;

import dev.jnbe.Env;
import dev.jnbe.Equalities;
import dev.jnbe.Head;
import dev.jnbe.Value;
import dev.jnbe.lean.kernel.LazyType.Relevance;
import dev.jnbe.lean.term.Constant;
import dev.jnbe.lean.term.Name;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What conversion has by type: proof irrelevance, and η for structures, with and without fields. Where the type is not known,
 * the two values may even have different ones, so none of this applies.
 */
final class TypedEqualities implements Equalities<LazyType> {
    private static final Optional<Boolean> EQUAL = Optional.of(true);

    private final Globals globals;
    private final ValueTypes types;

    TypedEqualities(Globals globals) {
        this.globals = globals;
        types = globals.types;
    }

    @Override
    public LazyType unknown() {
        return LazyType.UNKNOWN;
    }

    @Override
    public LazyType ofArgument(LazyType whole, Head application, int index) {
        if (application.is(globals.pi)) {
            return index == 0 ? LazyType.UNTYPED : LazyType.familyOver(application.argument(0));
        }
        Instance function = application.kind() == Head.Kind.VARIABLE ? null : globals.meaning(application);
        if (function == null) {
            // Two projections of one type may be taken from structures of different types.
            return index == 0 && globals.structures.fieldOf(application.value()) != null
                    ? LazyType.UNTYPED
                    : LazyType.from(Relevance.UNKNOWN, () -> types.ofArgument(null, application, index));
        }
        Relevance relevance = relevance(function, function.erased + index);
        if (!Instance.isConstructor(function.constant)) {
            return LazyType.from(relevance, () -> types.ofArgument(function, application, index));
        } else if (whole == LazyType.UNTYPED && relevance != Relevance.IRRELEVANT) {
            return whole;
        }
        return LazyType.from(relevance, () -> types.ofField(function, whole.value(), application, index));
    }

    @Override
    public LazyType ofParameter(LazyType function) {
        return function.familyDomain != null
                ? LazyType.of(Name.ANONYMOUS, function.familyDomain)
                : LazyType.from(Relevance.UNKNOWN, () -> types.domain(function.value()));
    }

    @Override
    public LazyType ofBody(LazyType function, Value parameter) {
        if (function.familyDomain != null || function == LazyType.UNTYPED) {
            return LazyType.UNTYPED;
        }
        boolean noProof = function.relevance == Relevance.RELEVANT || function.relevance == Relevance.NO_PROOF;
        return LazyType.from(
                noProof ? Relevance.NO_PROOF : Relevance.UNKNOWN, () -> types.codomain(function.value(), parameter));
    }

    @Override
    public Optional<Boolean> decide(Value left, Value right, LazyType type) {
        boolean irrelevant =
                switch (type.relevance) {
                    case IRRELEVANT -> true;
                    case RELEVANT -> false;
                    case NO_PROOF -> isUnit(type.value());
                    case UNKNOWN -> {
                        Value known = type.value();
                        yield known != null && (types.isProposition(known) || isUnit(known));
                    }
                };
        return irrelevant ? EQUAL : Optional.empty();
    }

    private boolean isUnit(@Nullable Value type) {
        return type != null && globals.structures.isUnit(globals.workspace.head(type));
    }

    @Override
    public boolean reconcile(Value left, Value right, LazyType type) {
        return expands(left, right, type) || expands(right, left, type);
    }

    /** Whether one value is a structure's constructor, applied to the projections of the other. */
    private boolean expands(Value built, Value other, LazyType type) {
        Head head = globals.workspace.head(built);
        Constant.Constructor constructor = globals.structures.builtBy(head);
        if (constructor == null
                || globals.workspace.head(other).kind() == Head.Kind.CONSTRUCTOR
                || type.value() == null) {
            return false;
        }
        for (int i = 0; i < constructor.fields(); i++) {
            Value field = globals.structures.project(constructor.inductive(), i, other);
            if (!globals.workspace.convertibleAt(head.argument(i), field, ofArgument(type, head, i))) {
                return false;
            }
        }
        return true;
    }

    /** What holds of a parameter for variables as the earlier arguments holds for all, so it is worked out once. */
    private Relevance relevance(Instance function, int parameter) {
        Telescope telescope = function.type();
        if (parameter >= telescope.size()) {
            return Relevance.UNKNOWN;
        }
        Relevance known = telescope.relevances[parameter];
        if (known == null) {
            Env variables = Env.empty();
            for (int i = 0; i < parameter; i++) {
                variables = variables.with(globals.variable(Name.ANONYMOUS, telescope.domain(variables)));
            }
            known = relevance(telescope.domain(variables), Instance.isConstructor(function.constant));
            telescope.relevances[parameter] = known;
        }
        return known;
    }

    private Relevance relevance(Value type, boolean levelsVary) {
        Universe sort = types.finalSort(type);
        if (sort != null && sort.isZero()) {
            return Relevance.IRRELEVANT;
        } else if (sort == null || (levelsVary && !sort.isNeverZero())) {
            return Relevance.UNKNOWN;
        }
        Head head = globals.workspace.head(type);
        if (head.kind() != Head.Kind.CONSTRUCTOR) {
            return Relevance.NO_PROOF;
        }
        return globals.structures.isUnit(head) ? Relevance.IRRELEVANT : Relevance.RELEVANT;
    }
}
