package dev.jnbe.runtime.jar;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.Collections;
import org.jspecify.annotations.Nullable;

/** The files of a class path. */
final class Resources implements IndexReader.Contents {
    private final ClassLoader loader;

    Resources(ClassLoader loader) {
        this.loader = loader;
    }

    byte @Nullable [] first(String path) throws IOException {
        try (InputStream in = loader.getResourceAsStream(path)) {
            return in == null ? null : in.readAllBytes();
        }
    }

    /** Jars that import one source all hold its classes, and different releases of the compiler make different ones. */
    @Override
    public byte @Nullable [] read(String path, int checksum) throws IOException {
        byte[] bytes = first(path);
        if (bytes == null || JarFormat.checksum(bytes, bytes.length) == checksum) {
            return bytes;
        }
        for (URL copy : Collections.list(loader.getResources(path))) {
            try (InputStream in = copy.openStream()) {
                byte[] other = in.readAllBytes();
                if (JarFormat.checksum(other, other.length) == checksum) {
                    return other;
                }
            }
        }
        return bytes;
    }
}
