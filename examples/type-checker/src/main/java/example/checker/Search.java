package example.checker;

import dev.jnbe.Core;
import dev.jnbe.Head;
import dev.jnbe.Mark;
import dev.jnbe.Value;
import dev.jnbe.Workspace;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Finds a term of a type by applying instances, depth first. */
final class Search {
    private static final int MAX_INSTANCES_IN_A_TERM = 8;

    /** A hole to fill, and its type. */
    private record Goal(Value hole, Value type) {}

    private record Instance(Value global, Value type) {}

    private final Workspace<Tag> workspace;
    private final Unifier unifier;
    private final Value pi;
    private final List<Instance> instances = new ArrayList<>();

    /** The heads of the instances' results. A parameter of such a type is searched for; any other is left to unification. */
    private final Set<Value> classes = new HashSet<>();

    Search(Workspace<Tag> workspace, Unifier unifier, Value pi) {
        this.workspace = workspace;
        this.unifier = unifier;
        this.pi = pi;
    }

    void addInstance(Value global, Value type) {
        Head result = workspace.head(type);
        while (result.is(pi)) {
            result = workspace.head(workspace.apply(result.argument(1), workspace.variable(Tag.UNKNOWN)));
        }
        classes.add(result.value());
        instances.add(new Instance(global, type));
    }

    Optional<Core> find(Scope scope, Value type) {
        Core hole = unifier.hole(scope);
        Goal goal = new Goal(workspace.eval(hole, scope.variables()), type);
        return solve(scope, List.of(goal), MAX_INSTANCES_IN_A_TERM) ? Optional.of(hole) : Optional.empty();
    }

    private boolean solve(Scope scope, List<Goal> goals, int allowance) {
        if (goals.isEmpty() || goals.size() > allowance) {
            return goals.isEmpty();
        }
        Set<Value> unsolved = unifier.unsolved();
        try (Mark mark = workspace.mark()) {
            for (Instance instance : instances) {
                if (solvesWith(instance, scope, goals, allowance)) {
                    return true;
                }
                mark.rollBack();
                unifier.restore(unsolved);
            }
        }
        return false;
    }

    /** Applies the instance to new holes for the first goal, and goes on with its premises and the other goals. */
    private boolean solvesWith(Instance instance, Scope scope, List<Goal> goals, int allowance) {
        List<Goal> rest = new ArrayList<>();
        Value term = instance.global();
        Value type = instance.type();
        for (Head head = workspace.head(type); head.is(pi); head = workspace.head(type)) {
            Value argument = workspace.eval(unifier.hole(scope), scope.variables());
            if (classes.contains(workspace.head(head.argument(0)).value())) {
                rest.add(new Goal(argument, head.argument(0)));
            }
            term = workspace.apply(term, argument);
            type = workspace.apply(head.argument(1), argument);
        }
        rest.addAll(goals.subList(1, goals.size()));
        return unifier.unify(type, goals.get(0).type())
                && unifier.unify(goals.get(0).hole(), term)
                && solve(scope, rest, allowance - 1);
    }
}
