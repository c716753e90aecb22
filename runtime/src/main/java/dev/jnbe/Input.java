package dev.jnbe;

import static java.util.Objects.requireNonNull;

import dev.jnbe.runtime.spi.Text;
import dev.jnbe.runtime.text.Decoder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A source to compile. Its name says what it is: {@code .rec} for the Rewrite Engines Competition's format, {@code .jar}
 * for a compiled rule set, and anything else for the {@code .lam} language.
 */
public final class Input {
    final Text text;

    private Input(Text text) {
        this.text = text;
    }

    /**
     * {@return a file, which is read when it is compiled}
     *
     * @param file a source or a jar
     */
    public static Input of(Path file) {
        return new Input(new Text(file.toString(), file, null));
    }

    /**
     * {@return a text, whose imports are relative to the working directory}
     *
     * @param name what messages call it
     * @param text the source
     */
    public static Input of(String name, String text) {
        return new Input(new Text(requireNonNull(name), null, requireNonNull(text)));
    }

    /**
     * {@return a text that is decoded as a file would be}
     *
     * @param name what messages call it
     * @param bytes the source in UTF-8, or in UTF-16 after a byte-order mark
     */
    public static Input of(String name, byte[] bytes) {
        return of(name, Decoder.decode(bytes));
    }

    /** {@return its name} */
    @Override
    public String toString() {
        return text.name();
    }

    static List<Text> texts(List<Input> inputs) {
        List<Text> texts = new ArrayList<>();
        for (Input input : inputs) {
            texts.add(input.text);
        }
        return texts;
    }
}
