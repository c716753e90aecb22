package dev.jnbe.maven;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Hashes all that a rule set may be made from: the compiler, the source, and the files that it can reach. Parsing would
 * cost as much as compiling, so this errs on the safe side: whatever stands in quotes may be an import, and a .rec file
 * may include any other in the folders where those are looked for.
 */
final class Inputs {
    private static final Pattern QUOTED = Pattern.compile("[\"“”]([^\"“”\r\n]+)(?=[\"“”])");
    private static final List<String> REC_FOLDERS = List.of(".", "lib", "../REC-LIB");

    private Inputs() {}

    static String hash(Path source) throws IOException {
        MessageDigest digest = sha256();
        addCompiler(digest);
        Set<Path> seen = new HashSet<>();
        Deque<Path> waiting = new ArrayDeque<>(List.of(source.toAbsolutePath()));
        while (!waiting.isEmpty()) {
            Path spelled = waiting.remove();
            if (!Files.isRegularFile(spelled) || !Files.isReadable(spelled)) {
                continue;
            }
            Path file = spelled.resolveSibling(".").toRealPath().resolve(spelled.getFileName());
            if (seen.add(file)) {
                byte[] bytes = Files.readAllBytes(file);
                digest.update((file + "\0" + bytes.length + "\0").getBytes(UTF_8));
                digest.update(bytes);
                waiting.add(file.toRealPath());
                if (!hasExtension(file, ".jar")) {
                    waiting.addAll(reachable(file, source, bytes));
                }
            }
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    private static List<Path> reachable(Path file, Path source, byte[] bytes) throws IOException {
        boolean rec = hasExtension(file, ".rec");
        List<Path> folders = new ArrayList<>();
        for (String folder : rec ? REC_FOLDERS : List.of(".")) {
            folders.add(file.resolveSibling(folder));
            if (rec) {
                folders.add(source.toAbsolutePath().resolveSibling(folder));
            }
        }
        List<Path> found = new ArrayList<>();
        // UTF-8 never uses the bytes of UTF-16's byte-order mark.
        String text = new String(bytes, bytes.length > 0 && (bytes[0] & 0xFE) == 0xFE ? UTF_16 : UTF_8);
        for (Matcher quoted = QUOTED.matcher(text); quoted.find(); ) {
            try {
                folders.forEach(folder -> found.add(folder.resolve(quoted.group(1))));
            } catch (InvalidPathException ignored) {
                // Then it is no import.
            }
        }
        for (Path folder : folders) {
            if (rec && Files.isDirectory(folder)) {
                try (Stream<Path> siblings = Files.list(folder)) {
                    siblings.filter(sibling -> hasExtension(sibling, ".rec"))
                            .sorted()
                            .forEach(found::add);
                }
            }
        }
        return found;
    }

    private static boolean hasExtension(Path file, String extension) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(extension);
    }

    /** Maven's loader for a plugin has the plugin's jar and those of its dependencies. */
    private static void addCompiler(MessageDigest digest) throws IOException {
        if (Inputs.class.getClassLoader() instanceof URLClassLoader loader) {
            for (URL jar : loader.getURLs()) {
                try (InputStream in = jar.openStream()) {
                    digest.update(in.readAllBytes());
                }
            }
        }
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
