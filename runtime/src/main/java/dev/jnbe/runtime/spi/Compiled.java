package dev.jnbe.runtime.spi;

import dev.jnbe.runtime.link.Linkage;
import java.util.List;

/** A program and the queries of its sources. */
public record Compiled(Linkage linkage, List<Question> questions) {}
