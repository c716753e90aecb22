package dev.jnbe.cli.args;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ParsersTest {
    private static final List<String> PIECES = List.of(
            "a.lam",
            "b.rec",
            "-",
            "@c",
            "run",
            "-e x",
            "-e -1",
            "-e --time",
            "-e run",
            "-o a.jar",
            "-I .",
            "--eta",
            "--time",
            "--explain",
            "--trace",
            "--trace=f",
            "--fuel 5",
            "--fuel=x",
            "--timeout=0.5",
            "--names levels",
            "--print=size",
            "--opaque f",
            "--opaque=g",
            "--stage core",
            "--strategy strict");

    @Test
    void thePlainParserAgreesWithTheFullOneWheneverItAnswers() {
        Random random = new Random(1);
        int answered = 0;
        for (int i = 0; i < 400; i++) {
            List<String> words = new ArrayList<>();
            if (random.nextBoolean()) {
                words.add(Command.values()[random.nextInt(Command.values().length)].word());
            }
            random.ints(1 + random.nextInt(4), 0, PIECES.size())
                    .forEach(piece -> words.addAll(List.of(PIECES.get(piece).split(" "))));
            String plain = describe(() -> PlainParser.parse(words));
            if (plain != null) {
                answered++;
                assertEquals(describe(() -> FullParser.parse(words, new StringBuilder())), plain, words.toString());
            }
        }
        assertTrue(answered > 100);
    }

    private static String describe(Supplier<Arguments> parser) {
        try {
            Arguments parsed = parser.get();
            return parsed == null
                    ? null
                    : parsed.command() + " " + parsed.files() + " "
                            + Stream.of(Option.values())
                                    .filter(parsed::has)
                                    .map(option -> option + (option.takesValue() ? "=" + parsed.values(option) : ""))
                                    .toList();
        } catch (UsageException refused) {
            return refused.getMessage();
        }
    }
}
