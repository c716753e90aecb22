package dev.jnbe;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a host's JVM and a host's code may throw at the library. */
class HostTest {
    @SuppressWarnings("unchecked")
    private static <T extends Throwable> String raise(Throwable thrown) throws T {
        throw (T) thrown;
    }

    @Test
    void aCheckedExceptionComesOutOfTheLargeStack() {
        IOException checked = new IOException();
        assertSame(checked, assertThrows(IOException.class, () -> Evaluator.onLargeStack(() -> raise(checked))));
    }

    @ParameterizedTest
    @CsvSource({
        "Java heap space, out of memory",
        "Metaspace, out of metaspace",
        "Compressed class space, out of metaspace",
        "unable to create native thread: possibly out of memory, cannot start a thread"
    })
    void eachKindOfMemoryIsNamed(String jvmWords, String words) {
        Work<String> work = new Work<>() {
            @Override
            public String get() {
                throw new OutOfMemoryError(jvmWords);
            }
        };
        LimitException reached = assertThrows(LimitException.class, work::perform);
        assertEquals(LimitException.Limit.MEMORY, reached.limit());
        assertTrue(reached.getMessage().startsWith(words), reached.getMessage());
    }
}
