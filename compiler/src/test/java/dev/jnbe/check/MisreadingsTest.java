package dev.jnbe.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.jnbe.Diagnostic;
import dev.jnbe.Input;
import dev.jnbe.JnbeCompiler;
import dev.jnbe.Program;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is valid, but hardly means what it seems to. In the tables, {@code ¶} ends a line. */
class MisreadingsTest {
    private static List<Input> file(String text) {
        return List.of(Input.of("test.lam", text.replace('¶', '\n')));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '~', textBlock = """
            symbol f¶rule forall x. f x = 0¶when x = 1              @ 3:1  @ defines a function `when`
            symbol f¶rule forall x. f x = 0¶¶when even x            @ 4:1  @ indent it
            data E = Neg E deriving Show                            @ 1:16 @ `Neg` has 3
            data E = A | B¶  deriving (Eq, Show)                    @ 2:3  @ `B` has 2
            data E = A¶deriving Show                                @ 2:1  @ this line is a query
            symbol zero¶isZero zero = True                          @ 2:8  @ write a `rule`
            symbol zero¶neg zero = zero                             @ 2:5  @ a new variable
            symbol e¶unit [e] = True¶unit _ = False                 @ 2:7  @ a new variable
            symbol zero¶case k of { zero -> 1; _ -> 0 }             @ 2:13 @ a new variable
            limit = 9¶atLimit limit = True                          @ 2:9  @ write its value
            data T = Table _¶Tabel 1                                @ 2:1  @ did you mean `Table`?
            data T = Table _¶f (table 1)                            @ 2:4  @ did you mean `Table`?
            symbol join¶assert jion a b = jion a b                  @ 2:8  @ did you mean `join`?
            symbol join¶joim a b                                    @ 2:1  @ did you mean `join`?
            symbol orders¶f ordrs1 orders' oorders                  @ 2:18 @ did you mean `orders`?
            import std¶fliter p xs                                  @ 2:1  @ did you mean `filter`?
            if Ture then 1 else 2                                   @ 1:4  @ did you mean `True`?
            f a = f a                                               @ 1:1  @ this clause loops
            f 0 = 0¶f n = 1 + f n                                   @ 2:1  @ this clause loops
            f n = f (n - 1)                                         @ 1:1  @ this clause loops
            symbol f¶rule forall a. f [a] = f [a] when a = 1        @ 2:1  @ this rule loops
            symbol add¶rule forall a b. add a b = add b a           @ 2:1  @ `symbol add [comm]`
            symbol u [comm]¶rule forall a b. u a b = u b a          @ 2:1  @ commutative already
            rule forall a b. a + b = b + a                          @ 1:1  @ one order only
            symbol f¶rule forall a b c. f a b c = f b c a           @ 2:1  @ one order only
            symbol f¶f x --> x                                      @ 2:1  @ write `=` for `-->`
            """)
    void aProgramAndTheCheckerWarn(String source, String place, String words) {
        List<Diagnostic> warnings = JnbeCompiler.create().compile(file(source)).warnings();
        assertEquals(
                List.of(place),
                warnings.stream().map(one -> one.line() + ":" + one.column()).toList());
        assertEquals(Diagnostic.Severity.WARNING, warnings.get(0).severity());
        assertTrue(warnings.get(0).message().contains(words), warnings.get(0).message());
        assertTrue(Warnings.of(file(source).get(0)).containsAll(Warnings.brief(warnings)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "when c a = if c then a else 0¶symbol f¶rule f 1 = 2¶whenever = 1",
                "data T deriving = C deriving",
                "symbol f a b¶map f [] = []¶map f (a :: r) = f a :: map f r¶first a b = a",
                "n = 10¶half n = n / 2¶size = 1¶twice size = 2 * size",
                "symbol test item list1¶data T = Node _¶f rest items list2 node xs x Tree",
                "import std¶f rest maps ids last",
                "symbol join¶\\jion. jion a",
                "omega = omega¶ones n = n :: ones n",
                "f 0 = 0¶f n = f (n - 1)",
                "or True b = True¶or False False = False¶or a b = or b a",
                "symbol add¶rule forall a b. add a b = add b a when b < a = True",
                "symbol m¶rule forall a b c. m (m a b) c = m a (m b c)",
                "f f = f f",
                "f x = x¶f 1 --> 1"
            })
    void whatIsMeantIsLeftAlone(String source) {
        assertEquals(
                List.of(),
                Warnings.brief(JnbeCompiler.create().compile(file(source)).warnings()));
    }

    @Test
    void theMeaningStays() {
        Program program = JnbeCompiler.create()
                .compile(file("symbol f zero¶rule forall x. f x = 0¶when x = 1¶isZero zero = True"));
        assertEquals(
                "[0, 1, True]",
                program.evaluator()
                        .normalise(program.parse("[f 2, when 2, isZero 3]"))
                        .toString());
    }

    @Test
    void anExtensionKnowsTheNamesOfItsBase() {
        assertEquals(
                List.of("1: `jion` is a free variable; did you mean `join`?"),
                Warnings.brief(JnbeCompiler.create()
                        .compile("symbol join")
                        .extend("jion a")
                        .warnings()));
    }

    @Test
    void onlyWhatHasClausesCanBeMadeOpaque() {
        Program program =
                JnbeCompiler.create().withOpaque("s").withOpaque("f").compile("f x = x\nsymbol s\nrule s 1 = 2");
        assertEquals(
                List.of("2: making `s` opaque does nothing: that leaves out clauses, and a symbol has none; to stop a"
                        + " rule, take it out of the source"),
                Warnings.brief(program.warnings()));
    }
}
