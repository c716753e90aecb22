package dev.jnbe.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.stream.Stream;

/**
 * Writes a hash of the distribution's jars during the build. The launcher names its class archive by it, since the JVM
 * knows a jar only by its size and its date, and every build has the same date.
 */
public final class Fingerprint {
    private static final int BYTES = 8;

    private Fingerprint() {}

    /** Takes the file to write, and then the files and directories to hash. */
    public static void main(String[] paths) throws IOException, NoSuchAlgorithmException {
        MessageDigest digest = MessageDigest.getInstance("SHA-256");
        for (int i = 1; i < paths.length; i++) {
            try (Stream<Path> files = Files.walk(Path.of(paths[i]))) {
                for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                    digest.update(Files.readAllBytes(file));
                }
            }
        }
        Files.writeString(Path.of(paths[0]), HexFormat.of().formatHex(digest.digest(), 0, BYTES) + "\n");
    }
}
