package dev.jnbe.api;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.jnbe.Program;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** What is released stays for good, so every change to the public API has to be made in a written list too. */
class FrozenApiTest {
    private static final Path LIST = Path.of("src/test/resources/dev/jnbe/api/public-api.txt");
    private static final Set<String> OFFERED = new TreeSet<>();

    @BeforeAll
    static void describeTheApi() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("../runtime/src/main/java/dev/jnbe"))) {
            files.map(file -> "dev.jnbe." + file.getFileName().toString().replace(".java", ""))
                    .<Class<?>>map(name -> Class.forName(Program.class.getModule(), name))
                    .filter(type -> type != null && Modifier.isPublic(type.getModifiers()))
                    .forEach(FrozenApiTest::describe);
        }
        if (System.getProperty("record") != null) {
            Files.writeString(LIST, String.join("\n", OFFERED) + "\n");
        }
    }

    private static void describe(Class<?> type) {
        add(
                type,
                type.isInterface()
                        ? "interface"
                        : "extends " + type.getGenericSuperclass().getTypeName());
        Stream.of(type.getInterfaces()).forEach(parent -> add(type, "implements " + parent.getName()));
        describe(type.getDeclaredConstructors(), Constructor::toGenericString);
        describe(type.getDeclaredMethods(), Method::toGenericString);
        describe(type.getDeclaredFields(), Field::toGenericString);
        Stream.of(type.getDeclaredClasses())
                .filter(nested -> Modifier.isPublic(nested.getModifiers()))
                .forEach(FrozenApiTest::describe);
    }

    private static <M extends Member> void describe(M[] members, Function<M, String> signature) {
        for (M member : members) {
            Class<?> owner = member.getDeclaringClass();
            if ((member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0) {
                add(owner, signature.apply(member).replace(" " + owner.getName() + ".", " "));
            }
        }
    }

    private static void add(Class<?> owner, String text) {
        OFFERED.add((owner.getName() + ": " + text).replaceAll("(dev\\.jnbe|java[.a-z]+)\\.(?=[A-Z])|public ", ""));
    }

    private static List<String> without(List<String> lines, List<String> removed) {
        List<String> rest = new ArrayList<>(lines);
        rest.removeAll(removed);
        return rest;
    }

    @Test
    void theApiIsWhatIsListed() throws IOException {
        List<String> listed = Files.readAllLines(LIST);
        List<String> offered = List.copyOf(OFFERED);
        assertEquals(List.of(), without(listed, offered), "These are released, and must stay");
        assertEquals(List.of(), without(offered, listed), "If these are to stay for good, add them to " + LIST);
    }

    @Test
    void noSignatureNamesAnInternalType() {
        assertEquals(
                List.of(),
                OFFERED.stream().filter(line -> line.contains("dev.jnbe.")).toList());
    }
}
