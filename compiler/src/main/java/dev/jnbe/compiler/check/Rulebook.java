package dev.jnbe.compiler.check;

import dev.jnbe.compiler.resolve.Definition;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The program's first-order rules, indexed by their left sides. */
final class Rulebook {
    private final Findings findings;
    private final Map<Definition, PatternIndex<Integer>> indexes = new HashMap<>();
    private final Map<Definition, List<Rewrite>> rewrites = new HashMap<>();

    Rulebook(Findings findings) {
        this.findings = findings;
    }

    /**
     * The rules that could apply to an instance of this call, in order. If it is the left side of a rule, only those
     * before that rule. They share no variables with the call.
     */
    List<Rewrite> candidates(Rewrite rewrite, Pattern.Node call, int ruleNumber) {
        Definition owner = findings.definition(call.key);
        if (owner == null || owner.rules.isEmpty()) {
            return List.of();
        }
        List<Rewrite> all = rewrites.computeIfAbsent(owner, absent -> owner.rules.stream()
                .map(rule -> new Rewrite(rule, findings))
                .toList());
        return indexes.computeIfAbsent(owner, absent -> index(all)).compatibleWith(call.parts).stream()
                .filter(number -> call != rewrite.left || number < ruleNumber)
                .map(all::get)
                .toList();
    }

    private PatternIndex<Integer> index(List<Rewrite> all) {
        PatternIndex<Integer> index = new PatternIndex<>(findings.effort);
        for (int number = 0; number < all.size(); number++) {
            if (all.get(number).isFirstOrder()) {
                index.add(all.get(number).left.parts, number);
            }
        }
        return index;
    }
}
