package dev.jnbe.bench.peers;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Map;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;

/**
 * What a system has computed.
 *
 * @param size the number of names and binders in all results; an assertion that holds adds none
 * @param digest a checksum of those names in order, if they were printed
 */
record Answer(long size, OptionalLong digest) {
    private static final Pattern NAME = Pattern.compile("[^\\s(),]+");

    /** From lines of sizes, as {@code --print size} writes them. */
    static Answer ofSizes(String output) {
        return new Answer(
                output.lines().map(String::strip).mapToLong(Long::parseLong).sum(), OptionalLong.empty());
    }

    /** From first-order terms. Each name has one arity, so the brackets say nothing more. */
    static Answer ofTerms(String output, Map<String, String> originalNames) {
        CRC32 digest = new CRC32();
        long size = 0;
        for (Matcher name = NAME.matcher(output); name.find(); size++) {
            digest.update(originalNames.getOrDefault(name.group(), name.group()).getBytes(UTF_8));
            digest.update(' ');
        }
        return new Answer(size, OptionalLong.of(digest.getValue()));
    }

    boolean agreesWith(Answer other) {
        return size == other.size && (digest.isEmpty() || other.digest.isEmpty() || digest.equals(other.digest));
    }

    String spelled() {
        return "size " + size + (digest.isEmpty() ? "" : ", checksum " + Long.toHexString(digest.getAsLong()));
    }
}
