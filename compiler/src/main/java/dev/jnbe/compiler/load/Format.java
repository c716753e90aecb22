package dev.jnbe.compiler.load;

/** What a file holds, by its name. */
enum Format {
    LAM,
    REC,
    JAR,
    SPELLED_BITS,
    PACKED_BITS;

    static Format of(String name) {
        if (name.endsWith(".Blc") || hasExtension(name, ".blc8")) {
            return PACKED_BITS;
        } else if (hasExtension(name, ".blc")) {
            return SPELLED_BITS;
        }
        return hasExtension(name, ".jar") ? JAR : hasExtension(name, ".rec") ? REC : LAM;
    }

    private static boolean hasExtension(String name, String extension) {
        return name.regionMatches(true, name.length() - extension.length(), extension, 0, extension.length());
    }
}
