package dev.jnbe.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.jnbe.Input;
import dev.jnbe.InputException;
import dev.jnbe.JnbeCompiler;
import dev.jnbe.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An extension finds the types and the files of all that came before it, and of nothing else. */
class ExtensionChainTest {
    private static final int LENGTH = 300;

    private static String typeOf(Program program, String term) {
        return program.evaluator().infer(program.parse(term)).toString();
    }

    private static Program extended(Program base) {
        Program program = base;
        for (int i = 1; i <= LENGTH; i++) {
            String signature = i % 50 == 0 ? "f" + i + " : Count -> Count\n" : "";
            program = program.extend(signature + "f" + i + " c = f" + (i - 1) + " c");
        }
        return program;
    }

    @Test
    void typesComeFromFarBelow() {
        Program base = JnbeCompiler.create().compile("data Count = Count Int\nf0 (Count n) = Count (n + 1)");
        Program program = extended(base);
        assertEquals("Count -> Count", typeOf(program, "f" + LENGTH));
        assertThrows(InputException.class, () -> program.extend("wrong : Int\nwrong = f7 (Count 1)"));
        assertEquals("Count -> Count", typeOf(base, "f0"));
    }

    @Test
    void extensionsOfOneBaseDoNotSeeEachOthersTypes() {
        Program base = JnbeCompiler.create().compile("same : a -> a\nsame x = x");
        Program one = base.extend("g : Int\ng = same 1");
        Program other = base.extend("g : Bool\ng = same True");
        assertEquals("Int", typeOf(one, "g"));
        assertEquals("Bool", typeOf(other, "g"));
    }

    @Test
    void aFileFromFarBelowIsNotLoadedAgain(@TempDir Path folder) throws IOException {
        Path first =
                Files.writeString(folder.resolve("first.lam"), "data Count = Count Int\nf0 (Count n) = Count (n + 1)");
        Path last = Files.writeString(folder.resolve("last.lam"), "import \"first.lam\"\ng = f0 (Count 1)");
        Program program = extended(JnbeCompiler.create().compile(first)).extend(Input.of(last));
        assertEquals("Count 3", Programs.answer(program, "f" + LENGTH + " g"));
    }
}
