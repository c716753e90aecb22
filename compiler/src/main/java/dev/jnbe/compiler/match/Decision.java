package dev.jnbe.compiler.match;

import dev.jnbe.compiler.core.Node;
import java.util.ArrayList;
import java.util.List;

/** A node of a match's decision graph. Nodes are shared, so they are compared by identity. */
sealed interface Decision {
    List<Decision> targets();

    record Leaf(Node body, List<Node.Var> variables) implements Decision {
        @Override
        public List<Decision> targets() {
            return List.of();
        }
    }

    record Bind(Step.Compute step, Decision next) implements Decision {
        @Override
        public List<Decision> targets() {
            return List.of(next);
        }
    }

    record Guard(Node.Prim test, Decision then, Decision otherwise) implements Decision {
        @Override
        public List<Decision> targets() {
            return List.of(then, otherwise);
        }
    }

    /** One outcome of a {@link Fork}. */
    record Way(Step.Test test, Decision next) {}

    record Fork(Node.Var subject, List<Way> ways, Decision otherwise) implements Decision {
        @Override
        public List<Decision> targets() {
            List<Decision> targets = new ArrayList<>();
            for (Way way : ways) {
                targets.add(way.next());
            }
            targets.add(otherwise);
            return targets;
        }
    }
}
