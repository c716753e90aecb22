package dev.jnbe.lean.kernel;

import dev.jnbe.lean.term.Constant;
import dev.jnbe.lean.term.Expr;
import dev.jnbe.lean.term.Level;
import dev.jnbe.lean.term.Name;
import java.math.BigInteger;
import java.util.List;

/** The constants that literals stand for, and the shapes that they must have. */
final class Literals {
    static final Expr.Reference NAT = Expr.Reference.to("Nat");
    static final Expr.Reference ZERO = Expr.Reference.to("Nat.zero");
    static final Expr.Reference SUCCESSOR = Expr.Reference.to("Nat.succ");
    static final Expr.Reference BOOL = Expr.Reference.to("Bool");
    static final Expr.Reference FALSE = Expr.Reference.to("Bool.false");
    static final Expr.Reference TRUE = Expr.Reference.to("Bool.true");
    static final Expr.Reference STRING = Expr.Reference.to("String");

    private static final Expr CHAR = Expr.Reference.to("Char");
    private static final Expr NIL = Expr.Reference.to("List.nil", Level.ZERO).apply(CHAR);
    private static final Expr CONS = Expr.Reference.to("List.cons", Level.ZERO).apply(CHAR);
    private static final Expr CHAR_OF_NAT = Expr.Reference.to("Char.ofNat");
    private static final Expr STRING_OF_LIST = Expr.Reference.to("String.ofList");

    /** If this is a string then so is the spelling of any text, since it leaves the character and the tail open. */
    static final Expr SAMPLE_TEXT = sampleText();

    private Literals() {}

    private static Expr sampleText() {
        Name name = Name.of("x");
        Expr list = Expr.Reference.to("List", Level.ZERO).apply(CHAR);
        Expr step = new Expr.Lambda(
                name,
                NAT,
                new Expr.Lambda(name, list, CONS.apply(CHAR_OF_NAT.apply(new Expr.Variable(1)), new Expr.Variable(0))));
        Expr stepType = new Expr.Pi(name, NAT, new Expr.Pi(name, list, list));
        Expr sample = new Expr.Variable(1).apply(new Expr.Natural(BigInteger.ZERO), NIL);
        Expr ofList =
                new Expr.Let(name, new Expr.Pi(name, list, STRING), STRING_OF_LIST, new Expr.Variable(0).apply(sample));
        return new Expr.Let(name, stepType, step, ofList);
    }

    static Expr spell(String text) {
        int[] codePoints = text.codePoints().toArray();
        Expr list = NIL;
        for (int i = codePoints.length - 1; i >= 0; i--) {
            list = CONS.apply(CHAR_OF_NAT.apply(new Expr.Natural(BigInteger.valueOf(codePoints[i]))), list);
        }
        return STRING_OF_LIST.apply(list);
    }

    static void requireNat(Globals globals, Scope scope) {
        scope.constant(NAT.name);
        if (!hasNat(globals)) {
            throw new Fault("numbers need `Nat` to be the inductive type of `zero` and `succ`");
        }
        scope.constant(SUCCESSOR.name);
    }

    static void requireBool(Globals globals, Scope scope) {
        scope.constant(BOOL.name);
        if (!isPlainType(globals, BOOL, FALSE, TRUE)
                || !is(typeOf(globals, FALSE), BOOL)
                || !is(typeOf(globals, TRUE), BOOL)) {
            throw new Fault("comparisons need `Bool` to be the inductive type of `false` and `true`");
        }
    }

    static boolean hasNat(Globals globals) {
        return isPlainType(globals, NAT, ZERO, SUCCESSOR)
                && is(typeOf(globals, ZERO), NAT)
                && typeOf(globals, SUCCESSOR) instanceof Expr.Pi pi
                && is(pi.domain, NAT)
                && is(pi.body, NAT);
    }

    private static boolean isPlainType(
            Globals globals, Expr.Reference type, Expr.Reference first, Expr.Reference second) {
        return globals.environment.find(type.name) instanceof Constant.Inductive inductive
                && inductive.levelParameters().isEmpty()
                && inductive.block().size() == 1
                && inductive.constructors().equals(List.of(first.name, second.name))
                && inductive.type() instanceof Expr.Sort sort
                && globals.generic.universe(sort.level) == globals.universes.successor(globals.universes.zero);
    }

    private static Expr typeOf(Globals globals, Expr.Reference constant) {
        return globals.environment.get(constant.name).type();
    }

    private static boolean is(Expr expression, Expr.Reference constant) {
        return expression instanceof Expr.Reference reference && reference.name.equals(constant.name);
    }
}
