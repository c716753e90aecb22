package dev.jnbe.compiler.check;

import static java.util.Objects.requireNonNull;

import dev.jnbe.compiler.core.Key;
import dev.jnbe.compiler.resolve.Definition;
import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.term.Expr;
import dev.jnbe.runtime.term.Item;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Retraces how a call picks its clause: three-way matching, and then the cases at the head of the clause. */
final class ClauseChoice {
    /** What a call comes to before its rules are tried. */
    sealed interface Outcome {}

    record Taken(Item.Clause clause) implements Outcome {}

    record NoneMatches() implements Outcome {}

    /** A pattern of the clause, or of a case at its head, needs a key where the blocker stands. */
    record Blocked(Item.Clause clause, Expr.@Nullable Case head, Excerpt blocker, Key needed) implements Outcome {}

    /** Every branch of a case at the head of the clause fails. */
    record NoBranch(Item.Clause clause, Expr.Case head, Excerpt scrutinee) implements Outcome {}

    /** What a case at the head of the clause looks at could not be worked out. */
    record Undecided(Item.Clause clause, Expr.Case head, Trials.Unfinished cause) implements Outcome {}

    private final Trials trials;
    private final Map<String, Subject> bound = new HashMap<>();
    private @Nullable Subject blocker;
    private @Nullable Key needed;

    private ClauseChoice(Trials trials) {
        this.trials = trials;
    }

    /** The arguments are taken as they stand: a call among them counts as stuck. */
    static Outcome of(Definition function, List<Excerpt> arguments, Trials trials) {
        ClauseChoice choice = new ClauseChoice(trials);
        for (Item.Clause clause : function.clauses) {
            if (!choice.fails(clause.patterns(), arguments)) {
                Blocked blocked = choice.blocked(clause, null);
                if (blocked != null) {
                    return blocked;
                }
                return function.keepsCallsFolded() ? choice.enter(clause, arguments) : new Taken(clause);
            }
        }
        return new NoneMatches();
    }

    private @Nullable Blocked blocked(Item.Clause clause, Expr.@Nullable Case head) {
        return blocker == null ? null : new Blocked(clause, head, blocker.excerpt(), requireNonNull(needed));
    }

    /** Unless they fail, the patterns leave their first blocker or else their variables behind. */
    private boolean fails(List<Expr> patterns, List<? extends Subject> subjects) {
        bound.clear();
        blocker = null;
        return anyFails(patterns, subjects);
    }

    private boolean anyFails(List<Expr> patterns, List<? extends Subject> subjects) {
        for (int i = 0; i < patterns.size(); i++) {
            Run.poll();
            Expr pattern = patterns.get(i);
            Subject subject = subjects.get(i);
            if (pattern instanceof Expr.Binder binder) {
                bound.put(binder.text(), subject);
                continue;
            }
            Key wanted = requireNonNull(PatternReader.key(pattern.head(), trials.linkage));
            Key found = subject.rigidKey();
            if (found == null && blocker == null) {
                blocker = subject;
                needed = wanted;
            } else if (found != null && (!found.equals(wanted) || anyFails(pattern.arguments(), subject.arguments()))) {
                return true;
            }
        }
        return false;
    }

    private Outcome enter(Item.Clause clause, List<Excerpt> arguments) {
        Map<String, Excerpt> values = new HashMap<>();
        bound.remove(Expr.Binder.WILDCARD);
        bound.forEach((name, subject) -> values.put(name, subject.excerpt()));
        Expr body = clause.body();
        for (Excerpt argument : arguments.subList(clause.patterns().size(), arguments.size())) {
            Expr.Lambda lambda = (Expr.Lambda) body;
            values.put(lambda.parameter(), argument);
            body = lambda.body();
        }
        ArrayDeque<UnaryOperator<Expr>> scopes = new ArrayDeque<>();
        while (true) {
            if (body instanceof Expr.Let let) {
                scopes.push(inner -> new Expr.Let(let.name(), let.value(), inner, 0));
                body = let.body();
                continue;
            }
            if (!(body instanceof Expr.Case head)) {
                return new Taken(clause);
            }
            Expr term = head.scrutinee();
            for (UnaryOperator<Expr> scope : scopes) {
                term = scope.apply(term);
            }
            List<Computed> scrutinee = List.of(new Computed(trials, Excerpt.substitute(term, values)));
            try {
                Expr.Branch branch = head.branches().stream()
                        .filter(candidate -> !fails(List.of(candidate.pattern()), scrutinee))
                        .findFirst()
                        .orElse(null);
                if (branch == null) {
                    return new NoBranch(clause, head, scrutinee.get(0).excerpt());
                }
                Blocked blocked = blocked(clause, head);
                if (blocked != null) {
                    return blocked;
                }
                if (!bound.isEmpty()) {
                    scopes.push(inner ->
                            new Expr.Case(head.scrutinee(), List.of(new Expr.Branch(branch.pattern(), inner)), 0));
                }
                body = branch.body();
            } catch (Trials.Unfinished unfinished) {
                return new Undecided(clause, head, unfinished);
            }
        }
    }
}
