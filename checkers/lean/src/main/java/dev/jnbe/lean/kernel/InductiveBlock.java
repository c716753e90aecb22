package dev.jnbe.lean.kernel;

import dev.jnbe.Value;
import dev.jnbe.lean.term.Constant;
import dev.jnbe.lean.term.Constant.Constructor;
import dev.jnbe.lean.term.Constant.Inductive;
import dev.jnbe.lean.term.Declaration;
import dev.jnbe.lean.term.Expr;
import dev.jnbe.lean.term.Mentions;
import dev.jnbe.lean.term.Name;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Checks the types and constructors of a mutual block, and works out their counts and flags again. */
final class InductiveBlock {
    private final Kernel kernel;
    private final Globals globals;
    private final Declaration declaration;
    private final List<Inductive> types;
    private final List<Name> names;
    private final Inductive first;
    private final List<Value> parameters = new ArrayList<>();
    private boolean recursive;
    private boolean reflexive;

    /** Whether a field is no proof, and cannot be read off the type of its constructor either. */
    private boolean hidesData;

    InductiveBlock(Kernel kernel, Globals globals, Declaration declaration) {
        this.kernel = kernel;
        this.globals = globals;
        this.declaration = declaration;
        types = declaration.all(Inductive.class);
        names = types.stream().map(Constant::name).toList();
        first = types.get(0);
    }

    void check() {
        List<Name> listed = new ArrayList<>();
        for (Inductive type : types) {
            checkType(type);
            listed.addAll(type.constructors());
        }
        List<Name> declared =
                declaration.all(Constructor.class).stream().map(Constant::name).toList();
        if (listed.size() != declared.size() || !new HashSet<>(listed).containsAll(declared)) {
            throw new Fault("the types list the constructors " + listed + ", but the block has " + declared);
        }
        Universe sort = globals.types.sortOfInductive(globals.atOwnLevels(first));
        for (Inductive type : types) {
            for (int i = 0; i < type.constructors().size(); i++) {
                checkConstructor(type, i, sort);
            }
        }
        List<Constant.Recursor> recursors = declaration.all(Constant.Recursor.class);
        List<Family> families = Positivity.families(
                globals, names, NestedTypes.afterOwn(kernel, globals, types, parameters, recursors));
        checkFamilies(families, sort);
        boolean single = families.size() == 1 && declared.size() <= 1;
        boolean eliminatesLarge = sort.isNeverZero() || (single && !hidesData);
        boolean k = single
                && sort.isZero()
                && declared.size() == 1
                && families.get(0).cases().get(0).fields().isEmpty();
        new RecursorCheck(kernel, globals, families, eliminatesLarge, k).check(recursors);
    }

    private void checkType(Inductive type) {
        Fault.unlessEqual(type.block(), names, "the block", type.name());
        checkHeader(type, type.parameters());
        Typing typing = kernel.typingOf(type, 0);
        typing.sortOf(Typing.closed(type.type()), typing.empty);
        Binders arity = binders(type, typing);
        if (type == first) {
            while (parameters.size() < first.parameters()) {
                parameters.add(arity.open());
            }
        } else {
            arity.expect(parameters);
        }
        Fault.unlessEqual(type.indices(), arity.openAll().size(), "the number of indices", type.name());
        globals.types.sortOfInductive(globals.atOwnLevels(type));
    }

    private void checkHeader(Constant member, int parameterCount) {
        Fault.unlessEqual(member.levelParameters(), first.levelParameters(), "the level parameters", member.name());
        Fault.unlessEqual(parameterCount, first.parameters(), "the number of parameters", member.name());
    }

    private Binders binders(Constant member, Typing typing) {
        return new Binders(globals, "the type of `" + member.name() + "`", typing.eval(member.type(), typing.empty));
    }

    private void checkConstructor(Inductive type, int index, Universe sort) {
        Constructor constructor = globals.environment.get(type.constructors().get(index), Constructor.class);
        Name name = constructor.name();
        checkHeader(constructor, constructor.parameters());
        Fault.unlessEqual(constructor.inductive(), type.name(), "the inductive type", name);
        Fault.unlessEqual(constructor.index(), index, "the index", name);
        Typing typing = kernel.typingOf(constructor, 0);
        typing.sortOf(Typing.closed(constructor.type()), typing.empty);
        binders(constructor, typing).expect(parameters);
        List<Universe> fieldSorts = new ArrayList<>();
        Context context = typing.empty;
        Expr rest = constructor.type();
        for (; rest instanceof Expr.Pi pi; rest = pi.body) {
            if (context.env.size() >= parameters.size()) {
                fieldSorts.add(typing.sortOf(pi.domain, context));
                recursive |= mentionsBlock(pi.domain);
                reflexive |= pi.domain instanceof Expr.Pi && mentionsBlock(pi.domain);
            }
            context = typing.bind(pi, context);
        }
        Set<Integer> shown = checkResult(type, name, rest, context.env.size());
        Fault.unlessEqual(constructor.fields(), fieldSorts.size(), "the number of fields", name);
        for (int i = 0; i < fieldSorts.size(); i++) {
            if (!sort.isZero() && !globals.universes.isAtMost(fieldSorts.get(i), sort)) {
                throw new Fault("the field " + i + " of `" + name + "` is too large for the universe of its type");
            }
            hidesData |= !fieldSorts.get(i).isZero() && !shown.contains(fieldSorts.size() - 1 - i);
        }
    }

    /** The result is the type at the block's own levels and parameters. Returns the variables that are indices of it. */
    private Set<Integer> checkResult(Inductive type, Name constructor, Expr result, int binders) {
        List<Expr> arguments = result.arguments();
        boolean valid = result.head() instanceof Expr.Reference head
                && globals.generic.instance(head) == globals.atOwnLevels(type)
                && binders >= parameters.size();
        Set<Integer> shown = new HashSet<>();
        for (int i = 0; valid && i < arguments.size(); i++) {
            int index = arguments.get(i) instanceof Expr.Variable variable ? variable.index : -1;
            if (i < parameters.size()) {
                valid = index == binders - 1 - i;
            } else if (mentionsBlock(arguments.get(i))) {
                throw new Fault("a type that is being declared occurs in an index in `" + constructor + "`");
            }
            shown.add(index);
        }
        if (!valid) {
            throw new Fault("`" + constructor + "` must give `" + type.name() + "` at its own levels and parameters");
        }
        return shown;
    }

    private boolean mentionsBlock(Expr expression) {
        return !Collections.disjoint(new Mentions().newIn(expression), names);
    }

    private void checkFamilies(List<Family> families, Universe sort) {
        for (Family family : families) {
            if (globals.types.sortOfInductive(family.type()) != sort) {
                throw new Fault(
                        "`" + family.inductive().name() + "` must be in the same universe as `" + first.name() + "`");
            }
        }
        // Lean goes by how the field of a nested type is written, which values do not tell. No rule uses the flag.
        boolean mayBeReflexive = false;
        for (Family nested : families.subList(types.size(), families.size())) {
            for (Family.Case each : nested.cases()) {
                for (Value field : each.fields()) {
                    mayBeReflexive |= globals.workspace
                            .head(Binders.typeOf(globals, field))
                            .is(globals.pi);
                }
            }
        }
        for (Inductive type : types) {
            Fault.unlessEqual(type.nested(), families.size() - types.size(), "the number of nested types", type.name());
            Fault.unlessEqual(type.recursive(), recursive, "the flag `isRec`", type.name());
            Fault.unlessEqual(
                    type.reflexive(),
                    reflexive || (mayBeReflexive && first.reflexive()),
                    "the flag `isReflexive`",
                    type.name());
        }
    }
}
