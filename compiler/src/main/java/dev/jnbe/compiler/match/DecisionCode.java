package dev.jnbe.compiler.match;

import dev.jnbe.compiler.core.FreeVariables;
import dev.jnbe.compiler.core.Function;
import dev.jnbe.compiler.core.Node;
import dev.jnbe.compiler.core.Nodes;
import dev.jnbe.compiler.core.Primitive;
import dev.jnbe.compiler.core.Sort;
import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.value.Entries;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Writes a decision graph as a tree. What is reached in several ways becomes a join. */
final class DecisionCode {
    private final IdentityHashMap<Decision, Integer> uses = new IdentityHashMap<>();
    private final Set<Node.Var> ownVariables = new HashSet<>();
    private final IdentityHashMap<Decision, Node> entries = new IdentityHashMap<>();

    /** Each comes after those that its handler jumps to. Their bodies are still to be filled in. */
    private final List<Node> shared = new ArrayList<>();

    /** Set when a join would have more parameters than a method can; local functions can have any number. */
    private final boolean asFunctions;

    private boolean tooWide;

    private DecisionCode(boolean asFunctions) {
        this.asFunctions = asFunctions;
    }

    static Node of(Decision root) {
        DecisionCode joins = new DecisionCode(false);
        Node code = joins.write(root);
        return joins.tooWide ? new DecisionCode(true).write(root) : code;
    }

    private Node write(Decision root) {
        count(root);
        Node code = reach(root);
        for (int i = shared.size() - 1; i >= 0; i--) {
            code = shared.get(i).with(List.of(shared.get(i).children().get(0), code));
        }
        return code;
    }

    private void count(Decision decision) {
        Run.poll();
        int before = uses.getOrDefault(decision, 0);
        uses.put(decision, before + 1);
        if (before > 0) {
            return;
        }
        if (decision instanceof Decision.Bind bind) {
            ownVariables.add(bind.step().variable());
        } else if (decision instanceof Decision.Fork fork) {
            for (Decision.Way way : fork.ways()) {
                ownVariables.addAll(way.test().fields());
            }
        }
        for (Decision target : decision.targets()) {
            count(target);
        }
    }

    private Node reach(Decision decision) {
        Run.poll();
        if (uses.getOrDefault(decision, 0) == 1
                || (decision instanceof Decision.Leaf leaf && Nodes.isTrivial(leaf.body()))) {
            return code(decision);
        }
        Node entry = entries.get(decision);
        if (entry == null) {
            Node handler = code(decision);
            List<Node.Var> parameters = new ArrayList<>(new LinkedHashSet<>(
                    decision instanceof Decision.Leaf leaf ? leaf.variables() : FreeVariables.of(handler)));
            parameters.retainAll(ownVariables);
            entry = share(parameters, handler);
            entries.put(decision, entry);
        }
        return entry;
    }

    private Node share(List<Node.Var> parameters, Node handler) {
        if (asFunctions) {
            Node.Var function = new Node.Var("rest");
            shared.add(
                    new Node.Define(function, Function.Role.LOCAL, Nodes.lambda(parameters, handler), Nodes.NOTHING));
            return Nodes.enter(function, parameters);
        }
        tooWide |= parameters.size() > Entries.MAX_ARGUMENTS;
        Node.Label label = new Node.Label(parameters);
        shared.add(new Node.Join(label, handler, Nodes.NOTHING));
        return new Node.Jump(label, new ArrayList<>(parameters));
    }

    private Node code(Decision decision) {
        if (decision instanceof Decision.Leaf leaf) {
            return leaf.body();
        } else if (decision instanceof Decision.Bind bind) {
            return new Node.Let(bind.step().variable(), bind.step().value(), reach(bind.next()));
        } else if (decision instanceof Decision.Guard guard) {
            return new Node.If(guard.test(), reach(guard.then()), reach(guard.otherwise()));
        }
        Decision.Fork fork = (Decision.Fork) decision;
        Node.Var contracted = new Node.Var(fork.subject().name);
        boolean anyStuck = false;
        List<Node.Arm> arms = new ArrayList<>();
        for (Decision.Way way : fork.ways()) {
            anyStuck |= way.test().key().isStuck();
            arms.add(arm(way.test(), contracted, reach(way.next())));
        }
        Node match = new Node.Switch(anyStuck ? contracted : fork.subject(), arms, reach(fork.otherwise()));
        // Rules match up to η, so a λ may stand for a stuck term.
        return anyStuck ? new Node.Let(contracted, Primitive.CONTRACTED.of(fork.subject()), match) : match;
    }

    private static Node.Arm arm(Step.Test test, Node.Var contracted, Node body) {
        if (test.key().isStuck()) {
            return new Node.Arm(test.key(), List.of(), Nodes.unpack(Primitive.PART, contracted, test.fields(), body));
        }
        if (test.fields().size() <= Entries.MAX_ARGUMENTS) {
            return new Node.Arm(test.key(), test.fields(), body);
        }
        Node.Var frame = new Node.Var("fields", Sort.FRAME);
        return new Node.Arm(test.key(), List.of(frame), Nodes.unpack(Primitive.ITEM, frame, test.fields(), body));
    }
}
