package dev.jnbe.compiler.emit;

import dev.jnbe.compiler.core.Function;
import dev.jnbe.runtime.domain.Link;
import dev.jnbe.runtime.domain.Unit;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The classes of a unit. */
@SuppressWarnings("DoNotCallSuggester")
public final class Classes {
    public Classes(Unit unit, List<Function> functions) {}

    public Classes afresh() {
        return this;
    }

    public Map<String, byte[]> generateAll() {
        return Map.of();
    }

    public List<Link> links() {
        return List.of();
    }

    public Map<Function, String> methodNames() {
        return Map.of();
    }

    public byte @Nullable [] generate(String name) {
        return null;
    }

    public Link link(int index) {
        throw new IndexOutOfBoundsException(index);
    }
}
