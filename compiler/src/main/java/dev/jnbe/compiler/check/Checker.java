package dev.jnbe.compiler.check;

import dev.jnbe.compiler.resolve.Definition;
import dev.jnbe.compiler.resolve.Resolved;
import dev.jnbe.compiler.slips.Misreadings;
import dev.jnbe.compiler.slips.Slips;
import dev.jnbe.runtime.link.Linkage;
import dev.jnbe.runtime.text.Problem;
import java.util.List;

/** Finds the warnings about a program that has no errors. */
public final class Checker {
    private Checker() {}

    /** The linkage holds the program's units, compiled lazily, and metered unless it imports a jar. */
    public static List<Problem> warnings(Resolved program, Linkage linkage) {
        try (Trials trials = new Trials(linkage, Effort.FUEL)) {
            Findings findings = new Findings(program, trials);
            List<Definition> definitions = program.declarations().all().stream()
                    .filter(definition -> !definition.isPlainLibrary())
                    .toList();

            findings.problems.addAll(new Misreadings(program).get());
            CaseCheck cases = new CaseCheck(findings);
            definitions.forEach(cases::checkDefinition);
            program.queries().forEach(cases::checkQuery);
            program.queries().forEach(query -> findings.problems.addAll(new Slips(query).get()));

            Rulebook rulebook = new Rulebook(findings);
            DeadRules dead = new DeadRules(findings, rulebook);
            CriticalPairs pairs = new CriticalPairs(findings, rulebook, dead);
            for (Definition owner : definitions) {
                findings.check(owner.place, "the rules of `" + owner.name + "`", () -> dead.check(owner));
            }
            for (Definition owner : definitions) {
                findings.check(owner.place, "the critical pairs of `" + owner.name + "`", () -> pairs.check(owner));
            }
            return Problem.inOrder(findings.problems);
        }
    }
}
