package dev.jnbe.lean.kernel;

import dev.jnbe.Value;
import dev.jnbe.lean.term.Constant;
import dev.jnbe.lean.term.Constant.Inductive;
import dev.jnbe.lean.term.Constant.Recursor;
import dev.jnbe.lean.term.Expr;
import dev.jnbe.lean.term.Mentions;
import dev.jnbe.lean.term.Name;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Reads off a recursor's motives which earlier types a block is nested in.
 *
 * <p>Lean makes a motive for each occurrence as it is written: for two that are convertible, for one that reduction discards, and
 * for two that differ only in annotations that an export omits. So the export proposes the list. Any list is sound once its types
 * are well typed and pass {@link Positivity}, which also refuses one that is too short.
 */
final class NestedTypes {
    /** An inductive type at parameters that depend only on those of the block. */
    record Former(Instance type, List<Value> parameters) {}

    private final Globals globals;
    private final Inductive first;

    /** It sees the block's types and levels, but neither its constructors nor its recursors. */
    private final Typing typing;

    private final List<Former> formers = new ArrayList<>();
    private final Mentions mentions = new Mentions();
    private final Set<Name> inConstructors = new HashSet<>();

    private NestedTypes(Kernel kernel, Globals globals, Inductive first) {
        this.globals = globals;
        this.first = first;
        typing = kernel.typingOf(first, 1);
    }

    /** The block's own types, which have been checked with their constructors, and then the nested ones. */
    static List<Former> afterOwn(
            Kernel kernel, Globals globals, List<Inductive> types, List<Value> parameters, List<Recursor> recursors) {
        NestedTypes nested = new NestedTypes(kernel, globals, types.get(0));
        for (Inductive type : types) {
            nested.add(globals.atOwnLevels(type), parameters);
        }
        if (!recursors.isEmpty()) {
            nested.readMotives(recursors.get(0), parameters);
        }
        return nested.formers;
    }

    private void readMotives(Recursor recursor, List<Value> parameters) {
        long motives = Math.min(recursor.motives(), (long) formers.size() + first.nested());
        Context context = typing.empty;
        Expr rest = Typing.closed(recursor.type());
        for (int i = 0; formers.size() < motives; i++) {
            if (!(rest instanceof Expr.Pi pi)) {
                throw new Fault("the motives of `" + recursor.name() + "` must be written out");
            }
            if (i < parameters.size()) {
                context = context.with(pi.name, Binders.typeOf(globals, parameters.get(i)), parameters.get(i));
            } else {
                if (i == parameters.size() + formers.size()) {
                    readMotive(recursor, pi.domain, context);
                }
                context = skip(context);
            }
            rest = pi.body;
        }
    }

    /** Gives a binder a closed value, so that no nested type depends on it. The motive is compared with that type later. */
    private Context skip(Context context) {
        Universe zero = globals.universes.zero;
        return context.with(Name.ANONYMOUS, globals.sort(globals.universes.successor(zero)), globals.sort(zero));
    }

    /** A motive takes indices, and last a value of its type. Mutual types come together, so the first brings the others. */
    private void readMotive(Recursor recursor, Expr motive, Context outside) {
        Context context = outside;
        Expr rest = motive;
        for (; rest instanceof Expr.Pi index && index.body instanceof Expr.Pi; rest = index.body) {
            context = skip(context);
        }
        if (!(rest instanceof Expr.Pi major
                && major.domain.head() instanceof Expr.Reference head
                && typing.scope.constant(head.name) instanceof Inductive inductive
                && major.domain.arguments().size() >= inductive.parameters())) {
            throw new Fault("a motive of `" + recursor.name() + "` must be written out, for an inductive type");
        }
        List<Expr> written = major.domain.arguments().subList(0, inductive.parameters());
        Expr former = head.apply(written.toArray(new Expr[0]));
        if (first.block().contains(head.name)
                || Collections.disjoint(inductive.block(), inConstructors)
                || Collections.disjoint(new Mentions().newIn(former), first.block())) {
            throw new Fault(
                    "`" + recursor.name() + "` has a motive for a `" + head.name + "` that the block is not nested in");
        }
        typing.infer(former, context);
        List<Value> parameters = new ArrayList<>();
        for (Expr parameter : written) {
            parameters.add(typing.eval(parameter, context));
        }
        for (Name member : inductive.block()) {
            add(globals.instance(member, globals.generic.instance(head).levels), parameters);
        }
    }

    private void add(Instance type, List<Value> parameters) {
        formers.add(new Former(type, parameters));
        for (Name name : ((Inductive) type.constant).constructors()) {
            Constant constructor = globals.environment.get(name);
            inConstructors.addAll(mentions.newIn(constructor.type()));
        }
    }
}
