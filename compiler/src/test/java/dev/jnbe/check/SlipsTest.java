package dev.jnbe.check;

import static dev.jnbe.api.Programs.compile;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.jnbe.Diagnostic;
import dev.jnbe.Input;
import dev.jnbe.JnbeCompiler;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Free variables that are probably slips. In the table, {@code ¶} ends a line. */
class SlipsTest {
    private static List<Diagnostic> warnings(String text) {
        return compile(text).queries().stream()
                .flatMap(query -> query.warnings().stream())
                .toList();
    }

    private static String places(List<Diagnostic> warnings) {
        warnings.forEach(warning -> assertEquals(Diagnostic.Severity.WARNING, warning.severity()));
        return warnings.stream()
                .map(warning -> warning.line() + ":" + warning.column())
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            map f (map g (filter p l))               @ 1:1 1:15
            assert a = Just 1¶long id 1              @ 1:12 2:6
            f map max                                @ ''
            \\map. map f                             @ ''
            import std¶map f                         @ ''
            symbol map¶map f                         @ ''
            let even n = odd n; odd n = 1 in even 9  @ 1:14
            let a = \\x. [b]; c = b; b = 1 in a      @ 1:14
            let a = (let c = b in c); b = 1 in a     @ 1:18
            let a = \\b. b; b = a in b               @ ''
            b = 0¶let a = b; b = 1 in a              @ ''
            (let a = b in a, let b = 1 in b)         @ ''
            let a = (let b = 1 in b) in b            @ ''
            let a = 2; 2 = a in a                    @ ''
            """)
    void aQueryAndTheCheckerAgree(String source, String expected) {
        String text = source.replace('¶', '\n');
        assertEquals(expected, places(warnings(text)));
        assertEquals(expected, places(JnbeCompiler.create().check(List.of(Input.of("test.lam", text)))));
    }

    @Test
    void eachSaysWhatToDo() {
        assertEquals(
                "`map` is a free variable; `import std` declares it",
                warnings("map f").get(0).message());
        String later = warnings("let a = map 1; map = 2 in a").get(0).message();
        assertTrue(later.contains("move it up"), later);
    }
}
