package dev.jnbe.workspace;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.jnbe.Desk;
import dev.jnbe.Desk.Tier;
import dev.jnbe.Program;
import dev.jnbe.Value;
import dev.jnbe.api.Programs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Rules and holes, and the values that wait for them. Semicolons separate rules. */
class RulesTest {
    private static final String PROGRAM = Programs.NAT + """
            pred n = case n of { Z -> Z; S m -> m }
            count = fix go n. case n of { Z -> 0; S m -> 1 + go m }
            fact n = if n == 0 then 1 else n * fact (n - 1)
            second (_ :: S x :: _) = x
            symbol same
            rule forall x. same x x = True
            """;

    private static Desk desk(Tier tier, boolean eta) {
        return Desk.of(PROGRAM, tier.threshold, eta)
                .constructors("z c p")
                .symbols("f g")
                .holes("h k");
    }

    @ParameterizedTest(name = "{0}: {1}")
    @CsvSource(delimiter = '⇒', textBlock = """
            . f z = 1; x. f x = 2                     ⇒ p (f z) (f a)                  ⇒ p 1 2
            x y. f x y = y; x. f x = c                ⇒ p (f a b) (f a)                ⇒ p b c
            . f z = c; x y. f (c x) y = x             ⇒ p (f z a) (f (c a) b e) (f (c a)) ⇒ p (c a) (a e) (f (c a))
            . f = c                                   ⇒ f a                            ⇒ c a
            . f z = z                                 ⇒ f a b e                        ⇒ f a b e
            x. f (c x) = x; x y. f (c x y) = y        ⇒ p (f (c a)) (f (c a b)) (f c)  ⇒ p a b (f c)
            x. f (g x) = x                            ⇒ p (f (g a)) (f (g a b))        ⇒ p a (f (g a b))
            x y. f (S x) 7 (plus x y) = y             ⇒ f (S a) (3 + 4) (plus a b)     ⇒ b
            x. f x x = z                              ⇒ p (f (\\y. y) (\\u. (\\v. v) u)) (f a b) ⇒ p z (f a b)
            e. f (\\x. e) = e                          ⇒ p (f (\\x. a)) (f (\\x. x)) (f a) ⇒ p a (f (\\x. x)) (f a)
            e. f (\\x. e) = e; x y. g x y = x          ⇒ f (\\x. g a x)                  ⇒ a
            F. f (\\x y. F y x) = F z c                ⇒ f (\\u v. p u v)                ⇒ p c z
            F. f (\\x y. F y) = F z                    ⇒ p (f (\\u v. c v)) (f (\\u v. u)) ⇒ p (c z) (f (\\u v. u))
            F. f (\\x. x (F x)) = F                    ⇒ f (\\u. u (c u))                ⇒ \\x. c x
            F. f (\\x. F x) (\\x. c (F x)) = z          ⇒ p (f (\\u. u) (\\v. c v)) (f (\\u. a) (\\v. c v)) ⇒ p z (f (\\u. a) (\\v. c v))
            F. f (\\x. c (F x)) = F Z                  ⇒ f (\\u. c (pred u))             ⇒ Z
            """)
    void rulesMatchWhetherTheyComeFirstOrLast(String rules, String term, String expected) {
        for (Tier tier : Tier.values()) {
            Desk desk = desk(tier, false);
            Value early = desk.value(term);
            desk.show(early);
            desk.rules(rules.split(";"));
            assertEquals(expected, desk.show(early), tier.name());
            for (int round = 0; round < 20; round++) {
                assertEquals(expected, desk.show(term), tier.name());
            }
        }
    }

    @ParameterizedTest(name = "{0}: {1}")
    @CsvSource(delimiter = '⇒', textBlock = """
            F. f (\\x. F x) = F z    ⇒ f a               ⇒ a z
            F. f (\\x. c (F x)) = F z ⇒ f c              ⇒ z
            x. f (p x) = x          ⇒ f (\\y. p a y)     ⇒ a
            x. f (p x) = x          ⇒ f (\\y. p y y)     ⇒ f (\\y. p y y)
            x. f x x = z            ⇒ f (\\y. a y) a     ⇒ z
            . f z = 1               ⇒ f (\\y. z y)       ⇒ 1
            . f z = 1; x. f x = 2   ⇒ p (f z) (f (\\y. z y)) (f a) (f (\\y. y)) ⇒ p 1 1 2 2
            x. f (c z) x x = 1; x y. f (c x) y = p ⇒ p (f (c z) a a) (f (c (\\y. z y)) a a) (f (c (\\y. z y)) a b) ⇒ p 1 1 (p b)
            """)
    void withEtaRulesMatchUpToIt(String rules, String term, String expected) {
        for (Tier tier : Tier.values()) {
            assertEquals(expected, desk(tier, true).rules(rules.split(";")).show(term), tier.name());
        }
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '⇒', textBlock = """
            x. x = z                 ⇒ start with a symbol
            x. c x = z               ⇒ start with a symbol
            x. plus x x = z          ⇒ start with a symbol
            x y. f x = \\u. y         ⇒ its left side lacks
            F x. f (F x) = z         ⇒ distinct variables
            F. f (\\x. F x x) = z     ⇒ distinct variables
            . f ((\\x. x) z) = z      ⇒ not a pattern
            . f h = z                ⇒ cannot match a hole
            """)
    void aBadRuleIsRefused(String rule, String words) {
        Desk desk = desk(Tier.STANDARD, false);
        String message = assertThrows(IllegalArgumentException.class, () -> desk.rules(rule))
                .getMessage();
        assertTrue(message.contains(words), message);
        assertEquals("f z", desk.show("f z"));
    }

    private static List<Desk> desks(Path directory) throws IOException {
        Path jar = directory.resolve("program.jar");
        Programs.compile(PROGRAM).writeJar(jar);
        List<Desk> desks = new ArrayList<>();
        desks.add(new Desk(Program.load(jar).evaluator().workspace())
                .constructors("z c p")
                .symbols("f g")
                .holes("h k"));
        for (Tier tier : Tier.values()) {
            desks.add(desk(tier, false));
        }
        return desks;
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '⇒', textBlock = """
            h z                            ⇒ \\x. c x  ⇒ c z
            f (f h)                        ⇒ c (c z)  ⇒ z
            plus (plus h (S Z)) z          ⇒ S Z      ⇒ S (S z)
            pred h z                       ⇒ S c      ⇒ c z
            count h                        ⇒ S (S Z)  ⇒ 2
            count (S (pred h))             ⇒ S (S Z)  ⇒ 2
            fact (h + 1)                   ⇒ 4        ⇒ 120
            second [Z, h]                  ⇒ S z      ⇒ z
            same (c h) (c Z)               ⇒ Z        ⇒ True
            f (pred h)                     ⇒ S (c z)  ⇒ z
            case f h of { Z -> 1; S n -> n } ⇒ c (S 5) ⇒ 5
            \\x. plus h x                   ⇒ Z        ⇒ \\x. x
            plus h (S Z)                   ⇒ S k      ⇒ S (plus k (S Z))
            """)
    void stuckValuesGoOn(String term, String solution, String expected, @TempDir Path directory) throws IOException {
        for (Desk desk : desks(directory)) {
            desk.rules("x. f (c x) = x");
            String byRule = term.replaceAll("\\bh\\b", "(g z)");
            List<Value> values =
                    List.of(desk.value(term), desk.programValue(term), desk.value(byRule), desk.programValue(byRule));
            List<String> stuck = values.stream().map(desk::show).toList();
            assertFalse(stuck.contains(expected));
            desk.solve("h", solution).rules(". g z = " + solution);
            for (Value value : values) {
                assertTrue(desk.workspace.convertible(value, desk.value(term)));
                assertEquals(expected, desk.show(value));
            }
        }
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '⇒', textBlock = """
            a z                     ⇒ a
            h z                     ⇒ h
            g a                     ⇒ g
            f z                     ⇒ f
            f (f (h a))             ⇒ h
            f (p z a)               ⇒ a
            f (p (c z) a)           ⇒ f
            f (g k)                 ⇒ k
            f (plus h a) b          ⇒ h
            plus (pred (f k)) a     ⇒ k
            count h                 ⇒ h
            fact (1 + h)            ⇒ h
            second [a, k]           ⇒ k
            pred (\\x. x)            ⇒ none
            c h                     ⇒ none
            \\x. h                   ⇒ none
            1                       ⇒ none
            """)
    void aStuckValueSaysWhatBlocksIt(String term, String blocker, @TempDir Path directory) throws IOException {
        for (Desk desk : desks(directory)) {
            desk.rules(". f (g z) = z", "x. f (c x) = x", ". f (p z z) = z");
            Value found = desk.workspace.blocker(desk.value(term)).orElse(desk.named("none"));
            assertEquals(desk.named(blocker), found);
        }
    }

    @ParameterizedTest
    @EnumSource
    void theProgramsRulesSeeThroughASolvedHole(Tier tier) {
        Desk desk = tier.desk(Programs.NAT + "symbol f\nrule f Z = 1\nrule forall x. f x = 2")
                .holes("h");
        assertEquals("1", desk.solve("h", "Z").show("f h"));
    }

    @ParameterizedTest
    @EnumSource
    void hotRulesTakeLaterOnesAndOlderValues(Tier tier) {
        Desk desk = desk(tier, false)
                .rules(". g 0 = z", "n. g n = c (g (n - 1))", "y. f z y = y", "x y. f (c x) y = f x (c y)");
        Value old = desk.value("c (c (p a))");
        desk.show(old);
        Value stuck = desk.workspace.apply(desk.named("f"), old, desk.value("z"));
        assertTrue(desk.convertible("f (g 20000) z", "g 20000"));
        assertEquals("f (p a) (c (c z))", desk.show(stuck));
        desk.rules("x. f (p x) = \\y. p y x");
        assertEquals("p (c (c z)) a", desk.show(stuck));
        assertTrue(desk.workspace.convertible(old, desk.value("c (c (p a))")));
        assertTrue(desk.convertible("f (f (g 20000) (p a)) z", "p (g 20000) a"));
    }

    @Test
    void rulesComputeOnRunsOfATrillion() {
        Desk desk = new Desk(Programs.compile("").evaluator().workspace())
                .constructors("z c")
                .symbols("add times")
                .rules("y. add z y = y", "x y. add (c x) y = c (add x y)")
                .rules("y. times z y = z", "x y. times (c x) y = add y (times x y)")
                .define("ten", "c (c (c (c (c (c (c (c (c (c z)))))))))")
                .define("thousand", "times ten (times ten ten)")
                .define("million", "times thousand thousand");
        assertTrue(desk.convertible("times million million", "times thousand (times thousand million)"));
        assertFalse(desk.convertible("times million million", "c (times thousand (times thousand million))"));
    }
}
