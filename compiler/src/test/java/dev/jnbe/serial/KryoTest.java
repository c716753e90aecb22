package dev.jnbe.serial;

import static dev.jnbe.api.Programs.answer;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import dev.jnbe.Evaluator;
import dev.jnbe.Program;
import dev.jnbe.Term;
import dev.jnbe.api.Programs;
import java.io.ByteArrayOutputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.objenesis.strategy.StdInstantiatorStrategy;

class KryoTest {
    private final Program program = Programs.compile(Programs.NAT);
    private final Term term = program.parse("\\k. plus (S Z) k");
    private final Kryo kryo = new Kryo();

    /** As Spark sets it up. */
    KryoTest() {
        kryo.setRegistrationRequired(false);
        kryo.setReferences(true);
        kryo.setInstantiatorStrategy(new StdInstantiatorStrategy());
    }

    private <T> T sent(T object, Class<T> type) {
        Output out = new Output(1024, -1);
        kryo.writeClassAndObject(out, object);
        return type.cast(kryo.readClassAndObject(new Input(out.toBytes())));
    }

    private static void assertEachNamesTheCause(Class<?> type, Executable... uses) {
        for (Executable use : uses) {
            String message = assertThrows(IllegalStateException.class, use).getMessage();
            assertTrue(message.contains("Kryo") && message.contains("register " + type.getName()), message);
        }
    }

    @Test
    void withTheSerialiserThatTheMessageNamesBothArriveWhole() {
        kryo.register(Term.class, new JavaSerializer());
        kryo.register(Program.class, new JavaSerializer());
        Object[] copies = sent(new Object[] {term, program, Term.name("k")}, Object[].class);
        assertEquals(term, copies[0]);
        assertEquals(Term.name("k"), copies[2]);
        assertEquals("\\k. S k", answer((Program) copies[1], copies[0].toString()));
    }

    @Test
    void withoutItEveryUseOfATermNamesTheCause() {
        Term empty = sent(term, Term.class);
        Evaluator evaluator = program.evaluator();
        assertEachNamesTheCause(
                Term.class,
                empty::toString,
                empty::hashCode,
                empty::kind,
                empty::size,
                empty::parts,
                () -> assertEquals(term, empty),
                () -> Term.list(List.of(term.apply(empty))),
                () -> evaluator.normalise(empty),
                () -> evaluator.convertible(term, empty),
                () -> evaluator.infer(empty),
                () -> new ObjectOutputStream(new ByteArrayOutputStream()).writeObject(empty));
    }

    @Test
    void andSoDoesEveryUseOfAProgram(@TempDir Path directory) {
        Program empty = sent(program, Program.class);
        Path jar = directory.resolve("nat.jar");
        assertEachNamesTheCause(
                Program.class,
                empty::evaluator,
                empty::names,
                empty::queries,
                () -> empty.parse("Z"),
                () -> empty.extend("one = 1"),
                () -> empty.extend(dev.jnbe.Input.of("one", "one = 1")),
                () -> empty.extend(List.of()),
                () -> empty.link(jar),
                () -> empty.link("nat", KryoTest.class.getClassLoader()),
                () -> empty.writeJar(jar),
                () -> empty.dump(Program.Stage.CORE),
                () -> new ObjectOutputStream(new ByteArrayOutputStream()).writeObject(empty));
    }
}
