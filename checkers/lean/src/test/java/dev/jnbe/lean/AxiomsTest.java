package dev.jnbe.lean;

import static dev.jnbe.lean.Outcome.CHECKER;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What is said about axioms and statements. */
class AxiomsTest implements Listener {
    private final List<String> said = new ArrayList<>();
    private final Export export = new Export(0).declare("""
            axiom P : Prop; axiom unused : P; axiom sorryAx : P; axiom Very.good : P;
            def broken : P := sorryAx with '"safe"' '"unsafe"';
            thm first.{u} (A : Sort u) (f : A -> Prop) (a : A) (h : f a) : P := Very.good;
            thm second : P := (fun (discarded : P) => first.{0} P (fun (p : P) => P) Very.good Very.good) sorryAx;
            """);

    @Override
    public void failed(int line, String message) {
        said.add("error: " + message);
    }

    @Override
    public void warned(int line, String message) {
        said.add(message);
    }

    @Override
    public void shown(String text) {
        said.add(text);
    }

    @Test
    void theReportHasTheAxiomsThatAreUsed() {
        Report report = CHECKER.withShown("first")
                .withShown("second")
                .check(new ByteArrayInputStream(export.text().getBytes(UTF_8)), this);
        assertEquals(List.of("P", "Very.good", "sorryAx"), report.axioms());
        assertEquals(List.of(6, 1), List.of(report.declarations(), report.skipped()));
        assertEquals(
                List.of(
                        "`second` uses `sorryAx`, so its proof is unfinished",
                        "theorem first.{u} : ∀ (A : Sort u), ∀ (f : A → Prop), ∀ (a : A), f a → P\n  rests on P, Very.good",
                        "theorem second : P\n  rests on P, Very.good, sorryAx"),
                said);
    }

    @Test
    void anotherAxiomIsAnErrorWhereItIsUsed() {
        Outcome.of(CHECKER.withAxioms(List.of("P", "Very.good", "sorryAx")), export.text())
                .assertAccepted();
        Outcome.of(CHECKER.withAxioms(List.of("P", "Very.good")), export.text())
                .assertEnds(Verdict.REJECTED, export.lineCount(), "in `second`: the axiom `sorryAx` is not allowed");
    }

    @Test
    void aDotInsideANameDoesNotMakeItAnAllowedOne() {
        String forged = export.text().replace("\"str\":\"sorryAx\"", "\"str\":\"Very.good\"");
        Outcome.of(CHECKER.withAxioms(List.of("P", "Very.good")), forged)
                .assertEnds(Verdict.REJECTED, export.lineCount(), "`«Very.good»` is not allowed");
    }

    @Test
    void anInvisibleCharacterInANameIsSpelledOut() {
        String forged = export.text().replace("sorryAx", "sorryAx" + Character.toString(0x200b));
        Outcome.of(CHECKER.withAxioms(List.of("P", "Very.good", "sorryAx")), forged)
                .assertEnds(Verdict.REJECTED, export.lineCount(), "{200b}»` is not allowed");
    }

    @Test
    void aStringRestsOnTheAxiomsInItsSpelling() {
        Export strings = new Export(0).declare("""
                inductive large Nat : Type | zero : Nat | succ : Nat -> Nat;
                def List.{u} (A : Type) : Type := Nat; def Char : Type := Nat; def String : Type := Nat;
                axiom List.nil.{u} (A : Type) : Nat;
                def List.cons.{u} (A : Type) (a : A) (l : Nat) : Nat := l;
                def Char.ofNat (n : Nat) : Nat := n; def String.ofList (n : Nat) : Nat := n;
                def text : Nat := "";
                """);
        CHECKER.withShown("text").check(new ByteArrayInputStream(strings.text().getBytes(UTF_8)), this);
        assertEquals(List.of("def text : Nat\n  rests on List.nil"), said);
    }

    @Test
    void theTrustedOperationsAreNamed() {
        Export numbers = Outcome.library(0).declare("""
                def half (n : Nat) : Nat := Nat.div n 2; axiom Nat.gcd : Nat -> Nat -> Nat;
                thm proved : Same (Nat.pow 2 3) 8 := rfl 8;
                thm indirect : Same 4 4 := rfl (half 8);
                def notComputed : Nat := Nat.gcd 4 6;
                """);
        CHECKER.withShown("proved")
                .withShown("indirect")
                .withShown("notComputed")
                .check(new ByteArrayInputStream(numbers.text().getBytes(UTF_8)), this);
        assertEquals(
                List.of(
                        "theorem proved : Same (Nat.pow 2 3) 8\n  rests on no axioms",
                        "theorem indirect : Same 4 4\n  rests on no axioms\n  trusts the definitions of Nat.div",
                        "def notComputed : Nat\n  rests on Nat.gcd"),
                said);
    }

    @Test
    void aShiftTrustsDivisionEvenIfItUsesACopy() {
        String library = Outcome.resource("library.txt");
        String division = library.substring(library.indexOf("def Nat.div"), library.indexOf("def Nat.shiftRight"));
        Export copied = new Export(0)
                .declare(library.replace("Nat.div r 2", "copy r 2")
                        .replace(division, division + division.replace("Nat.div", "copy")));
        CHECKER.withShown("Nat.shiftRight")
                .check(new ByteArrayInputStream(copied.text().getBytes(UTF_8)), this);
        assertEquals(
                List.of(
                        "def Nat.shiftRight : Nat → Nat → Nat\n  rests on no axioms\n  trusts the definitions of Nat.div"),
                said);
    }

    @Test
    void onlyWhatWasCheckedIsShown() {
        Outcome.of(CHECKER.withShown("third"), export.text()).assertEnds(Verdict.REJECTED, 0, "not declared");
        Outcome.of(CHECKER.withShown("broken"), export.text()).assertEnds(Verdict.REJECTED, 0, "not checked");
    }
}
