package dev.jnbe.compiler.check;

import static java.util.Objects.requireNonNull;

import dev.jnbe.compiler.load.SourceFile;
import dev.jnbe.compiler.resolve.Definition;
import dev.jnbe.runtime.term.Expr;
import dev.jnbe.runtime.term.Flat;
import dev.jnbe.runtime.term.Item;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Warns of terms that a first-order rule and another rule or a clause both reduce, to different normal forms. It shows
 * only terms for which the conditions are known to hold, so every warning is a real ambiguity or an endless reduction.
 */
final class CriticalPairs {
    private static final int MAX_WARNINGS_PER_RULE = 3;

    private final Findings findings;
    private final Rulebook rulebook;
    private final DeadRules dead;
    private final Narrowing narrowing;

    /** What the current rule has been reported against. */
    private final Set<String> reported = new HashSet<>();

    CriticalPairs(Findings findings, Rulebook rulebook, DeadRules dead) {
        this.findings = findings;
        this.rulebook = rulebook;
        this.dead = dead;
        this.narrowing = new Narrowing(findings);
    }

    void check(Definition owner) {
        for (int number = 0; number < owner.rules.size(); number++) {
            Rewrite rewrite = new Rewrite(owner.rules.get(number), findings);
            reported.clear();
            if (rewrite.isFirstOrder() && !dead.contains(rewrite)) {
                for (Pattern.Node call : rewrite.calls()) {
                    againstClauses(rewrite, call);
                    for (Rewrite other : rulebook.candidates(rewrite, call, number)) {
                        againstRule(rewrite, call, other);
                    }
                }
            }
        }
    }

    private boolean isWanted(String rival) {
        return reported.size() < MAX_WARNINGS_PER_RULE && !reported.contains(rival);
    }

    private void againstClauses(Rewrite rewrite, Pattern.Node call) {
        Instance start = new Instance(findings);
        if (!solveEqualities(rewrite, start)) {
            return;
        }
        for (Narrowing.Found found : narrowing.reducing(rewrite, call, start)) {
            Item.Clause clause = found.clause();
            String rival = clause == null ? "arithmetic" : Findings.describe(clause, call.key, rewrite.item.place());
            for (Instance instance :
                    isWanted(rival) ? witnesses(List.of(rewrite), found.instance()) : List.<Instance>of()) {
                // Evaluating the overlap as it stands takes the clause.
                boolean sampled = found.sampled() || instance != found.instance();
                compare(rewrite, instance, rival, () -> instance.term(rewrite.left, Map.of()), sampled);
            }
        }
    }

    private void againstRule(Rewrite rewrite, Pattern.Node call, Rewrite other) {
        String rival = other.item == rewrite.item
                ? "itself"
                : "the rule " + Findings.where(other.item.place(), rewrite.item.place());
        Instance start = new Instance(findings);
        if (!isWanted(rival)
                || dead.contains(other)
                || !start.unify(call, other.left)
                || !solveEqualities(rewrite, start)
                || !solveEqualities(other, start)) {
            return;
        }
        for (Instance instance : witnesses(List.of(rewrite, other), start)) {
            if (rulesAreTried(call, instance)) {
                compare(
                        rewrite,
                        instance,
                        rival,
                        () -> instance.term(rewrite.left, Map.of(call, instance.term(other, other.item.right()))),
                        instance != start);
            }
        }
    }

    private boolean rulesAreTried(Pattern.Node call, Instance instance) {
        Definition function = requireNonNull(findings.definition(call.key));
        return !instance.computes(call)
                && (function.clauses.isEmpty() || !(instance.choose(function, call) instanceof ClauseChoice.Taken));
    }

    /** Unifies the sides of conditions such as {@code x = 0}, and says whether that was possible. */
    private static boolean solveEqualities(Rewrite rewrite, Instance instance) {
        for (Item.Condition condition : rewrite.item.conditions()) {
            Pattern left = rewrite.reader.value(condition.left());
            Pattern right = rewrite.reader.value(condition.right());
            if (condition.equal() && left != null && right != null && !instance.unify(left, right)) {
                return false;
            }
        }
        return true;
    }

    /** The instance itself if the conditions hold in it, or else some of its samples in which they do. */
    private List<Instance> witnesses(List<Rewrite> rewrites, Instance instance) {
        if (conditionsHold(rewrites, instance)) {
            return List.of(instance);
        }
        return narrowing.samples(rewrites, instance).stream()
                .filter(sample -> conditionsHold(rewrites, sample))
                .toList();
    }

    private boolean conditionsHold(List<Rewrite> rewrites, Instance instance) {
        try {
            return rewrites.stream().allMatch(rewrite -> rewrite.item.conditions().stream()
                    .allMatch(condition -> instance.holds(rewrite, condition)));
        } catch (Trials.Unfinished unfinished) {
            findings.effort.spend(unfinished);
            return false;
        }
    }

    private void compare(Rewrite rewrite, Instance instance, String rival, Supplier<Expr> byRival, boolean sampled) {
        if (!isWanted(rival)) {
            return;
        }
        // The overlap names its variables first, so that they get the plainest names.
        Flat overlap = instance.flat(rewrite.left);
        Flat own = result(instance, instance.term(rewrite, rewrite.item.right()));
        Flat theirs = result(instance, byRival.get());
        boolean joined =
                (own == null || theirs == null) ? sampled : Conditions.holds(own, true, theirs, true, findings.linkage);
        if (!joined) {
            SourceFile file = rewrite.rule.file();
            reported.add(rival);
            findings.warn(
                    rewrite.item.place(),
                    "this rule and " + rival + " form a critical pair that does not join: "
                            + findings.quote(overlap, file) + " gives " + show(own, file) + " by this rule, "
                            + (own == null && theirs == null ? "and " : "but ") + show(theirs, file)
                            + " the other way");
        }
    }

    private @Nullable Flat result(Instance instance, Expr term) {
        try {
            return instance.normalise(term);
        } catch (Trials.Unfinished unfinished) {
            findings.effort.spend(unfinished);
            return null;
        }
    }

    private String show(@Nullable Flat result, SourceFile file) {
        return result == null ? "no normal form within the bound" : findings.quote(result, file);
    }
}
