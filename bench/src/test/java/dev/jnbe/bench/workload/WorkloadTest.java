package dev.jnbe.bench.workload;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.jnbe.Strategy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class WorkloadTest {
    @ParameterizedTest
    @EnumSource(Strategy.class)
    void everyWorkloadGivesItsAnswerAtATinySize(Strategy strategy) {
        for (Workload workload : Workload.ALL) {
            Loaded query = Loaded.of(workload.file(), strategy, workload.query(true));
            assertEquals(workload.expected(true), query.answer(), workload.name());
        }
    }

    @Test
    void theFullSizeIsThatOfTheFile() {
        Workload queens = Workload.named("queens");
        assertEquals("run 10", queens.query(false));
        assertEquals("724", queens.expected(false));
    }
}
