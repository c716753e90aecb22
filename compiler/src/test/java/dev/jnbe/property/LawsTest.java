package dev.jnbe.property;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.jnbe.Evaluator;
import dev.jnbe.JnbeCompiler;
import dev.jnbe.Program;
import dev.jnbe.Strategy;
import dev.jnbe.Term;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** What must hold of any normal form, whatever the oracle says that it is. */
class LawsTest {
    /** The complete system for groups, and lists with two lemmas. */
    private static final String CONFLUENT = """
            symbol e inv mul
            rule forall x. mul e x = x
            rule forall x. mul x e = x
            rule forall x. mul (inv x) x = e
            rule forall x. mul x (inv x) = e
            rule forall x y z. mul (mul x y) z = mul x (mul y z)
            rule forall x y. mul (inv x) (mul x y) = y
            rule forall x y. mul x (mul (inv x) y) = y
            rule inv e = e
            rule forall x. inv (inv x) = x
            rule forall x y. inv (mul x y) = mul (inv y) (inv x)
            append [] ys = ys
            append (x :: xs) ys = x :: append xs ys
            rule forall xs ys zs. append (append xs ys) zs = append xs (append ys zs)
            rule forall xs. append xs [] = xs
            """;

    @TestFactory
    Stream<DynamicTest> aResultNormalisesToItselfAndReadsBack() {
        return Seeds.tests(8, 50, (dice, tally) -> {
            Sample sample = terminating(
                    dice.percent(50) ? RandomPrograms.withRules(dice) : RandomPrograms.withClauses(dice), tally);
            Program program = JnbeCompiler.create().compile(sample.declarations());
            Evaluator evaluator = program.evaluator().withEta(sample.eta()).withTimeout(Route.PATIENCE);
            for (String query : sample.queries()) {
                Supplier<String> context = () -> sample.asking(List.of(query)).toString();
                Term term = program.parse(query);
                Term result = evaluator.normalise(term);
                assertEquals(result, evaluator.normalise(result), context);
                assertTrue(evaluator.convertible(term, result), context);
                for (Term.Notation notation : List.of(Term.Notation.SOURCE_NAMES, Term.Notation.LEVEL_NAMES)) {
                    assertEquals(result, program.parse(Outcomes.printed(result, notation)), context);
                    assertEquals(result, evaluator.normalise(program.parse(Outcomes.printed(term, notation))), context);
                }
            }
        });
    }

    /** The two sides differ only in a free variable, which may or may not reach the normal form. */
    @TestFactory
    Stream<DynamicTest> conversionIsEqualityOfNormalForms() {
        return Seeds.tests(6, 50, (dice, tally) -> {
            Sample sample = terminating(RandomPrograms.withClauses(dice), tally);
            Program program = JnbeCompiler.create().compile(sample.declarations());
            Evaluator evaluator = program.evaluator().withEta(sample.eta()).withTimeout(Route.PATIENCE);
            for (String query : sample.queries()) {
                Term term = program.parse(query);
                Term other = program.parse(substituted(query, dice.pick("d b c g", "a d c g", "a b d g", "a b c d")));
                assertEquals(
                        evaluator.normalise(term).equals(evaluator.normalise(other)),
                        evaluator.convertible(term, other),
                        () -> sample.asking(List.of(query, other.toString())).toString());
            }
        });
    }

    /** Clauses alone are confluent. */
    @TestFactory
    Stream<DynamicTest> substitutionCommutesWithClauses() {
        return Seeds.tests(6, 50, (dice, tally) -> {
            Sample sample = terminating(RandomPrograms.withClauses(dice), tally);
            RandomTerms terms = new RandomTerms(dice);
            String values = Sample.OPEN.entries().stream()
                    .map(free -> terms.value(free.sort(), Sample.OPEN, 1))
                    .collect(Collectors.joining(" "));
            Program program = JnbeCompiler.create().compile(sample.declarations());
            for (String query : sample.queries()) {
                String first = substituted(query, values);
                String later = substituted(normalForm(program, query).toString(), values);
                if (terminating(sample.asking(List.of(first, later)), tally)
                                .queries()
                                .size()
                        == 2) {
                    assertEquals(
                            normalForm(program, first), normalForm(program, later), () -> sample.asking(List.of(first))
                                    .toString());
                }
            }
        });
    }

    @TestFactory
    Stream<DynamicTest> substitutionCommutesWithConfluentRules() {
        List<Program> programs = Stream.of(Strategy.values())
                .map(strategy -> JnbeCompiler.create().withStrategy(strategy).compile(CONFLUENT))
                .toList();
        return Seeds.tests(100, dice -> {
            Program program = dice.pick(programs);
            String term = list(dice, 4);
            String values = String.join(" ", element(dice, 2), element(dice, 2), list(dice, 2), list(dice, 2));
            assertEquals(
                    normalForm(program, substituted(term, values)),
                    normalForm(program, substituted(normalForm(program, term).toString(), values)),
                    substituted(term, values));
        });
    }

    private static String element(Dice dice, int depth) {
        if (depth == 0) {
            return dice.pick("a", "b", "e");
        }
        String first = element(dice, depth - 1);
        return dice.percent(35)
                ? "(inv " + first + ")"
                : "(mul " + first + " " + element(dice, dice.below(depth)) + ")";
    }

    private static String list(Dice dice, int depth) {
        if (depth == 0) {
            return dice.pick("c", "g", "[]");
        }
        String first = dice.percent(50) ? element(dice, depth) + " ::" : "append " + list(dice, depth - 1);
        return "(" + first + " " + list(dice, depth - 1) + ")";
    }

    private static String substituted(String term, String values) {
        return "(\\" + Sample.FREE + ". " + term + ") " + values;
    }

    private static Term normalForm(Program program, String term) {
        return program.evaluator().withTimeout(Route.PATIENCE).normalise(program.parse(term));
    }

    private static Sample terminating(Sample sample, Tally tally) {
        Sample answered = Comparison.Expected.of(sample, false).sample();
        tally.count(sample.queries().size(), answered.queries().size());
        tally.checked(answered.queries().size());
        return answered;
    }
}
