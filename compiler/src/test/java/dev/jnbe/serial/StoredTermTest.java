package dev.jnbe.serial;

import static dev.jnbe.api.Programs.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.jnbe.Evaluator;
import dev.jnbe.InputException;
import dev.jnbe.Term;
import dev.jnbe.api.Programs;
import dev.jnbe.property.Seeds;
import dev.jnbe.runtime.graph.Graphs;
import dev.jnbe.runtime.graph.Measures;
import dev.jnbe.runtime.jar.JarFormat;
import dev.jnbe.runtime.serial.TermBytes;
import dev.jnbe.runtime.term.Flat;
import dev.jnbe.runtime.term.Printer;
import dev.jnbe.runtime.text.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class StoredTermTest {
    private static final String EVERY_FORM = "let é = \\x. x * -7 in fix f n. case n of { (a, _) :: [] -> f (é a) (\\y."
            + " y n) (\\y. y n); 0 -> if n <= 100000000000000000000 then k else Nil }";

    private static final String WITH_STRINGS =
            "case s ++ \"λ𝔸\\u{0}\" of { \"\" -> 100000000000000000000; \"1\" -> 1 }";

    /** The stream's header and the description of the class; then a block with the envelope's length. */
    private static final int ENVELOPE = 4 + 17 + 13 + 2 + 4;

    private static Term doubled(int times) {
        return Term.lambda(
                "x",
                Stream.iterate(Term.name("x"), x -> Term.name("f").apply(x, x))
                        .skip(times)
                        .findFirst()
                        .orElseThrow());
    }

    /** The sample was written by the first release that could, and is never recorded again. */
    @Test
    void format1IsRead() throws Exception {
        try (InputStream in = getClass().getResourceAsStream("terms-1.ser")) {
            Term[] terms = Streams.read(in.readAllBytes(), Term[].class);
            assertEquals(List.of(Term.parse(EVERY_FORM), doubled(100)), List.of(terms));
            assertEquals(Term.parse(EVERY_FORM).toString(), terms[0].toString());
        }
    }

    /** So was this one. */
    @Test
    void format2IsRead() throws Exception {
        try (InputStream in = getClass().getResourceAsStream("terms-2.ser")) {
            assertEquals(Term.parse(WITH_STRINGS), Streams.read(in.readAllBytes(), Term.class));
        }
    }

    @Test
    void onlyStringsNeedFormat2() throws Exception {
        assertEquals(1, Streams.write(Term.parse(EVERY_FORM))[ENVELOPE]);
        for (String text : List.of("\"\"", "a ++ b", WITH_STRINGS)) {
            assertEquals(2, Streams.write(Term.parse(text))[ENVELOPE]);
            assertEquals(Term.parse(text), Streams.copy(Term.parse(text), Term.class));
        }
    }

    @Test
    void sharingIsKept() throws Exception {
        Evaluator evaluator = Programs.compile("").evaluator();
        for (Term term : List.of(doubled(9), doubled(60), evaluator.normalise(doubled(60)))) {
            assertTrue(Streams.write(term).length < 400);
            assertEquals(term, evaluator.normalise(Streams.copy(term, Term.class)));
        }
    }

    @Test
    void anyDepthWorks() {
        Term term = Term.name("x");
        for (int i = 0; i < 300_000; i++) {
            term = i % 2 == 0 ? Term.lambda("x", term) : Term.name("x").apply(term);
        }
        assertTrue(term.equals(Streams.copy(term, Term.class)));
    }

    @Test
    void damageIsRefused() throws Exception {
        byte[] bytes = Streams.write(Term.parse(EVERY_FORM));
        for (int position = 0; position < bytes.length; position++) {
            byte[] changed = bytes.clone();
            changed[position] ^= 0x10;
            // The last byte, and those before the envelope, are the object stream's own.
            boolean own = position >= ENVELOPE - Integer.BYTES && position < bytes.length - 1;
            if (own) {
                assertRefused("the stored term is damaged", () -> Streams.read(changed, Term.class));
            }
            byte[] cut = Arrays.copyOf(bytes, position);
            Class<? extends Exception> refusal = own ? InputException.class : IOException.class;
            if (own || position < ENVELOPE - 6) {
                assertThrows(refusal, () -> Streams.read(cut, Term.class));
            }
        }
    }

    @Test
    void aNewerVersionIsToldFromDamage() throws Exception {
        byte[] bytes = Streams.write(Term.name("x"));
        int end = bytes.length - 1 - Integer.BYTES;
        bytes[ENVELOPE] = 99;
        ByteBuffer.wrap(bytes)
                .putInt(end, JarFormat.checksum(Arrays.copyOfRange(bytes, ENVELOPE, end), end - ENVELOPE));
        assertRefused("format version 99, which is newer", () -> Streams.read(bytes, Term.class));
    }

    @TestFactory
    Stream<DynamicTest> aBodyThatPassesItsChecksumIsATermOrIsRefused() throws Exception {
        byte[] bytes = Streams.write(Term.parse(EVERY_FORM));
        byte[] body = Arrays.copyOfRange(bytes, ENVELOPE + 2, bytes.length - 1 - Integer.BYTES);
        return Seeds.tests(5, dice -> {
            for (int i = 0; i < 2000; i++) {
                byte[] changed = body.clone();
                changed[dice.below(body.length)] = (byte) dice.below(256);
                try {
                    Flat term = TermBytes.read(changed);
                    assertTrue(Measures.alphaEquals(term, TermBytes.read(TermBytes.write(term))));
                    assertFalse(Printer.text(Graphs.withLets(term)).isEmpty());
                } catch (Refusal refusal) {
                    assertTrue(refusal.problems().get(0).message().contains("malformed"));
                }
            }
        });
    }
}
