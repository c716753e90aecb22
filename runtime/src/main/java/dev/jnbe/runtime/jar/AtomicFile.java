package dev.jnbe.runtime.jar;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;

/** Replaces a file all at once, or leaves it alone. */
public final class AtomicFile {
    private AtomicFile() {}

    public static void write(Path file, byte[] bytes) throws IOException {
        Path target = Files.isSymbolicLink(file) && Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
        if (Files.exists(target) && !Files.isRegularFile(target)) {
            throw new IOException(file + (Files.isDirectory(target) ? " is a directory" : " is not a regular file"));
        }
        Path directory = requireNonNull(target.getParent());
        // Some JDKs refuse to "create" a directory that is a symbolic link.
        if (!Files.isDirectory(directory)) {
            try {
                Files.createDirectories(directory);
            } catch (FileAlreadyExistsException inTheWay) {
                throw new IOException(inTheWay.getFile() + " is not a directory", inTheWay);
            }
        }
        // Not createTempFile, whose permissions would let only the owner read the result.
        Path draft = target.resolveSibling(".jnbe-" + UUID.randomUUID() + ".tmp");
        try {
            Files.write(draft, bytes, StandardOpenOption.CREATE_NEW, StandardOpenOption.SYNC);
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
