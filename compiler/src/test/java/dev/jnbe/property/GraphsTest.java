package dev.jnbe.property;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.jnbe.Declaration;
import dev.jnbe.Evaluator;
import dev.jnbe.JnbeCompiler;
import dev.jnbe.Program;
import dev.jnbe.Strategy;
import dev.jnbe.Term;
import dev.jnbe.serial.Streams;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Nothing but the cost tells a graph from the tree that it stands for. */
class GraphsTest {
    private static final int SIZE = 20_000;
    private static final Program PROGRAM = JnbeCompiler.create().compile("symbol k");
    private static final Evaluator EVALUATOR = PROGRAM.evaluator();

    private static void assertAlike(Term tree, Term graph) {
        assertTrue(tree.equals(graph) && graph.equals(tree));
        assertEquals(tree.hashCode(), graph.hashCode());
        assertEquals(tree.size(), graph.size());
    }

    @TestFactory
    Stream<DynamicTest> graphsAndTreesAgree() {
        return Seeds.tests(10, dice -> {
            Term graph = RandomGraphs.graph(dice, false, SIZE);
            Term tree = RandomGraphs.tree(graph);
            assertAlike(tree, graph);
            assertEquals(tree.toString(), graph.toString());
            assertAlike(tree, Streams.copy(graph, Term.class));
            assertEquals(tree.toString(), Streams.copy(tree, Term.class).toString());
            assertEquals(EVALUATOR.share(tree), EVALUATOR.share(graph));
            assertEquals(
                    Term.lambda("x", tree).equals(Term.lambda("y", tree)),
                    Term.lambda("x", graph).equals(Term.lambda("y", graph)));
            assertNotEquals(Term.pair(graph, Term.integer(1)), Term.pair(graph, Term.integer(2)));
        });
    }

    @TestFactory
    Stream<DynamicTest> normalFormsKeepTheirMeaningAsGraphs() {
        return Seeds.tests(10, dice -> {
            Term graph = RandomGraphs.graph(dice, true, SIZE);
            Term tree = RandomGraphs.tree(graph);
            Term normal = EVALUATOR.normalise(graph);
            assertAlike(tree, normal);
            assertAlike(graph, normal);
            assertAlike(tree, RandomGraphs.tree(normal));
            Evaluator eta = EVALUATOR.withEta(true);
            assertAlike(eta.normalise(tree), eta.normalise(graph));
            for (Term result : List.of(normal, eta.normalise(graph))) {
                Term.Notation notation = dice.pick(List.of(Term.Notation.values()));
                String text = Outcomes.printed(EVALUATOR.share(result), notation);
                assertAlike(result, EVALUATOR.normalise(PROGRAM.parse(text)));
            }
        });
    }

    @TestFactory
    Stream<DynamicTest> declarationsMeanTheSameWithGraphs() {
        return Seeds.tests(4, dice -> {
            Term graph = RandomGraphs.graph(dice, true, SIZE);
            List<Term> variables =
                    Stream.of("x", "y", "x1", "s1").map(Term::name).toList();
            Program program = JnbeCompiler.create()
                    .withStrategy(dice.pick(List.of(Strategy.values())))
                    .declare(List.of(Declaration.symbol("k"), Declaration.clause("h", variables, graph)));
            assertAlike(graph, program.evaluator().normalise(Term.parse("h x y x1 s1")));
        });
    }
}
