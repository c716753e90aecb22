package dev.jnbe.compiler.match;

import dev.jnbe.compiler.core.Node;
import org.jspecify.annotations.Nullable;

/**
 * Where a match goes when it takes no row.
 *
 * @param waiting where it goes instead if a row only waits for a workspace's hole, since no later rule may fire then; null
 *     if there are no rules to keep from firing
 */
public record Exits(Node stuck, @Nullable Node waiting) {}
