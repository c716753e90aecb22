package dev.jnbe.bench.checker;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CheckerTest {
    @ParameterizedTest
    @EnumSource(Trial.Engine.class)
    void everyDevelopmentIsAcceptedAndItsFalseClaimIsNot(Trial.Engine engine) {
        for (Development development : Development.ALL) {
            Source source = development.source(true);
            Checker<?, ?, ?> checker = Trial.check(engine, source);
            Checker.IllTyped rejection = assertThrows(
                    Checker.IllTyped.class, () -> checker.add(source.refuted().get(0)), development.name());
            assertEquals("the types differ", rejection.getMessage(), development.name());
        }
    }
}
