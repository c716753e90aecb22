package example.checker;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.jnbe.JnbeException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Checks the items of some files in order, and says of each whether it is accepted. */
public final class Main {
    private Main() {}

    public static void main(String[] files) throws IOException {
        if (files.length == 0 || !Stream.of(files).map(Path::of).allMatch(Files::isRegularFile)) {
            System.err.println("usage: java -jar type-checker.jar FILE.tt...");
            System.exit(2);
        }
        Checker checker = new Checker();
        Item.split(resource("primitives.tt")).forEach(text -> checker.add(Item.parse(text)));
        boolean accepted = true;
        for (String file : files) {
            for (String text : Item.split(new String(Files.readAllBytes(Path.of(file)), UTF_8))) {
                String name = text.replaceFirst("^instance\\s+(?!:)", "").split("[\\s:]", 2)[0];
                try {
                    checker.add(Item.parse(text));
                    System.out.println(name + ": ok");
                } catch (TypeError | JnbeException refusal) {
                    System.out.println(name + ": " + refusal.getMessage());
                    accepted = false;
                }
            }
        }
        System.exit(accepted ? 0 : 1);
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = requireNonNull(Main.class.getResourceAsStream(name))) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }
}
