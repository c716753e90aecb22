package dev.jnbe.property;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.jnbe.Core;
import dev.jnbe.Desk;
import dev.jnbe.Env;
import dev.jnbe.LimitException;
import dev.jnbe.Value;
import dev.jnbe.Workspace;
import dev.jnbe.oracle.Reducer;
import dev.jnbe.oracle.Script;
import dev.jnbe.property.RandomSignature.Named;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Workspaces give the oracle's answers, whenever their code is compiled and whenever their rules and solutions come. */
class WorkspaceAgreementTest {
    private static final List<String> FREE = List.of(Sample.FREE.split(" "));

    private static List<Integer> thresholds(Dice dice) {
        return List.of(Route.NEVER, 0, dice.pick(List.of(1, 2, 3, 5, 9)));
    }

    @TestFactory
    Stream<DynamicTest> rulesAndSolutionsThatComeLate() {
        return Seeds.tests(30, 50, (dice, tally) -> checkSignature(dice, tally, false));
    }

    @TestFactory
    Stream<DynamicTest> rulesThatOverlap() {
        return Seeds.tests(15, 50, (dice, tally) -> checkSignature(dice, tally, true));
    }

    @TestFactory
    Stream<DynamicTest> holesInProgramsWithClauses() {
        return Seeds.tests(8, 50, (dice, tally) -> checkProgram(dice, tally, RandomPrograms.withClauses(dice), true));
    }

    @TestFactory
    Stream<DynamicTest> holesInProgramsWithLoops() {
        return Seeds.tests(4, 50, (dice, tally) -> checkProgram(dice, tally, RandomLoops.sample(dice), true));
    }

    @TestFactory
    Stream<DynamicTest> holesInProgramsWithStrings() {
        return Seeds.tests(
                4,
                50,
                (dice, tally) -> checkProgram(
                        dice,
                        tally,
                        RandomStrings.withoutRules(dice),
                        List.of("\"a\"", "\"\"", "[98]", "(\\s. s ++ s)"),
                        true));
    }

    /** {@link ProgramHolesTest} gives them holes. */
    @TestFactory
    Stream<DynamicTest> definitionsInProgramsWithRules() {
        return Seeds.tests(8, 50, (dice, tally) -> checkProgram(dice, tally, RandomPrograms.withRules(dice), false));
    }

    private static Optional<String> answer(String program, String query) {
        Script script = Script.read(program + query + "\n");
        return Reducer.answer(script, script.queries().get(0), false);
    }

    private record Case(String query, String answer, Value value) {}

    private static void checkSignature(Dice dice, Tally tally, boolean overlapping) {
        RandomSignature signature = new RandomSignature(dice, overlapping);
        boolean eta = dice.percent(30);
        String program = (eta ? "use eta\n" : "") + signature.program();
        List<Optional<String>> answers =
                signature.queries.stream().map(query -> answer(program, query)).toList();
        answers.forEach(answer -> tally.count(answer.isPresent()));
        for (int threshold : thresholds(dice)) {
            Desk desk = Desk.of("", threshold, eta).constructors(RandomSignature.CONSTRUCTORS);
            signature.symbols.forEach(desk::symbols);
            signature.solutions.forEach(hole -> desk.holes(hole.name()));
            signature.definitions.forEach(definition -> desk.define(definition.name(), definition.body()));
            List<Case> cases = new ArrayList<>();
            for (int i = 0; i < answers.size(); i++) {
                String query = signature.queries.get(i);
                answers.get(i).ifPresent(answer -> cases.add(new Case(query, answer, desk.value(query))));
            }
            List<String> rules = new ArrayList<>(signature.rules);
            List<Named> solutions = new ArrayList<>(signature.solutions);
            while (rules.size() + solutions.size() > 0) {
                while (!overlapping && !cases.isEmpty() && dice.percent(60)) {
                    glance(
                            dice,
                            desk.workspace,
                            dice.pick(cases).value(),
                            dice.pick(cases).value());
                }
                if (dice.below(rules.size() + solutions.size()) < rules.size()) {
                    desk.rules(rules.remove(overlapping ? 0 : dice.below(rules.size())));
                } else {
                    Named hole = solutions.remove(dice.below(solutions.size()));
                    desk.solve(hole.name(), hole.body());
                }
            }
            String context = "threshold " + threshold + "\n" + program;
            check(dice, tally, desk, cases, eta, context);
            for (Case asked : cases) {
                assertTrue(desk.workspace.convertible(asked.value(), desk.value(asked.query())), context + asked);
            }
        }
    }

    private static void checkProgram(Dice dice, Tally tally, Sample sample, boolean withHoles) {
        RandomTerms terms = new RandomTerms(dice);
        List<String> solutions = Stream.of(Sort.INT, Sort.NAT, Sort.LIST, Sort.INT.to(Sort.INT))
                .map(sort -> "(" + terms.term(sort, Scope.EMPTY, 2) + ")")
                .toList();
        checkProgram(dice, tally, sample, solutions, withHoles);
    }

    private static void checkProgram(Dice dice, Tally tally, Sample sample, List<String> solutions, boolean withHoles) {
        String given = ") " + String.join(" ", solutions);
        List<Optional<String>> answers = sample.queries().stream()
                .map(query -> answer(sample.declarations(), "(\\" + Sample.FREE + ". " + query + given))
                .toList();
        // A stuck term holds what a solution would throw away.
        List<Boolean> endOpen = sample.queries().stream()
                .map(query -> answer(sample.declarations(), query).isPresent())
                .toList();
        answers.forEach(answer -> tally.count(answer.isPresent()));
        for (int threshold : thresholds(dice)) {
            Desk desk = Desk.of(sample.declarations(), threshold, sample.eta());
            for (int i = 0; i < solutions.size(); i++) {
                if (withHoles) {
                    desk.holes(FREE.get(i));
                } else {
                    desk.workspace.define(FREE.get(i), Core.of(desk.programValue(solutions.get(i))));
                }
            }
            List<Case> cases = new ArrayList<>();
            for (int i = 0; i < answers.size(); i++) {
                String query = sample.queries().get(i);
                if (answers.get(i).isPresent()) {
                    Value value = desk.programValue(query);
                    cases.add(new Case(query, answers.get(i).get(), value));
                    if (withHoles && endOpen.get(i)) {
                        glance(dice, desk.workspace, value, value);
                    }
                }
            }
            for (int i = 0; withHoles && i < solutions.size(); i++) {
                desk.workspace.solve(desk.named(FREE.get(i)), Core.of(desk.programValue(solutions.get(i))));
            }
            check(
                    dice,
                    tally,
                    desk,
                    cases,
                    sample.eta(),
                    "threshold " + threshold + "\n" + sample.declarations() + solutions);
        }
    }

    /** Evaluates some of a value, in one of the ways that there are. */
    static void glance(Dice dice, Workspace<String> workspace, Value value, Value other) {
        switch (dice.below(6)) {
            case 0 -> workspace.head(value);
            case 1 -> workspace.foldedHead(value);
            case 2 -> workspace.blocker(value);
            case 3 -> workspace.convertible(value, other);
            case 4 -> workspace.quote(value, Env.empty());
            default -> workspace.normalise(value);
        }
    }

    private static void check(Dice dice, Tally tally, Desk desk, List<Case> cases, boolean eta, String context) {
        Workspace<String> workspace = desk.workspace;
        for (Case asked : cases) {
            String where = context + "\n" + asked.query() + "\n";
            try {
                Case other = dice.pick(cases);
                assertEquals(
                        asked.answer().equals(other.answer()),
                        workspace.convertible(asked.value(), other.value()),
                        where + other.query());
                Value quoted = workspace.eval(workspace.quote(asked.value(), Env.empty()), Env.empty());
                assertEquals(asked.answer(), desk.withLevels(asked.value(), eta), where);
                assertEquals(asked.answer(), desk.withLevels(quoted, eta), where);
                assertTrue(workspace.convertible(quoted, asked.value()), where);
                tally.checked(4);
            } catch (LimitException reached) {
                throw new AssertionError(where, reached);
            }
        }
    }
}
