package dev.jnbe.property;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.jnbe.Desk;
import dev.jnbe.Value;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** A workspace gives the oracle's answers modulo laws, be they its own or its program's, and also through holes. */
class WorkspaceLawsTest {
    private static final int LEAST_PERCENT_ANSWERED = 60;

    @TestFactory
    Stream<DynamicTest> ownSymbols() {
        return Seeds.tests(4, LEAST_PERCENT_ANSWERED, (dice, tally) -> {
            RandomLaws laws = new RandomLaws(dice, false);
            check(laws.asProgram(false), tally, tier -> {
                Desk desk = tier.desk("").constructors(RandomLaws.CONSTRUCTORS).symbols(RandomLaws.PLAIN);
                Stream.of(RandomLaws.ASSOCIATIVE.split(" ")).forEach(desk.workspace::acSymbol);
                desk.workspace.commutativeSymbol(RandomLaws.COMMUTATIVE);
                return desk.rules(laws.rules.toArray(new String[0]));
            });
        });
    }

    @TestFactory
    Stream<DynamicTest> symbolsOfTheProgram() {
        return Seeds.tests(4, LEAST_PERCENT_ANSWERED, (dice, tally) -> {
            Sample sample = new RandomLaws(dice, true).asProgram(false);
            check(sample, tally, tier -> tier.desk(sample.declarations()));
        });
    }

    private static void check(Sample sample, Tally tally, Function<Desk.Tier, Desk> desks) {
        Comparison.Expected expected = Comparison.Expected.of(sample, false);
        List<String> queries = expected.sample().queries();
        tally.count(sample.queries().size(), queries.size());
        for (Desk.Tier tier : Desk.Tier.values()) {
            Desk desk = desks.apply(tier);
            for (int i = 0; i < queries.size(); i++) {
                String query = queries.get(i);
                String context = tier + "\n" + sample.declarations() + query;
                assertEquals(expected.answers().get(i), desk.show(query), context);
                String hole = "hole" + i;
                Value early = desk.holes(hole).value(query.replaceAll("\\bA\\b", hole));
                desk.show(early);
                assertEquals(expected.answers().get(i), desk.solve(hole, "A").show(early), "A as a hole, " + context);
                tally.checked(2);
            }
        }
    }
}
