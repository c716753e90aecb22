package example.checker;

import dev.jnbe.Value;
import java.util.Optional;
import java.util.function.Supplier;

/** What the checker knows about a variable, or about two values that are being compared: a name, and on demand a type. */
record Tag(String name, Supplier<Optional<Value>> type) {
    static final Tag UNKNOWN = lazy(Optional::empty);

    static Tag of(String name, Value type) {
        return new Tag(name, () -> Optional.of(type));
    }

    static Tag lazy(Supplier<Optional<Value>> type) {
        return new Tag("x", type);
    }

    @Override
    public String toString() {
        return name;
    }
}
