package dev.jnbe.lean;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What is released stays for good, so every change to the public API has to be made in a written list too. */
class FrozenApiTest {
    private static final Path LIST = Path.of("src/test/resources/dev/jnbe/lean/public-api.txt");

    private static Stream<String> describe(Class<?> type) {
        Stream<String> own = Stream.of(
                        Stream.of(type.toGenericString()),
                        Stream.of(type.getDeclaredConstructors()).map(Constructor::toGenericString),
                        Stream.of(type.getDeclaredMethods()).map(Method::toGenericString),
                        Stream.of(type.getDeclaredFields()).map(Field::toGenericString))
                .flatMap(lines -> lines)
                .filter(line -> line.startsWith("public ") || line.startsWith("protected "))
                .map(line -> type.getSimpleName() + ": " + line.replace(" " + type.getName() + ".", " "))
                .map(line -> line.replaceAll("(dev\\.jnbe(\\.lean)?|java[.a-z]+)\\.(?=[A-Z])|public ", ""));
        return Stream.concat(own, describe(Stream.of(type.getDeclaredClasses())));
    }

    private static Stream<String> describe(Stream<Class<?>> types) {
        return types.filter(type -> type != null && Modifier.isPublic(type.getModifiers()))
                .flatMap(FrozenApiTest::describe);
    }

    @Test
    void theApiIsWhatIsListed() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("src/main/java/dev/jnbe/lean"))) {
            Stream<Class<?>> types = files.map(
                            file -> file.getFileName().toString().replace(".java", ""))
                    .map(name -> Class.forName(Checker.class.getModule(), "dev.jnbe.lean." + name));
            List<String> offered = describe(types).sorted().toList();
            if (System.getProperty("record") != null) {
                Files.write(LIST, offered);
            }
            assertEquals(Files.readAllLines(LIST), offered, "What is listed must stay, and what is new must be listed");
        }
    }
}
