package dev.jnbe.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.jnbe.Declaration;
import dev.jnbe.Evaluator;
import dev.jnbe.Input;
import dev.jnbe.JnbeCompiler;
import dev.jnbe.LimitException;
import dev.jnbe.Term;
import dev.jnbe.Type;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigInteger;
import java.util.AbstractList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Test;

/** Work may move to another thread, but the caller's objects, whose locks the caller may hold, do not. */
class CallersTest {
    private final Set<Thread> users = ConcurrentHashMap.newKeySet();
    private final Evaluator evaluator = Programs.compile("").evaluator();

    private <T> List<T> watched(T element) {
        return new AbstractList<>() {
            @Override
            public T get(int index) {
                users.add(Thread.currentThread());
                return element;
            }

            @Override
            public int size() {
                return 1;
            }
        };
    }

    @Test
    void aHugeIntegerIsPrintedOnTheCallersThread() throws IOException {
        StringWriter out = new StringWriter() {
            @Override
            public void write(String text) {
                users.add(Thread.currentThread());
                super.write(text);
            }
        };
        Term huge = Term.integer(BigInteger.TEN.pow(100_000));
        evaluator.print(Term.pair(huge, huge), Term.Notation.SOURCE_NAMES, out);
        String digits = "1" + "0".repeat(100_000);
        assertEquals("(" + digits + ", " + digits + ")", out.toString());
        assertEquals(Set.of(Thread.currentThread()), users);
    }

    @Test
    void anOutputThatOverflowsTheStackIsNotTriedElsewhere() {
        StringWriter out = new StringWriter() {
            @Override
            public void write(String text) {
                users.add(Thread.currentThread());
                throw new StackOverflowError();
            }
        };
        Programs.assertLimit(
                LimitException.Limit.DEPTH, () -> evaluator.print(Term.name("x"), Term.Notation.SOURCE_NAMES, out));
        assertEquals(Set.of(Thread.currentThread()), users);
    }

    @Test
    void listsAreReadOnTheCallersThread() {
        Term deep = GraphTest.repeated(20_000, Term.integer(0), term -> Term.pair(Term.integer(0), term));
        JnbeCompiler.create().declare(watched(Declaration.clause("deep", List.of(), deep)));
        JnbeCompiler.create().check(watched(Input.of("deep", "deep = " + deep)));
        assertEquals(Set.of(Thread.currentThread()), users);
    }

    @Test
    void typesAreComparedOnAnInterruptedThread() {
        Type parsed = Type.parse("a -> (Int, a)");
        Type built = Type.function(Type.named("a"), Type.named("Pair", Type.named("Int"), Type.named("a")));
        Thread.currentThread().interrupt();
        try {
            assertEquals(parsed, built);
            assertEquals(parsed.hashCode(), built.hashCode());
            assertNotEquals(parsed, Type.named("a"));
            assertEquals("a -> (Int, a)", built.toString());
        } finally {
            assertTrue(Thread.interrupted());
        }
    }
}
