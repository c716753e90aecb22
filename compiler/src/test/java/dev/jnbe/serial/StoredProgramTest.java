package dev.jnbe.serial;

import static dev.jnbe.api.Programs.answer;
import static dev.jnbe.api.Programs.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.jnbe.JnbeCompiler;
import dev.jnbe.LimitException;
import dev.jnbe.Program;
import dev.jnbe.Strategy;
import dev.jnbe.api.ChildJvm;
import dev.jnbe.api.Programs;
import java.io.InputStream;
import java.io.NotSerializableException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StoredProgramTest {
    @TempDir
    Path directory;

    /** The sample is {@link Programs#NAT} with η, as the first release that could wrote it. It is never recorded again. */
    @Test
    void format1IsRead() throws Exception {
        try (InputStream in = getClass().getResourceAsStream("program-1.ser")) {
            Program program = Streams.read(in.readAllBytes(), Program.class);
            assertEquals("(S k, S)", answer(program, "(plus (S k) Z, plus (S Z))"));
            assertEquals("S k", answer(Streams.copy(program, Program.class), "plus (S k) Z"));
        }
    }

    @Test
    void aCopyHasTheDeclarationsAndNoQueries() throws Exception {
        Path jar = directory.resolve("nat.jar");
        Programs.compile(Programs.NAT).writeJar(jar);
        Program program = Program.load(jar).extend("twice : Nat -> Nat\ntwice n = plus n n\ntwice Z");
        Program copy = Streams.copy(program, Program.class);
        assertEquals(program.names(), copy.names());
        assertEquals(List.of(), copy.queries());
        assertEquals("Nat -> Nat", copy.evaluator().infer(copy.parse("twice")).toString());
        assertEquals("S (S Z)", answer(copy.extend("two = twice (S Z)").link(jar), "two"));
        assertEquals("2", answer(Streams.copy(Programs.compile(""), Program.class), "fst (1 + 1, 0)"));
    }

    @Test
    void aCopyKeepsTheStrategy() {
        Program strict = JnbeCompiler.create().withStrategy(Strategy.STRICT).compile("");
        Program copy = Streams.copy(strict, Program.class);
        Programs.assertLimit(LimitException.Limit.CYCLE, () -> answer(copy, "(\\x. 1) (let a = a in a)"));
    }

    @Test
    void theRuntimeAloneReadsAndWritesIt() throws Exception {
        Files.write(directory.resolve("program.ser"), Streams.write(Programs.compile("double n = n + n")));
        String path = ChildJvm.path(ChildJvm.home(Program.class), ChildJvm.home(Relay.class));
        assertEquals(List.of("42"), ChildJvm.run(directory, "-cp", path, Relay.class.getName(), "program.ser"));
    }

    @Test
    void meteredAndOpaqueProgramsSayThatTheyCannotBeStored() {
        JnbeCompiler plain = JnbeCompiler.create();
        for (JnbeCompiler compiler : List.of(plain.withMetering(), plain.withOpaque("plus"))) {
            Program program = compiler.compile(Programs.NAT);
            Exception refusal = assertThrows(NotSerializableException.class, () -> Streams.write(program));
            assertTrue(refusal.getMessage().contains("send its source"));
        }
    }

    @Test
    void damageIsRefused() throws Exception {
        byte[] bytes = Streams.write(Programs.compile(Programs.NAT));
        for (int position = 50; position < bytes.length - 1; position += 7) {
            byte[] changed = bytes.clone();
            changed[position] ^= 1;
            assertRefused("the stored program is damaged", () -> Streams.read(changed, Program.class));
        }
    }
}
