package dev.jnbe.compiler.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.term.Flat;
import dev.jnbe.runtime.term.FlatBuilder;
import dev.jnbe.runtime.term.Ints;
import dev.jnbe.runtime.term.Item;
import dev.jnbe.runtime.text.Place;
import dev.jnbe.runtime.text.Refusal;
import dev.jnbe.runtime.text.Source;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads a closed term of the binary λ-calculus, without recursion: {@code 00} and a body, {@code 01} and two terms, or
 * n ones and a zero for the variable of the n-th λ outwards.
 */
public abstract class BinaryParser {
    private static final int END = -1;

    /** The number of bits that have been read. */
    long position;

    private BinaryParser() {}

    /** The bits are characters, with any white space. */
    public static Item.Encoded spelled(Source source) {
        return new Spelled(source).query();
    }

    /** The bits fill bytes, the highest first. */
    public static Item.Encoded packed(String name, byte[] bytes) {
        return new Packed(name, bytes).query();
    }

    /** The next bit, or {@link #END}. */
    abstract int read();

    /** Where the next bit is. */
    abstract int offset();

    abstract Place place(int offset);

    abstract ByteBuffer rest();

    final Item.Encoded query() {
        Place start = place(offset());
        FlatBuilder term = new FlatBuilder();
        List<String> names = new ArrayList<>();
        // For each term that is yet to be read, the number of λs around it.
        Ints pending = new Ints();
        pending.add(0);
        while (!pending.isEmpty()) {
            Run.poll();
            int depth = pending.pop();
            long first = position;
            int offset = offset();
            long ones = 0;
            while (next() == 1) {
                ones++;
            }
            if (ones > depth) {
                throw new Refusal(
                        place(offset),
                        "the term is open: the variable at bit " + first + " has index " + ones + ", but stands under "
                                + depth + (depth == 1 ? " λ" : " λs"));
            } else if (ones > 0) {
                term.add(Flat.VARIABLE, depth - (int) ones);
            } else if (next() == 1) {
                term.apply();
                pending.add(depth);
                pending.add(depth);
            } else {
                if (depth == names.size()) {
                    names.add("x" + depth);
                }
                term.bind(Flat.LAMBDA, names.get(depth));
                pending.add(depth + 1);
            }
        }
        return new Item.Encoded(term.build(), rest().asReadOnlyBuffer(), start);
    }

    private int next() {
        int bit = read();
        if (bit == END) {
            throw new Refusal(place(offset()), "the term is truncated: the file ends at bit " + position);
        }
        position++;
        return bit;
    }

    private static final class Spelled extends BinaryParser {
        private final Source source;
        private final String text;

        /** Just after the last bit that was read. */
        private int at;

        Spelled(Source source) {
            this.source = source;
            this.text = source.text();
        }

        private int afterSpace() {
            int next = at;
            while (next < text.length() && Characters.isSpace(text.charAt(next))) {
                next++;
            }
            return next;
        }

        @Override
        int read() {
            int next = afterSpace();
            if (next == text.length()) {
                return END;
            }
            if (!isBit(text.charAt(next))) {
                throw new Refusal(
                        place(next),
                        "expected `0` or `1` at bit " + position + "; a file of packed bits is named .blc8 or .Blc");
            }
            at = next + 1;
            return text.charAt(next) - '0';
        }

        private static boolean isBit(char character) {
            return character == '0' || character == '1';
        }

        @Override
        int offset() {
            int next = afterSpace();
            return next < text.length() ? next : at;
        }

        @Override
        Place place(int offset) {
            return source.at(offset);
        }

        /** White space among bits is layout, such as the last line end, but in any other text it is data. */
        @Override
        ByteBuffer rest() {
            StringBuilder bits = new StringBuilder();
            for (int i = at; i < text.length(); i++) {
                if (isBit(text.charAt(i))) {
                    bits.append(text.charAt(i));
                } else if (!Characters.isSpace(text.charAt(i))) {
                    return ByteBuffer.wrap(text.substring(at).getBytes(UTF_8));
                }
            }
            return ByteBuffer.wrap(bits.toString().getBytes(UTF_8));
        }
    }

    private static final class Packed extends BinaryParser {
        private final String name;
        private final byte[] bytes;

        Packed(String name, byte[] bytes) {
            this.name = name;
            this.bytes = bytes;
        }

        @Override
        int read() {
            return offset() == bytes.length ? END : bytes[offset()] >> (Byte.SIZE - 1 - position % Byte.SIZE) & 1;
        }

        @Override
        int offset() {
            return (int) (position / Byte.SIZE);
        }

        @Override
        Place place(int offset) {
            return Place.file(name);
        }

        @Override
        ByteBuffer rest() {
            return ByteBuffer.wrap(bytes).position((int) ((position + Byte.SIZE - 1) / Byte.SIZE));
        }
    }
}
