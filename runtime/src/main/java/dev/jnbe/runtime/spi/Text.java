package dev.jnbe.runtime.spi;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A source to compile: a file to read, or a text that is at hand. */
public record Text(
        String name, @Nullable Path path, @Nullable String content, boolean replacing) {}
