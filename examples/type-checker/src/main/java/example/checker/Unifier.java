package example.checker;

import dev.jnbe.Core;
import dev.jnbe.Env;
import dev.jnbe.Head;
import dev.jnbe.Value;
import dev.jnbe.Workspace;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;

/** Makes holes, and solves them by pattern unification: {@code ?0 x y = t} gives {@code ?0 = \x y. t}. */
final class Unifier {
    private final Workspace<Tag> workspace;
    private final Set<Value> unsolved = new HashSet<>();
    private int holes;

    Unifier(Workspace<Tag> workspace) {
        this.workspace = workspace;
    }

    /** A hole is closed, so it takes the variables in scope as arguments. */
    Core hole(Scope scope) {
        Value hole = workspace.hole("?" + holes++);
        unsolved.add(hole);
        Core term = Core.of(hole);
        for (int index = scope.variables().size() - 1; index >= 0; index--) {
            term = term.apply(Core.variable(index));
        }
        return term;
    }

    /** Says whether all holes so far are solved, and forgets those that are not. */
    boolean finish() {
        boolean solved = unsolved.isEmpty();
        unsolved.clear();
        return solved;
    }

    /** A roll-back of the workspace knows nothing of this set, so a search has to put it back too. */
    Set<Value> unsolved() {
        return Set.copyOf(unsolved);
    }

    void restore(Set<Value> earlier) {
        unsolved.clear();
        unsolved.addAll(earlier);
    }

    boolean unify(Value left, Value right) {
        if (workspace.convertible(left, right)) {
            return true;
        }
        // Without holes that answer is final. Folded heads come first, since they give short solutions.
        return !unsolved.isEmpty()
                && (solve(workspace.foldedHead(left), right)
                        || solve(workspace.foldedHead(right), left)
                        || unifyParts(left, right));
    }

    private boolean unifyParts(Value left, Value right) {
        Head one = workspace.head(left);
        Head other = workspace.head(right);
        if (one.kind() == Head.Kind.HOLE || other.kind() == Head.Kind.HOLE) {
            return solve(one, right) || solve(other, left);
        } else if (one.kind() == Head.Kind.LAMBDA || other.kind() == Head.Kind.LAMBDA) {
            Value fresh = workspace.variable(Tag.UNKNOWN);
            return unify(workspace.apply(left, fresh), workspace.apply(right, fresh));
        }
        return one.is(other.value())
                && one.argumentCount() == other.argumentCount()
                && IntStream.range(0, one.argumentCount()).allMatch(i -> unify(one.argument(i), other.argument(i)));
    }

    private boolean solve(Head flexible, Value other) {
        if (!unsolved.contains(flexible.value())) {
            return false;
        }
        Env parameters = Env.empty();
        Set<Value> distinct = new HashSet<>();
        for (int i = 0; i < flexible.argumentCount(); i++) {
            Head argument = workspace.head(flexible.argument(i));
            if (argument.kind() != Head.Kind.VARIABLE
                    || argument.argumentCount() > 0
                    || !distinct.add(argument.value())) {
                return false;
            }
            parameters = parameters.with(argument.value());
        }
        Core solution = workspace.quoteFolded(other, parameters);
        if (escapes(solution, flexible)) {
            // Unfolding may throw the offending part away.
            solution = workspace.quote(other, parameters);
            if (escapes(solution, flexible)) {
                return false;
            }
        }
        for (int i = 0; i < parameters.size(); i++) {
            solution = Core.lambda(parameters.get(i).toString(), solution);
        }
        workspace.solve(flexible.value(), solution);
        return unsolved.remove(flexible.value());
    }

    /** Quoting has made indices of the parameters, so any variable that is left is out of the hole's scope. */
    private boolean escapes(Core term, Head hole) {
        return term.kind() == Core.Kind.CONSTANT
                ? hole.is(term.value()) || workspace.tag(term.value()).isPresent()
                : term.parts().stream().anyMatch(part -> escapes(part, hole));
    }
}
