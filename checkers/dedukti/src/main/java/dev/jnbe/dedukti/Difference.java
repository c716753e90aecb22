package dev.jnbe.dedukti;

import dev.jnbe.Core;
import dev.jnbe.Env;
import dev.jnbe.dedukti.kernel.Values;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Two terms that are not convertible, with their free variables. */
record Difference(Core expected, Core found, Env scope) {
    /** The first parts that are not convertible, inside what the terms have in common; or else these terms. */
    Difference innermost(Values values) {
        Difference inner = inner(values);
        return inner == null ? this : inner.innermost(values);
    }

    private @Nullable Difference inner(Values values) {
        List<Core> ones = expected.parts();
        List<Core> others = found.parts();
        if (expected.kind() != found.kind() || ones.size() != others.size()) {
            return null;
        } else if (expected.kind() == Core.Kind.LAMBDA) {
            String binder = expected.binder().isEmpty() ? found.binder() : expected.binder();
            return new Difference(ones.get(0), others.get(0), scope.with(values.variable(binder)));
        }
        for (int i = 0; expected.kind() == Core.Kind.APPLICATION && i < ones.size(); i++) {
            if (!values.convertible(values.eval(ones.get(i), scope), values.eval(others.get(i), scope))) {
                return i == 0 ? null : new Difference(ones.get(i), others.get(i), scope);
            }
        }
        return null;
    }
}
