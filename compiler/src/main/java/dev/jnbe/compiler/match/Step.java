package dev.jnbe.compiler.match;

import dev.jnbe.compiler.core.Key;
import dev.jnbe.compiler.core.Node;
import java.util.List;

/** One thing that matching a row does. Rows that do the same thing share its variable or its step. */
public sealed interface Step {
    /** Looks at the head of a value. The next {@code extent} steps look below it. */
    record Test(Node.Var subject, Key key, List<Node.Var> fields, int extent) implements Step {}

    record Compute(Node.Var variable, Node value) implements Step {}

    record Check(Node.Prim test) implements Step {}
}
