package dev.jnbe.dedukti.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The words of a file. They are found by their bytes, so that one that is met again costs no allocation. */
final class Words {
    static final int UNQUALIFIED = -1;

    private @Nullable Word[] buckets = new Word[1 << 10];
    private int count;

    Words() {
        for (Token token : Token.values()) {
            if (token.isReserved()) {
                byte[] spelling = token.text.getBytes(UTF_8);
                add(new Word(spelling, hash(spelling, 0, spelling.length), token, "", token.text));
            }
        }
    }

    /** {@code dot} is the place of the dot after the module, or {@link #UNQUALIFIED}. */
    Word find(byte[] bytes, int start, int dot, int end) {
        int hash = hash(bytes, start, end);
        for (Word word = buckets[hash & (buckets.length - 1)]; word != null; word = word.next) {
            if (word.hash == hash && Arrays.equals(word.spelling, 0, word.spelling.length, bytes, start, end)) {
                return word;
            }
        }
        byte[] spelling = Arrays.copyOfRange(bytes, start, end);
        return add(
                dot == UNQUALIFIED
                        ? new Word(spelling, hash, Token.NAME, "", decode(bytes, start, end))
                        : new Word(
                                spelling,
                                hash,
                                Token.QUALIFIED_NAME,
                                unquoted(decode(bytes, start, dot)),
                                decode(bytes, dot + 1, end)));
    }

    static String unquoted(String name) {
        return name.startsWith("{|") ? name.substring(2, name.length() - 2) : name;
    }

    /** Strictly, or two names could become one. */
    private static String decode(byte[] bytes, int start, int end) {
        if (bytes[start] != '{') {
            return new String(bytes, start, end - start, UTF_8);
        }
        try {
            return UTF_8.newDecoder()
                    .decode(ByteBuffer.wrap(bytes, start, end - start))
                    .toString();
        } catch (CharacterCodingException malformed) {
            throw new Refusal(start, "this name is not valid UTF-8");
        }
    }

    private static int hash(byte[] bytes, int start, int end) {
        int hash = 0;
        for (int i = start; i < end; i++) {
            hash = 131 * hash + bytes[i];
        }
        return hash ^ (hash >>> 15);
    }

    private Word add(Word word) {
        if (++count > buckets.length) {
            @Nullable Word[] old = buckets;
            buckets = new Word[4 * old.length];
            for (Word chain : old) {
                while (chain != null) {
                    Word rest = chain.next;
                    link(chain);
                    chain = rest;
                }
            }
        }
        link(word);
        return word;
    }

    private void link(Word word) {
        int bucket = word.hash & (buckets.length - 1);
        word.next = buckets[bucket];
        buckets[bucket] = word;
    }
}
