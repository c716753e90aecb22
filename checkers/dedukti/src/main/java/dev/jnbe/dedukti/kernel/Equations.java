package dev.jnbe.dedukti.kernel;

import dev.jnbe.Core;
import dev.jnbe.Env;
import dev.jnbe.Head;
import dev.jnbe.Value;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * What holds whenever a left side matches a well-typed term. Every step replaces an equation by its consequences, or
 * drops it, so nothing is assumed that does not follow.
 */
final class Equations {
    /** It holds whatever the bound variables stand for. */
    private record Equation(Value left, Value right, Env bound) {}

    private final Values values;
    private final Unknowns unknowns;
    private List<Equation> open = new ArrayList<>();
    private final List<Equation> impossible = new ArrayList<>();
    private boolean progress;

    Equations(Values values, Unknowns unknowns) {
        this.values = values;
        this.unknowns = unknowns;
    }

    void add(Value left, Value right, Env bound) {
        open.add(new Equation(left, right, bound));
    }

    void simplify(Term leftSide, Env env, List<Fault> warnings) {
        // A solution for X says more than one for X x, so those go first.
        do {
            simplifyAll(0);
            if (!progress) {
                simplifyAll(Integer.MAX_VALUE);
            }
        } while (progress);
        for (Equation equation : impossible) {
            if (isCircular(equation.left, equation.right) || isCircular(equation.right, equation.left)) {
                throw new Fault(Fault.Kind.CIRCULAR_TYPES, leftSide, env, equation.left, equation.right);
            }
        }
        if (!impossible.isEmpty()) {
            Equation first = impossible.get(0);
            warnings.add(new Fault(Fault.Kind.NEVER_HOLDS, leftSide, env, first.left, first.right));
        }
    }

    private void simplifyAll(int maxArity) {
        List<Equation> pending = open;
        open = new ArrayList<>();
        progress = false;
        for (Equation equation : pending) {
            simplifyOne(equation.left, equation.right, equation.bound, maxArity);
        }
    }

    private void simplifyOne(Value left, Value right, Env bound, int maxArity) {
        if (values.convertible(left, right)) {
            return;
        }
        Head one = values.head(left);
        Head other = values.head(right);
        if (areFunctions(one, other)) {
            Value variable = variableFor(one, other);
            simplifyOne(apply(left, variable), apply(right, variable), bound.with(variable), maxArity);
        } else if (haveOneShape(one, other) && isInjective(one)) {
            for (int i = 0; i < one.argumentCount(); i++) {
                simplifyOne(one.argument(i), other.argument(i), bound, maxArity);
            }
        } else if (solve(one, right, maxArity) || solve(other, left, maxArity)) {
            progress = true;
        } else {
            boolean never =
                    (isRigid(one) && isRigid(other)) || escapes(left, right, bound) || escapes(right, left, bound);
            (never ? impossible : open).add(new Equation(left, right, bound));
        }
    }

    private boolean solve(Head side, Value value, int maxArity) {
        if (!unknowns.isOpen(side.value()) || side.argumentCount() > maxArity) {
            return false;
        }
        Env parameters = Env.empty();
        Set<Value> distinct = new HashSet<>();
        for (int i = 0; i < side.argumentCount(); i++) {
            Head argument = values.head(side.argument(i));
            if (argument.kind() != Head.Kind.VARIABLE
                    || argument.argumentCount() > 0
                    || !distinct.add(argument.value())) {
                return false;
            }
            parameters = parameters.with(argument.value());
        }
        return unknowns.solve(side.value(), parameters, value);
    }

    /** Whether the other side is sure to contain this side, or a bound variable that this side lacks. */
    private boolean escapes(Value side, Value other, Env bound) {
        Set<Value> lacking = new HashSet<>();
        for (int i = 0; i < bound.size(); i++) {
            lacking.add(bound.get(i));
        }
        lacking.removeAll(unknowns.variables(side));
        Head head = values.head(side);
        if (head.argumentCount() == 0 && unknowns.contains(head.value())) {
            lacking.add(head.value());
        }
        return !lacking.isEmpty() && keeps(other, lacking);
    }

    /** Whether one of the variables is in a place from which no reduction can remove it. */
    private boolean keeps(Value value, Set<Value> variables) {
        Head head = values.head(value);
        if (head.kind() == Head.Kind.LAMBDA) {
            return keeps(apply(value, variableFor(head, head)), variables);
        }
        boolean found = variables.contains(head.value());
        for (int i = 0; !found && isRigid(head) && i < head.argumentCount(); i++) {
            found = keeps(head.argument(i), variables);
        }
        return found;
    }

    /** Whether {@code X = t} has a variable in {@code t} whose type mentions {@code X}, and so would mention itself. */
    private boolean isCircular(Value side, Value other) {
        Value unknown = values.head(side).value();
        for (Value variable : unknowns.contains(unknown) ? unknowns.variables(other) : Set.<Value>of()) {
            Value type = unknowns.typeOf(variable);
            if (type != null && unknowns.variables(type).contains(unknown)) {
                return true;
            }
        }
        return false;
    }

    /** Whether two values are convertible, but for parts that are the two sides of an open equation. */
    boolean imply(Value left, Value right, Env env) {
        if (values.convertible(left, right)) {
            return true;
        } else if (open.isEmpty()) {
            return false;
        } else if (isAssumed(left, right, env)) {
            return true;
        }
        Head one = values.head(left);
        Head other = values.head(right);
        if (areFunctions(one, other)) {
            Value variable = variableFor(one, other);
            return imply(apply(left, variable), apply(right, variable), env.with(variable));
        }
        return agreeByArguments(one, other, env) || agreeAsCalls(left, right, one, other, env);
    }

    private boolean agreeByArguments(Head one, Head other, Env env) {
        boolean equal = one.argumentCount() == other.argumentCount()
                && (one.is(other.value()) || isAssumed(one.value(), other.value(), env));
        for (int i = 0; equal && i < one.argumentCount(); i++) {
            equal = imply(one.argument(i), other.argument(i), env);
        }
        return equal;
    }

    /** Two calls of one symbol, of which a rule has rewritten one, or both: their arguments may still agree. */
    private boolean agreeAsCalls(Value left, Value right, Head one, Head other, Env env) {
        Core first = values.folded(left, Env.empty());
        Core second = values.folded(right, Env.empty());
        if (first.kind() != Core.Kind.APPLICATION || second.kind() != Core.Kind.APPLICATION) {
            return false;
        }
        List<Core> ones = first.parts();
        List<Core> others = second.parts();
        Value symbol = closed(ones.get(0));
        boolean equal = ones.size() == others.size()
                && symbol.equals(closed(others.get(0)))
                && !(one.is(symbol) && other.is(symbol));
        for (int i = 1; equal && i < ones.size(); i++) {
            equal = imply(closed(ones.get(i)), closed(others.get(i)), env);
        }
        return equal;
    }

    private Value closed(Core term) {
        return values.eval(term, Env.empty());
    }

    private boolean isAssumed(Value left, Value right, Env env) {
        for (Equation equation : open) {
            Value one = instance(equation.left, equation.bound, env);
            Value other = instance(equation.right, equation.bound, env);
            if ((values.convertible(left, one) && values.convertible(right, other))
                    || (values.convertible(left, other) && values.convertible(right, one))) {
                return true;
            }
        }
        return false;
    }

    /** A side of an equation, with the innermost variables of the environment for its bound ones. */
    private Value instance(Value side, Env bound, Env env) {
        if (bound.size() == 0 || bound.size() > env.size()) {
            return side;
        }
        Core term = values.folded(side, bound);
        return values.eval(term, env);
    }

    private boolean areFunctions(Head one, Head other) {
        boolean first = one.kind() == Head.Kind.LAMBDA;
        boolean second = other.kind() == Head.Kind.LAMBDA;
        return values.eta ? first || second : first && second;
    }

    private Value variableFor(Head one, Head other) {
        return values.variable((one.kind() == Head.Kind.LAMBDA ? one : other).name());
    }

    private Value apply(Value function, Value argument) {
        return values.workspace.apply(function, argument);
    }

    private static boolean haveOneShape(Head one, Head other) {
        return one.is(other.value()) && one.argumentCount() == other.argumentCount();
    }

    /** Whether every instance has this head. */
    private static boolean isRigid(Head head) {
        return head.kind() != Head.Kind.SYMBOL;
    }

    private boolean isInjective(Head head) {
        Symbol symbol = values.symbolOf(head.value());
        return isRigid(head) || (symbol != null && symbol.isInjective());
    }
}
