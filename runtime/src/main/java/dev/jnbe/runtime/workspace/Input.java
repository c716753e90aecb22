package dev.jnbe.runtime.workspace;

import static java.util.Objects.requireNonNull;

import dev.jnbe.runtime.control.Detour;
import dev.jnbe.runtime.control.Stop;
import dev.jnbe.runtime.control.Trial;
import dev.jnbe.runtime.value.Thunk;
import dev.jnbe.runtime.value.Value;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that the workspace's user supplies on demand. */
final class Input extends Thunk {
    /** The copies of a thunk share it, so the user is asked once. */
    private static final class Source {
        @Nullable
        Supplier<Value> supplier;

        @Nullable
        Value value;
    }

    private @Nullable Source source = new Source();

    Input(Supplier<Value> supplier) {
        requireNonNull(source).supplier = supplier;
    }

    @Override
    protected Value compute() {
        Trial.giveUpIfUnderWay();
        Source taken = requireNonNull(source);
        source = null;
        Supplier<Value> supplier = taken.supplier;
        taken.supplier = null;
        if (supplier != null) {
            taken.value = Detour.atHome(supplier);
        }
        if (taken.value == null) {
            throw new Stop(Stop.Reason.ABANDONED);
        }
        return taken.value;
    }
}
