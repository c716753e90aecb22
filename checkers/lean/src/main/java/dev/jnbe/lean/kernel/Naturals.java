package dev.jnbe.lean.kernel;

import dev.jnbe.Core;
import dev.jnbe.Head;
import dev.jnbe.Value;
import dev.jnbe.Workspace;
import dev.jnbe.lean.term.Constant;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Lean's {@code Nat} as the workspace's integers. {@code Nat.succ} of an integer is an integer, so the head of a number
 * tells whether it is a literal, even for {@code n + 10^12}.
 */
final class Naturals {
    private final Globals globals;
    private final Workspace<LazyType> workspace;
    private final Value zero;
    private final Value successor;
    private @Nullable Value increment;

    Naturals(Globals globals) {
        this.globals = globals;
        workspace = globals.workspace;
        zero = workspace.constructor("zero");
        successor = workspace.constructor("successor");
        workspace.matchAsNaturals(zero, successor);
    }

    /** Null unless the constant is a constructor of the usual {@code Nat}. */
    @Nullable
    Value constructor(Constant constant) {
        boolean isZero = constant.name().equals(Literals.ZERO.name);
        boolean named = isZero || constant.name().equals(Literals.SUCCESSOR.name);
        boolean ofNat = constant instanceof Constant.Constructor made
                && made.inductive().equals(Literals.NAT.name);
        return named && ofNat && Literals.hasNat(globals) ? isZero ? zero : successor : null;
    }

    /** What an expression that mentions a constructor evaluates to. */
    Value mention(Value constructor) {
        if (!constructor.equals(successor)) {
            return constructor.equals(zero) ? workspace.integer(0) : constructor;
        } else if (increment == null) {
            Constant constant = globals.environment.get(Literals.SUCCESSOR.name);
            increment = operation(constant, 0, 1, arguments -> Optional.of(increment(arguments.get(0))));
        }
        return increment;
    }

    private Value increment(Value number) {
        Head head = workspace.head(number);
        long small = head.smallInteger().orElse(Long.MAX_VALUE);
        if (small < Long.MAX_VALUE) {
            return workspace.integer(small + 1);
        }
        return head.kind() == Head.Kind.INTEGER
                ? workspace.integer(head.integer().orElseThrow().add(BigInteger.ONE))
                : workspace.apply(successor, number);
    }

    /** The instance itself, unless it is one of the definitions that {@link ArithmeticLaws} checks. */
    Instance accelerated(Instance plain) {
        Arithmetic operation = Arithmetic.named(plain.constant.name());
        if (operation == null || !(plain.constant instanceof Constant.Definition definition)) {
            return plain;
        }
        Value global = operation(definition, definition.height(), 2, new Calculation(operation, plain.value));
        return new Instance(definition, plain.levels, plain.translation, global);
    }

    /** An operation inside a definition, so that conversion compares two calls of it before it evaluates their arguments. */
    private Value operation(Constant constant, int height, int arity, Function<List<Value>, Optional<Value>> body) {
        Value operation = workspace.operation(globals.label(constant.name()), arity, body);
        Core call = Core.of(operation).apply(Structures.variables(arity, 0));
        Core function = arity == 1 ? Core.lambda("n", call) : Core.lambda("m", Core.lambda("n", call));
        Value definition = workspace.define(globals.label(constant.name()), height, () -> function);
        Constant typed = new Constant.Axiom(constant.signature());
        Instance meaning = new Instance(typed, List.of(), globals.generic, definition);
        globals.setMeaning(operation, meaning);
        globals.setMeaning(definition, meaning);
        return definition;
    }

    /** Computes on two literals, and otherwise unfolds. */
    private final class Calculation implements Function<List<Value>, Optional<Value>> {
        private final Arithmetic operation;
        private final Value definition;
        private final Value no;
        private final Value yes;

        Calculation(Arithmetic operation, Value definition) {
            this.operation = operation;
            this.definition = definition;
            no = operation.isComparison() ? globals.generic.instance(Literals.FALSE).value : zero;
            yes = operation.isComparison() ? globals.generic.instance(Literals.TRUE).value : zero;
        }

        @Override
        public Optional<Value> apply(List<Value> arguments) {
            // The definitions recurse on the second argument, so the first may not be needed.
            Head second = workspace.head(arguments.get(1));
            if (second.kind() == Head.Kind.INTEGER) {
                Head first = workspace.head(arguments.get(0));
                if (first.kind() == Head.Kind.INTEGER) {
                    return Optional.of(compute(first, second));
                }
            }
            return Optional.of(unfold(arguments.get(0), arguments.get(1), second));
        }

        private Value compute(Head first, Head second) {
            long a = first.smallInteger().orElse(-1);
            long b = second.smallInteger().orElse(-1);
            long small = a < 0 || b < 0 ? -1 : operation.onSmall(a, b);
            if (small >= 0) {
                return operation.isComparison() ? truth(small != 0) : workspace.integer(small);
            }
            BigInteger big = operation.onBig(
                    first.integer().orElseThrow(), second.integer().orElseThrow());
            return operation.isComparison() ? truth(big.signum() != 0) : workspace.integer(big);
        }

        private Value truth(boolean holds) {
            return holds ? yes : no;
        }

        /** The definition of addition would count all the way down to find that {@code n + 10^12} is no literal. */
        private Value unfold(Value first, Value second, Head head) {
            if (operation != Arithmetic.ADD || !(head.kind() == Head.Kind.INTEGER || head.is(successor))) {
                return workspace.apply(definition, first, second);
            }
            BigInteger offset = head.integer().orElse(null);
            if (offset != null && offset.signum() == 0) {
                return first;
            }
            Value less = offset == null ? head.argument(0) : workspace.integer(offset.subtract(BigInteger.ONE));
            Value add = globals.instance(operation.constant(), List.of()).value;
            return workspace.apply(successor, workspace.apply(add, first, less));
        }
    }
}
