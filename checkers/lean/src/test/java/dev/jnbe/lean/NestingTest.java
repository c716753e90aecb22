package dev.jnbe.lean;

import static dev.jnbe.lean.Outcome.CHECKER;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Nested and mutual blocks with the motives that Lean gives them, and forged ones whose recursors are consistent. */
class NestingTest {
    private static final String CONTAINERS = """
            def Id (A : Type) : Type := A; def Const (A B : Type) : Type := A;
            inductive large Box (A : Type) : Type | mk : A -> Box A;
            inductive large Neg (A : Type) : Type | mk : (A -> False) -> Neg A;
            inductive large Tag (n : Nat) (A : Type) : Type | mk : A -> Tag n A;
            inductive large Lift.{u} (A : Type) : Type | mk : A -> Lift.{u} A;
            inductive large Vec (A : Type) : Nat -> Type | one : A -> Vec A 1;
            inductive large Ev (A : Type) : Type | nil : Ev A | cons : Od A -> Ev A and Od : Type | cons : A -> Ev A -> Od A;
            inductive large Good (A : Type) : Type | mk : Good A and Bad : Type | mk : (A -> False) -> Bad A;
            inductive small Some (A : Type) : Prop | mk : A -> Some A;
            """;

    /** {@code [C x]} spells out the nested type {@code C x} of one constructor, whose field has the type {@code x}. */
    private static final Pattern WRAPPER = Pattern.compile("\\[([^ ]+)( \\d+| \\(Nat.succ 1\\))? ([^]]+)]");

    private static Export export(String block) {
        String spelled = WRAPPER.matcher(block).replaceAll(use -> {
            String arguments = (use.group(2) == null ? "" : use.group(2)) + " " + use.group(3);
            String type = use.group(1) + arguments;
            String constructor = use.group(1).replaceFirst("\\w+", "$0.mk") + arguments;
            return Matcher.quoteReplacement(
                    "nested (" + type + ") : Type | (" + constructor + ") : " + use.group(3) + " -> " + type);
        });
        return Outcome.library(0).declare(CONTAINERS).declare("inductive " + spelled + ";");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            large T : Type | a : Tag 2 T -> T | b : Tag (Nat.succ 1) T -> T [Tag 2 T] [Tag (Nat.succ 1) T]
            large T.{u, v} : Type | a : Lift.{max u v} T.{u, v} -> Lift.{max v u} T.{u, v} -> T.{u, v} \
              nested (Lift.{max u v} T.{u, v}) : Type | (Lift.mk.{max u v} T.{u, v}) : T.{u, v} -> Lift.{max u v} T.{u, v} \
              nested (Lift.{max v u} T.{u, v}) : Type | (Lift.mk.{max v u} T.{u, v}) : T.{u, v} -> Lift.{max v u} T.{u, v}
            large T : Type | a : Const Nat (Box T) -> T [Box T]
            large T : Type | a : (fun (A : Type) => Nat) (Box T) -> T [Box T]
            large T : Type | a : Box Nat -> Box ((fun (A : Type) => Nat) T) -> Box Nat -> T [Box ((fun (A : Type) => Nat) T)]
            large T : Type | a : Box ((n : Nat) -> Const Nat T) -> T [Box ((n : Nat) -> Const Nat T)]
            large T (A : Type) : Type | a : Vec (T A) 1 -> T A \
              nested (Vec (T A)) : Nat -> Type | (Vec.one (T A)) : T A -> Vec (T A) 1
            large T : Type | a : Box U -> T and U : Type | a : Box (Box T) -> U [Box U] [Box (Box T)] [Box T]
            large T : Type | a : Od T -> T nested (Ev T) : Type | (Ev.nil T) : Ev T | (Ev.cons T) : Od T -> Ev T \
              nested (Od T) : Type | (Od.cons T) : T -> Ev T -> Od T
            """)
    void whatLeanDerivesIsAccepted(String block) {
        Outcome.of(CHECKER, export(block).text()).assertAccepted();
    }

    @Test
    void convertibleTypesKeepTheirOwnRecursors() {
        String block = """
                large T : Type | z : T | a : Tag 2 T -> Tag (Nat.succ 1) T -> T [Tag 2 T] [Tag (Nat.succ 1) T];
                def count : T -> Nat := T.rec.{1} (fun (t : T) => Nat) (fun (t : Tag 2 T) => Nat) (fun (t : Tag 2 T) => Nat) 1
                  (fun (x y : Tag 2 T) => Nat.add) (fun (t : T) => Nat.mul 10) (fun (t : T) => Nat.mul 200);
                thm sum : Same (count (T.a (Tag.mk 2 T T.z) (Tag.mk 2 T T.z))) SUM := rfl SUM""";
        for (Checker checker : List.of(CHECKER, CHECKER.withInterpretation())) {
            Outcome.of(checker, export(block.replace("SUM", "210")).text()).assertAccepted();
            Export wrong = export(block.replace("SUM", "20"));
            Outcome.of(checker, wrong.text()).assertEnds(Verdict.REJECTED, wrong.lineCount(), "do not match");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            has no motive          ! large T : Type | a : Box T -> T
            has no motive          ! large T : Type | a : Neg T -> T
            has no motive          ! large T : Type | a : Tag 2 T -> Tag 3 T -> T [Tag 2 T]
            has no motive          ! large T : Type | a : Box (Neg T) -> T [Box (Neg T)]
            has no motive          ! large T : Type | a : Lift.{0} T -> T [Lift.{1} T]
            occurs in the domain   ! large T : Type | a : Neg T -> T nested (Neg T) : Type | (Neg.mk T) : (T -> False) -> Neg T
            occurs in the domain   ! large T : Type | a : Const Nat (Neg T) -> T \
              nested (Neg T) : Type | (Neg.mk T) : (T -> False) -> Neg T
            occurs in the domain   ! large T : Type | a : Good T -> T nested (Good T) : Type | (Good.mk T) : Good T
            occurs in the domain   ! large T : Type | a : U -> T and U : Type | a : (T -> False) -> U
            is not nested in       ! large T : Type | a : T -> T [Box T]
            is not nested in       ! large T : Type | a : Box Nat -> T [Box Nat]
            is not nested in       ! large T : Type | a : T -> T nested (T) : Type | (T.a) : T -> T
            for an inductive type  ! large T : Type | a : Box T -> T nested (Id (Box T)) : Type | (Box.mk T) : T -> Box T
            not declared before    ! large T : Type | z : T | a : Box T -> T nested (Box (Const T (Some (Const T T.z)))) : Type
            `z` is not declared    ! large T : Type | a : Lift.{0} T -> T [Lift.{0} T] [Lift.{z} T]
            do not match           ! large T (n : Nat) : Type | a : Tag 0 (T n) -> T n nested (Tag motive0 (T n)) : Type
            same universe          ! large T : Type | a : Some T -> T nested (Some T) : Prop | (Some.mk T) : T -> Some T
            only into `Prop`       ! large T : Prop | a : And T T -> T nested (And T T) : Prop | (And.intro T T) : T -> T -> And T T
            only into `Prop`       ! large T : Prop | a : T and U : Prop
            the flag `k`           ! small k T : Prop | a : T and U : Prop
            number of minor        ! large T : Type | a : Box T -> T nested (Box T) : Type
            number of nested types ! large T : Type | a : Ev T -> T nested (Ev T) : Type | (Ev.nil T) : Ev T | (Ev.cons T) : Od T -> Ev T
            has too few binders    ! large T : Type | a : Box T -> T nested (Box T) : Type | (Box.mk T) : Id T -> Box T
            other parameters       ! large T (A : Type) : Type | a : U Nat -> T A and U : Type | a : U A
            other parameters       ! large T (A : Type) : Type | a : Box (T Nat) -> T A [Box (T Nat)]
            """)
    void aForgedBlockIsRejected(String words, String block) {
        Export export = export(block);
        Outcome.of(CHECKER, export.text()).assertEnds(Verdict.REJECTED, export.lineCount(), words);
    }
}
