package dev.jnbe;

import static java.util.Objects.requireNonNull;

import dev.jnbe.runtime.jar.JarFormat;
import dev.jnbe.runtime.spi.Text;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A source to compile. Its name says what it is: {@code .rec} for the Rewrite Engines Competition's format, {@code .jar}
 * for a compiled rule set, {@code .blc}, {@code .blc8} or {@code .Blc} for a term of the binary λ-calculus, and anything
 * else for the {@code .lam} language.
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
        return new Input(Text.of(file));
    }

    /**
     * {@return a text, whose imports are relative to the working directory}
     *
     * @param name what messages call it
     * @param text the source
     */
    public static Input of(String name, String text) {
        return new Input(new Text(requireNonNull(name), null, requireNonNull(text), false));
    }

    /**
     * {@return the content of a file, whose imports are relative to the working directory}
     *
     * @param name what messages call it
     * @param bytes what the file would hold; a text is in UTF-8, or in UTF-16 after a byte-order mark
     */
    public static Input of(String name, byte[] bytes) {
        return new Input(new Text(requireNonNull(name), bytes.clone()));
    }

    /**
     * {@return this source, with declarations that replace those of the same names in the sources before it} All code
     * then uses the new ones. A function's rules stay and its signature goes; what is in a jar cannot be replaced.
     *
     * @see JnbeCompiler#compile(List)
     */
    public Input replacing() {
        return new Input(text.with(Text.Effect.REPLACES));
    }

    /**
     * {@return this source, which is {@linkplain #replacing replacing}, and whose rules replace earlier ones too} A rule
     * replaces the one that has its left side, up to the names of variables, and has its conditions or else none. The
     * rule of a text takes the old one's place in the order. A file keeps its own order, and replaces only rules of texts.
     */
    public Input revising() {
        return new Input(text.with(Text.Effect.REVISES));
    }

    /**
     * {@return a source that declares nothing, and takes the rules that this one has out of the sources before it} Left
     * sides and conditions are compared, up to the names of variables; the conditions may be left out if only one rule
     * has that left side. A rule that is not found gives one of the {@linkplain Program#warnings warnings}.
     */
    public Input retracting() {
        return new Input(text.with(Text.Effect.RETRACTS));
    }

    /** {@return its name} */
    @Override
    public String toString() {
        return text.name();
    }

    String programName() {
        return JarFormat.programName(text.name());
    }

    static List<Text> texts(List<Input> inputs) {
        List<Text> texts = new ArrayList<>();
        for (Input input : inputs) {
            texts.add(input.text);
        }
        return texts;
    }
}
