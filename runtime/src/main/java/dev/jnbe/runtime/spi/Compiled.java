package dev.jnbe.runtime.spi;

import dev.jnbe.runtime.link.Linkage;
import dev.jnbe.runtime.text.Problem;
import java.util.List;
import java.util.function.Supplier;

/** A program, the queries of its sources, and what finds the slips in them. */
public record Compiled(Linkage linkage, List<Question> questions, Supplier<List<Problem>> warnings) {}
