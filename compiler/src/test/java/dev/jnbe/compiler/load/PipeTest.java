package dev.jnbe.compiler.load;

import static dev.jnbe.api.Programs.answer;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.jnbe.JnbeCompiler;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class PipeTest {
    /** The source is long enough for compiling to start again on a larger stack. A second read would wait for ever. */
    @Test
    @Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aPipeIsReadOnce(@TempDir Path directory) throws Exception {
        Path pipe = directory.resolve("pipe.lam");
        assertEquals(0, new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor());
        FutureTask<Path> writing = new FutureTask<>(() -> Files.writeString(pipe, "f = 0" + " + 1".repeat(5_000)));
        new Thread(writing).start();
        assertEquals("5000", answer(JnbeCompiler.create().compile(pipe), "f"));
        assertEquals(pipe, writing.get());
    }
}
