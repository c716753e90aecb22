package dev.jnbe.runtime.workspace;

import dev.jnbe.runtime.domain.Big;
import dev.jnbe.runtime.domain.Scalars;
import dev.jnbe.runtime.domain.Small;
import dev.jnbe.runtime.value.Tags;
import dev.jnbe.runtime.value.Value;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The constructors that literals stand for. */
public final class Literals {
    /** What some opaque literals stand for. */
    public interface Expansion {
        Optional<Value> of(Opaque literal);
    }

    private final Machine machine;
    private final List<Expansion> expansions = new ArrayList<>(0);
    private @Nullable Global zero;
    private @Nullable Global successor;

    Literals(Machine machine) {
        this.machine = machine;
    }

    static boolean isLiteral(Value value) {
        return Scalars.isScalar(value) || value.tag == Tags.OPAQUE;
    }

    static boolean areSame(Value literal, Value other) {
        return literal instanceof Opaque opaque ? opaque.isSameAs(other) : Scalars.same(literal, other);
    }

    public void declareNaturals(Value first, Value second) {
        machine.requests.requireIdle();
        if (zero != null) {
            throw new IllegalStateException("integers stand for unary numbers already");
        } else if (first == second) {
            throw new IllegalArgumentException("zero and the successor must be different constructors");
        }
        Global ofZero = unmatchedConstructor(first);
        successor = unmatchedConstructor(second);
        zero = ofZero;
        machine.history.equalityHasChanged();
    }

    private static Global unmatchedConstructor(Value value) {
        Global global = Global.of(value);
        if (global == null || global.kind != Global.Kind.CONSTRUCTOR || global.inPatterns) {
            throw new IllegalArgumentException(
                    "`" + View.nameOf(value) + "` is not a constructor that no rule has in a pattern yet");
        }
        return global;
    }

    public void declare(Expansion expansion) {
        machine.requests.requireIdle();
        expansions.add(expansion);
        machine.history.equalityHasChanged();
    }

    boolean isNatural(Global global) {
        return global == zero || global == successor;
    }

    public boolean isZero(Value value) {
        return zero != null && value == zero.handle;
    }

    /** The argument of an application of the successor, or else null. */
    public @Nullable Value predecessor(Value value) {
        return value instanceof Stuck cell && cell.global == successor && cell.arguments.length == 1
                ? cell.arguments[0]
                : null;
    }

    /** Whether a value with another head than this one's may be equal to it. */
    boolean hasTwoForms(Value value) {
        return !expansions.isEmpty()
                || (zero != null && (Big.isInteger(value) || (value instanceof Stuck cell && isNatural(cell.global))));
    }

    /** What a value in weak head normal form stands for; null unless it is such a literal. */
    @Nullable
    Value expanded(Value value) {
        if (value instanceof Opaque literal) {
            for (Expansion expansion : expansions) {
                Optional<Value> found = machine.requests.callBack(() -> expansion.of(literal));
                if (found.isPresent()) {
                    return found.get();
                }
            }
        } else if (zero != null && successor != null && Big.isInteger(value)) {
            long sign = value instanceof Small small ? small.value : ((Big) value).value.signum();
            if (sign >= 0) {
                return sign == 0 ? zero.handle : successor.applied(new Value[] {lessOne(value)});
            }
        }
        return null;
    }

    private static Value lessOne(Value positive) {
        return positive instanceof Small small
                ? new Small(small.value - 1)
                : Big.of(Big.valueOf(positive).subtract(BigInteger.ONE));
    }
}
