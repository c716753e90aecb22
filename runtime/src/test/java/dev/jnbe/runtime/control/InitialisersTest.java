package dev.jnbe.runtime.control;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** A limit never breaks a class. */
@Timeout(60)
class InitialisersTest {
    private static final class Slow {
        static final boolean READY = outlastTheLimit();

        private static boolean outlastTheLimit() {
            while (!Run.isAlert()) {
                Thread.onSpinWait();
            }
            Run.poll();
            return true;
        }
    }

    @Test
    void aPollInAnInitialiserLeavesTheLimitToTheNextOne() {
        Stop stop = assertThrows(
                Stop.class,
                () -> Supervisor.run(new Budget(0, Budget.UNLIMITED), () -> {
                    assertTrue(Slow.READY);
                    Run.poll();
                    return true;
                }));
        assertEquals(Stop.Reason.TIME, stop.reason());
        assertTrue(Slow.READY);
    }
}
