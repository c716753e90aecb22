package dev.jnbe.lean.kernel;

import dev.jnbe.Core;
import dev.jnbe.Value;
import dev.jnbe.lean.term.Constant;
import dev.jnbe.lean.term.Constant.Quotient;
import dev.jnbe.lean.term.Expr;
import dev.jnbe.lean.term.Level;
import dev.jnbe.lean.term.Name;
import java.util.List;

/** The four constants of {@code Quot}: the types that they must have, and how two of them reduce. */
final class Quotients {
    /** The type and the relation. */
    static final int PARAMETERS = 2;

    private static final Name TYPE = Name.of("Quot");
    private static final Name CONSTRUCTOR = TYPE.child("mk");
    private static final Name EQUALITY = Name.of("Eq");
    private static final Expr PROP = new Expr.Sort(Level.ZERO);

    private Quotients() {}

    /** {@code lift α r β f h (mk a)} and {@code ind α r β f (mk a)} are {@code f a}. */
    static Value declare(Globals globals, String label, Quotient quotient) {
        if (quotient.kind() == Quotient.Kind.TYPE) {
            return globals.workspace.constructor(label);
        }
        Value eliminator = globals.workspace.symbol(label);
        int premises = quotient.kind() == Quotient.Kind.LIFT ? 5 : 4;
        Core made = Core.of(globals.constructor(globals.environment.get(CONSTRUCTOR)));
        Core left = Core.of(eliminator).apply(Structures.variables(premises, 1)).apply(made.apply(Core.variable(0)));
        globals.workspace.addRule(
                premises + 1, left, Core.variable(premises - 3).apply(Core.variable(0)));
        return eliminator;
    }

    /** The constant's type has been typed. */
    static void check(Globals globals, Typing typing, Quotient quotient) {
        Quotient.Kind kind = quotient.kind();
        Fault.unlessEqual(quotient.name(), nameOf(kind), "the name", quotient.name());
        List<Level> levels = levelsOf(quotient, kind == Quotient.Kind.LIFT ? 2 : 1);
        if (kind != Quotient.Kind.TYPE) {
            requireEarlier(typing, TYPE);
        }
        if (kind == Quotient.Kind.LIFT || kind == Quotient.Kind.INDUCTION) {
            requireEarlier(typing, CONSTRUCTOR);
        }
        if (kind == Quotient.Kind.LIFT) {
            requireEquality(globals, typing);
        }
        requireType(globals, typing, quotient, typeOf(kind, levels));
        if (kind == Quotient.Kind.CONSTRUCTOR
                && globals.atOwnLevels(quotient).type().size() <= PARAMETERS) {
            throw new Fault("quotients need the type of `" + CONSTRUCTOR + "` to be written out");
        }
    }

    private static Name nameOf(Quotient.Kind kind) {
        return switch (kind) {
            case TYPE -> TYPE;
            case CONSTRUCTOR -> CONSTRUCTOR;
            case LIFT -> TYPE.child("lift");
            case INDUCTION -> TYPE.child("ind");
        };
    }

    private static Expr typeOf(Quotient.Kind kind, List<Level> levels) {
        Level u = levels.get(0);
        Expr quot = new Expr.Reference(TYPE, List.of(u));
        Expr rest =
                switch (kind) {
                    case TYPE -> new Expr.Sort(u);
                    // α → Quot α r
                    case CONSTRUCTOR -> pi(at(1), quot.apply(at(2), at(1)));
                    // ∀ β (f : α → β), (∀ a b, r a b → f a = f b) → Quot α r → β
                    case LIFT -> {
                        Expr equal = new Expr.Reference(EQUALITY, List.of(levels.get(1)))
                                .apply(at(4), at(3).apply(at(2)), at(3).apply(at(1)));
                        Expr respects = pi(at(3), at(4), at(4).apply(at(1), at(0)), equal);
                        yield pi(
                                new Expr.Sort(levels.get(1)),
                                pi(at(2), at(1)),
                                respects,
                                quot.apply(at(4), at(3)),
                                at(3));
                    }
                    // ∀ β : Quot α r → Prop, (∀ a, β (Quot.mk α r a)) → ∀ q, β q
                    case INDUCTION -> {
                        Expr made = new Expr.Reference(CONSTRUCTOR, List.of(u)).apply(at(3), at(2), at(0));
                        Expr motive = pi(quot.apply(at(1), at(0)), PROP);
                        yield pi(motive, pi(at(2), at(1).apply(made)), quot.apply(at(3), at(2)), at(2).apply(at(0)));
                    }
                };
        // ∀ (α : Sort u) (r : α → α → Prop), …
        return pi(new Expr.Sort(u), pi(at(0), at(1), PROP), rest);
    }

    private static void requireEarlier(Typing typing, Name name) {
        if (!(typing.scope.constant(name) instanceof Quotient)) {
            throw new Fault("`" + name + "` is not declared as a part of the quotients");
        }
    }

    private static void requireEquality(Globals globals, Typing typing) {
        if (!(typing.scope.constant(EQUALITY) instanceof Constant.Inductive equality)
                || equality.constructors().size() != 1) {
            throw new Fault("quotients need `Eq` to be an inductive type of one constructor");
        }
        List<Level> levels = levelsOf(equality, 1);
        Expr sort = new Expr.Sort(levels.get(0));
        requireType(globals, typing, equality, pi(sort, at(0), at(1), PROP));
        Expr reflexive = new Expr.Reference(EQUALITY, levels).apply(at(1), at(0), at(0));
        requireType(
                globals, typing, typing.scope.constant(equality.constructors().get(0)), pi(sort, at(0), reflexive));
    }

    private static List<Level> levelsOf(Constant constant, int count) {
        Fault.unlessEqual(constant.levelParameters().size(), count, "the number of level parameters", constant.name());
        return constant.levelParameters().stream()
                .<Level>map(Level.Parameter::new)
                .toList();
    }

    private static void requireType(Globals globals, Typing typing, Constant constant, Expr type) {
        Value found = typing.eval(constant.type(), typing.empty);
        Value expected = typing.eval(type, typing.empty);
        if (!globals.areEqualTypes(found, expected)) {
            throw new Complaints(globals)
                    .mismatch("quotients need another type for `" + constant.name() + "`", found, expected);
        }
    }

    /** The domains, and then the result. */
    private static Expr pi(Expr... parts) {
        Expr type = parts[parts.length - 1];
        for (int i = parts.length - 2; i >= 0; i--) {
            type = new Expr.Pi(Name.ANONYMOUS, parts[i], type);
        }
        return type;
    }

    private static Expr at(int index) {
        return new Expr.Variable(index);
    }
}
