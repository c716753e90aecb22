package dev.jnbe.lean.kernel;

import dev.jnbe.Value;
import dev.jnbe.lean.term.Constant;
import dev.jnbe.lean.term.Expr;
import dev.jnbe.lean.term.Name;
import java.math.BigInteger;
import java.util.List;

/**
 * Checks that a definition is the operation that will be computed in its place. Where it recurses on structure, its equations
 * determine it. For the others conversion can prove only some equations, and some results.
 */
final class ArithmeticLaws {
    private static final int[][] SAMPLES = {{0, 0}, {0, 3}, {5, 0}, {6, 3}, {3, 6}, {12, 10}, {7, 1}};
    static final Expr.Reference PREDECESSOR = Expr.Reference.to("Nat.pred");

    private final Globals globals;
    private final Typing typing;
    private final Arithmetic operation;
    private final Value function;
    private final Value zero;
    private final Value m;
    private final Value n;

    private ArithmeticLaws(Globals globals, Typing typing, Arithmetic operation, Value function) {
        this.globals = globals;
        this.typing = typing;
        this.operation = operation;
        this.function = function;
        zero = number(0);
        m = globals.variable(Name.of("m"), valueOf(Literals.NAT));
        n = globals.variable(Name.of("n"), valueOf(Literals.NAT));
    }

    /** The definition has been typed. */
    static void check(Globals globals, Typing typing, Constant.Definition definition, Arithmetic operation) {
        Literals.requireNat(globals, typing.scope);
        if (operation.isComparison()) {
            Literals.requireBool(globals, typing.scope);
        }
        Fault.unlessEqual(definition.levelParameters(), List.of(), "the level parameters", definition.name());
        Value expected =
                typing.eval(fromNat(fromNat(operation.isComparison() ? Literals.BOOL : Literals.NAT)), typing.empty);
        Value found = typing.eval(definition.type(), typing.empty);
        if (!globals.areEqualTypes(found, expected)) {
            throw new Complaints(globals).mismatch("an operation on literals has the wrong type", found, expected);
        }
        new ArithmeticLaws(globals, typing, operation, typing.eval(definition.value(), typing.empty)).check();
    }

    private static Expr fromNat(Expr result) {
        return new Expr.Pi(Name.ANONYMOUS, Literals.NAT, result);
    }

    private void check() {
        switch (operation) {
            case ADD -> recursion(m, successor(call(m, n)));
            case SUB -> recursion(m, globals.workspace.apply(predecessor(), call(m, n)));
            case MUL -> recursion(zero, other(Arithmetic.ADD, call(m, n), m));
            case POW -> recursion(number(1), other(Arithmetic.MUL, call(m, n), m));
            case SHIFT_LEFT -> recursion(m, call(other(Arithmetic.MUL, number(2), m), n));
            case SHIFT_RIGHT -> recursion(m, other(Arithmetic.DIV, call(m, n), number(2)));
            case BEQ -> comparison(Literals.FALSE);
            case BLE -> comparison(Literals.TRUE);
            case DIV -> {
                require(call(m, zero), zero);
                samples();
            }
            case MOD -> {
                require(call(zero, n), zero);
                require(call(successor(m), zero), successor(m));
                samples();
            }
            case GCD, LAND, LOR, XOR -> samples();
        }
    }

    private void recursion(Value atZero, Value atSuccessor) {
        require(call(m, zero), atZero);
        require(call(m, successor(n)), atSuccessor);
    }

    private void comparison(Expr whenLess) {
        require(call(zero, zero), valueOf(Literals.TRUE));
        require(call(zero, successor(n)), valueOf(whenLess));
        require(call(successor(m), zero), valueOf(Literals.FALSE));
        require(call(successor(m), successor(n)), call(m, n));
    }

    private void samples() {
        for (int[] sample : SAMPLES) {
            BigInteger result = operation.onBig(BigInteger.valueOf(sample[0]), BigInteger.valueOf(sample[1]));
            require(call(number(sample[0]), number(sample[1])), globals.workspace.integer(result));
        }
    }

    private Value predecessor() {
        typing.check(PREDECESSOR, typing.empty, valueOf(fromNat(Literals.NAT)));
        Value predecessor = valueOf(PREDECESSOR);
        require(globals.workspace.apply(predecessor, zero), zero);
        require(globals.workspace.apply(predecessor, successor(n)), n);
        return predecessor;
    }

    private Value other(Arithmetic earlier, Value first, Value second) {
        if (!(typing.scope.constant(earlier.constant()) instanceof Constant.Definition)) {
            throw new Fault("`" + operation.constant() + "` needs `" + earlier.constant() + "` to be a definition");
        }
        return globals.workspace.apply(globals.instance(earlier.constant(), List.of()).value, first, second);
    }

    private void require(Value left, Value right) {
        if (!globals.workspace.convertibleAt(left, right, LazyType.of(Name.ANONYMOUS, resultType()))) {
            throw new Complaints(globals)
                    .mismatch(
                            "the definition breaks an equation of the operation on literals of that name", left, right);
        }
    }

    private Value resultType() {
        return valueOf(operation.isComparison() ? Literals.BOOL : Literals.NAT);
    }

    private Value call(Value first, Value second) {
        return globals.workspace.apply(function, first, second);
    }

    private Value successor(Value number) {
        return globals.workspace.apply(valueOf(Literals.SUCCESSOR), number);
    }

    private Value number(int value) {
        return globals.workspace.integer(value);
    }

    private Value valueOf(Expr closed) {
        return typing.eval(closed, typing.empty);
    }
}
