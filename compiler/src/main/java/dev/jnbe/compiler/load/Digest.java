package dev.jnbe.compiler.load;

/** A 64-bit FNV-1a hash of texts. It tells sources apart; it is no defence against forgery. */
public final class Digest {
    private long hash = 0xcbf29ce484222325L;

    public Digest add(String text) {
        for (int i = 0; i <= text.length(); i++) {
            hash = (hash ^ (i < text.length() ? text.charAt(i) : 0x10000)) * 0x100000001b3L;
        }
        return this;
    }

    public String hex() {
        return Long.toHexString(hash);
    }
}
