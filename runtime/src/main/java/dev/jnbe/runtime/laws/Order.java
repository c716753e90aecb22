package dev.jnbe.runtime.laws;

import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.domain.Deferred;
import dev.jnbe.runtime.domain.Fix;
import dev.jnbe.runtime.domain.Frame;
import dev.jnbe.runtime.domain.Open;
import dev.jnbe.runtime.domain.Reviver;
import dev.jnbe.runtime.domain.Scalars;
import dev.jnbe.runtime.domain.Small;
import dev.jnbe.runtime.domain.ValueStack;
import dev.jnbe.runtime.domain.Variable;
import dev.jnbe.runtime.link.Entered;
import dev.jnbe.runtime.link.Shape;
import dev.jnbe.runtime.link.StuckCall;
import dev.jnbe.runtime.link.StuckCase;
import dev.jnbe.runtime.link.Symbol;
import dev.jnbe.runtime.value.Applied;
import dev.jnbe.runtime.value.Closure;
import dev.jnbe.runtime.value.Counted;
import dev.jnbe.runtime.value.Data;
import dev.jnbe.runtime.value.Value;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The order of operands, which is that of their normal forms: heads first, and then from left to right. It evaluates only
 * up to the first difference. Rules match up to η, so η-variants are neighbours, and come apart only in the last resort.
 *
 * <p>In a workspace, values that it tells apart may yet be convertible, so there it serves only for printing.
 */
public class Order {
    private static final int STEPS_BETWEEN_POLLS = 1 << 10;

    /** A comparison that takes longer may be walking a graph as a tree, and starts to remember its pairs. */
    private static final int SHORT = 1 << 13;

    private static final int SCALAR = 0;
    private static final int CONSTRUCTOR = 1;
    private static final int NAME = 2;
    private static final int GLOBAL = 3;
    private static final int VARIABLE = 4;
    private static final int CALL = 5;
    private static final int APPLICATION = 6;
    private static final int CASE = 7;
    private static final int FIXPOINT = 8;
    private static final int LITERAL = 9;

    /** Whether it has told two values apart by η alone. */
    boolean hasMetVariants;

    private final @Nullable Reviver workspace;
    private int firstEtaDifference;
    private long steps;
    private @Nullable IdentityHashMap<Value, Value> met;

    protected Order(@Nullable Reviver workspace) {
        this.workspace = workspace;
    }

    /** The value in weak head normal form. */
    protected Value evaluated(Value value) {
        return workspace == null ? value.forced() : Reviver.upToDate(value);
    }

    protected void poll() {
        Run.pollInEvaluation();
    }

    protected Value delayed(Value function, Value argument) {
        return new Deferred(function, argument);
    }

    /** Negative if the first comes first, and zero only if they have the same normal form. */
    public final int compare(Value one, Value other) {
        int order = compareUpToEta(one, other);
        hasMetVariants |= order == 0 && firstEtaDifference != 0;
        return order != 0 ? order : firstEtaDifference;
    }

    final int compareUpToEta(Value one, Value other) {
        firstEtaDifference = 0;
        steps = 0;
        met = null;
        return terms(one, other);
    }

    /**
     * Places an operand that is no function against all those that start in a certain way.
     *
     * @param prefix an integer or a symbol, and then the first of that symbol's arguments
     */
    final int compareWithPrefix(Value operand, Frame prefix) {
        if (!(prefix.get(0) instanceof Symbol head)
                || (head.arity() == 0 && !head.heading().isConstructor())) {
            return compareUpToEta(operand, prefix.get(0));
        }
        int order = rank(operand) - (head.heading().isConstructor() ? CONSTRUCTOR : CALL);
        if (order == 0 && operand instanceof Data data) {
            order = data.tag != head.heading().tag() ? data.tag - head.heading().tag() : names(Symbol.of(data), head);
        } else if (order == 0) {
            order = names(((StuckCall) operand).symbol, head);
        }
        for (int i = 1; order == 0 && i < prefix.size(); i++) {
            Value part = operand instanceof Data data ? data.field(i - 1) : ((StuckCall) operand).argument(i - 1);
            order = compareUpToEta(part, prefix.get(i));
        }
        return order;
    }

    private int terms(Value one, Value other) {
        while (one != other) {
            one = evaluated(one);
            other = evaluated(other);
            if (one instanceof Small a && other instanceof Small b) {
                return Long.compare(a.value, b.value);
            } else if (one == other || (++steps >= STEPS_BETWEEN_POLLS && wasMet(one, other))) {
                return 0;
            } else if (one instanceof Data a && one.getClass() == other.getClass()) {
                Data b = (Data) other;
                if (a instanceof Counted run && run.count() > 1 && ((Counted) b).count() > 1) {
                    long common = Math.min(run.count(), ((Counted) b).count());
                    one = run.drop(common);
                    other = ((Counted) b).drop(common);
                    continue;
                }
                int last = a.arity() - 1;
                int order = 0;
                for (int i = 0; order == 0 && i < last; i++) {
                    order = terms(a.field(i), b.field(i));
                }
                if (order != 0 || last < 0) {
                    return order;
                }
                one = a.field(last);
                other = b.field(last);
            } else if (one instanceof Closure || other instanceof Closure) {
                if (firstEtaDifference == 0) {
                    firstEtaDifference = Boolean.compare(one instanceof Closure, other instanceof Closure);
                }
                Variable fresh = new Variable();
                one = one instanceof Closure ? delayed(one, fresh) : new Applied(one, fresh);
                other = other instanceof Closure ? delayed(other, fresh) : new Applied(other, fresh);
            } else {
                return heads(one, other);
            }
        }
        return 0;
    }

    /** A pair that comes up again was equal, or else the comparison would have ended. */
    private boolean wasMet(Value one, Value other) {
        if (steps % STEPS_BETWEEN_POLLS == 0) {
            poll();
        }
        if (steps < SHORT) {
            return false;
        }
        met = met == null ? new IdentityHashMap<>() : met;
        return met.put(one, other) == other;
    }

    /** Both are evaluated, and neither is a function. */
    private int heads(Value first, Value second) {
        Value one = workspace == null ? first : spelledOut(first, workspace);
        Value other = workspace == null ? second : spelledOut(second, workspace);
        if (one == other) {
            return 0;
        } else if (one instanceof StuckCall a && other instanceof StuckCall b) {
            return a.symbol == b.symbol ? arguments(a, b) : names(a.symbol, b.symbol);
        } else if (one instanceof Data a && other instanceof Data b) {
            if (a.getClass() == b.getClass()) {
                return terms(a, b);
            }
            return a.tag != b.tag ? a.tag - b.tag : names(Symbol.of(a), Symbol.of(b));
        } else if (one instanceof Applied a && other instanceof Applied b) {
            int order = heads(a.function, b.function);
            return order != 0 ? order : terms(a.argument, b.argument);
        }
        int order = rank(one) - rank(other);
        return order != 0 ? order : sameKind(one, other);
    }

    /** A workspace's global with its arguments as applications, whether or not heat has given it a class. */
    private static Value spelledOut(Value value, Reviver workspace) {
        Value result = value;
        if (value instanceof Open open) {
            result = open.head();
            for (Value argument : open.arguments) {
                result = new Applied(result, argument);
            }
        } else if (value instanceof Data) {
            Value[] parts = workspace.partsOf(value);
            for (int i = 0; parts[0] instanceof Open && i < parts.length; i++) {
                result = i == 0 ? parts[0] : new Applied(result, parts[i]);
            }
        }
        return result;
    }

    private static int rank(Value value) {
        if (value instanceof Data) {
            return CONSTRUCTOR;
        } else if (value instanceof StuckCall) {
            return CALL;
        } else if (Scalars.isScalar(value)) {
            return SCALAR;
        } else if (value instanceof Symbol || value instanceof Open) {
            return value instanceof Symbol ? NAME : GLOBAL;
        } else if (value instanceof Variable || value instanceof Applied) {
            return value instanceof Variable ? VARIABLE : APPLICATION;
        }
        return value instanceof StuckCase ? CASE : value instanceof Fix ? FIXPOINT : LITERAL;
    }

    private int sameKind(Value one, Value other) {
        if (one instanceof Symbol a) {
            return names(a, (Symbol) other);
        } else if (Scalars.isScalar(one)) {
            return Scalars.of(one).compareTo(Scalars.of(other));
        } else if (one instanceof StuckCase a) {
            return cases(a, (StuckCase) other);
        } else if (one instanceof Fix a) {
            Fix b = (Fix) other;
            Value[] variables = fresh(a.arity + 1);
            return a.arity != b.arity
                    ? a.arity - b.arity
                    : terms(new Entered(a, 0, variables), new Entered(b, 0, variables));
        }
        int order = one instanceof Variable a
                ? Long.compare(a.serial, ((Variable) other).serial)
                : one.toString().compareTo(other.toString());
        // Only a workspace has different values that look alike.
        return order != 0 ? order : 1;
    }

    private static int names(Symbol one, Symbol other) {
        if (one.isSameAs(other)) {
            return 0;
        }
        int order = one.name().compareTo(other.name());
        return order != 0 ? order : home(one) - home(other);
    }

    /** A declaration may hide one of the prelude or the library, and a free variable may be named like either. */
    private static int home(Symbol symbol) {
        return symbol.isFree()
                ? -1
                : symbol.heading().builtin() ? 0 : 1 + symbol.unit().rank();
    }

    private int arguments(StuckCall one, StuckCall other) {
        if (one.operands() instanceof Bag a && other.operands() instanceof Bag b) {
            return a.size() != b.size() ? Long.compare(a.size(), b.size()) : operands(a, b);
        }
        int order = 0;
        for (int i = 0; order == 0 && i < one.symbol.arity(); i++) {
            order = terms(one.argument(i), other.argument(i));
        }
        return order;
    }

    private int operands(Bag one, Bag other) {
        Value[] mine = one.row();
        Value[] theirs = other.row();
        int order = 0;
        if (mine != null && theirs != null) {
            for (int i = 0; order == 0 && i < mine.length; i++) {
                order = mine[i] == theirs[i] ? 0 : terms(mine[i], theirs[i]);
            }
            return order;
        }
        ValueStack pairs = new ValueStack();
        one.pushPairs(other, pairs);
        while (order == 0 && !pairs.isEmpty()) {
            order = terms(pairs.pop(), pairs.pop());
        }
        return order;
    }

    private int cases(StuckCase one, StuckCase other) {
        Shape shape = one.shape;
        int order = shape.branchCount() - other.shape.branchCount();
        for (int place = 0; order == 0 && place < shape.branchCount(); place++) {
            order = patterns(shape.pattern(shape.printed(place)), other.shape.pattern(other.shape.printed(place)));
        }
        order = order != 0 ? order : terms(one.scrutinee, other.scrutinee);
        for (int place = 0; order == 0 && place < shape.branchCount(); place++) {
            Value[] variables = fresh(shape.variableCount(shape.printed(place)));
            order = terms(new Entered(one, place, variables), new Entered(other, place, variables));
        }
        return order;
    }

    private int patterns(Shape.Node[] one, Shape.Node[] other) {
        int order = one.length - other.length;
        for (int i = 0; order == 0 && i < one.length; i++) {
            Value a = one[i].test();
            Value b = other[i].test();
            order = a == null || b == null ? Boolean.compare(a != null, b != null) : heads(a, b);
        }
        return order;
    }

    private static Value[] fresh(int count) {
        Value[] variables = new Value[count];
        for (int i = 0; i < count; i++) {
            variables[i] = new Variable();
        }
        return variables;
    }
}
