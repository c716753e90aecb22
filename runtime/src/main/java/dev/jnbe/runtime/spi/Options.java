package dev.jnbe.runtime.spi;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How to compile.
 *
 * @param strict the strategy of every source, or null to follow each one's {@code use}
 * @param eta whether every source has {@code use eta}
 * @param opaque the functions whose clauses are left out
 */
public record Options(@Nullable Boolean strict, boolean eta, List<Path> includes, Set<String> opaque) {
    public static final Options DEFAULT = new Options(null, false, List.of(), Set.of());
}
