package dev.jnbe.runtime.spi;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.jnbe.runtime.text.Decoder;
import dev.jnbe.runtime.text.Place;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A source to compile: a file to read, or characters or bytes that are at hand. */
public final class Text {
    /** What it does to the sources before it. */
    public enum Effect {
        ADDS,
        /** Its declarations replace those of the same names. */
        REPLACES,
        /** Its rules also replace those of the same left sides. */
        REVISES,
        /** It declares nothing, and takes out the rules that it repeats. */
        RETRACTS
    }

    private final String name;
    private final @Nullable Path path;
    private final @Nullable String content;
    private final Effect effect;

    /** Those that were given, or that came from a pipe: compiling may start again, and a pipe cannot. */
    private volatile byte @Nullable [] bytes;

    public Text(String name, @Nullable Path path, @Nullable String content, boolean replacing) {
        this(name, path, content, null, replacing ? Effect.REPLACES : Effect.ADDS);
    }

    /** Takes the bytes over. */
    public Text(String name, byte[] bytes) {
        this(name, null, null, bytes, Effect.ADDS);
    }

    private Text(String name, @Nullable Path path, @Nullable String content, byte @Nullable [] bytes, Effect effect) {
        this.name = name;
        this.path = path;
        this.content = content;
        this.bytes = bytes;
        this.effect = effect;
    }

    public static Text of(Path file) {
        return new Text(file.toString(), file, null, false);
    }

    public String name() {
        return name;
    }

    public @Nullable Path path() {
        return path;
    }

    public Effect effect() {
        return effect;
    }

    public Text with(Effect other) {
        return new Text(name, path, content, bytes, other);
    }

    /** A failure to read a file is reported at the place that asks for it. */
    public byte[] bytes(Place askedAt) {
        byte[] known = bytes;
        if (known != null || path == null) {
            return known != null ? known : requireNonNull(content).getBytes(UTF_8);
        }
        byte[] read = Decoder.read(path, askedAt);
        if (!Files.isRegularFile(path)) {
            bytes = read;
        }
        return read;
    }

    public String characters(Place askedAt) {
        return content != null ? content : Decoder.decode(bytes(askedAt));
    }
}
