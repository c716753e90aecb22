package dev.jnbe.runtime.jar;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jnbe.runtime.link.Heading;
import dev.jnbe.runtime.link.Link;
import dev.jnbe.runtime.term.Flat;
import dev.jnbe.runtime.term.Head;
import dev.jnbe.runtime.term.Scalar;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Writes the index of a jar. {@link IndexReader} is its mirror. */
public final class IndexWriter {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    private IndexWriter() {}

    public static byte[] write(List<StoredUnit> units) {
        IndexWriter writer = new IndexWriter();
        writer.number(JarFormat.MAGIC);
        writer.number(JarFormat.VERSION);
        writer.number(units.size());
        for (StoredUnit unit : units) {
            writer.unit(unit);
        }
        writer.number(JarFormat.checksum(writer.out.toByteArray(), writer.out.size()));
        return writer.out.toByteArray();
    }

    private void unit(StoredUnit unit) {
        text(unit.identity().name());
        texts(unit.identity().files());
        texts(unit.identity().digests());
        text(unit.identity().operators());
        number(unit.headings().size());
        for (int i = 0; i < unit.headings().size(); i++) {
            Heading heading = unit.headings().get(i);
            text(heading.name());
            out.write(heading.kind().ordinal());
            number(heading.arity());
            number(heading.tag());
            out.write((heading.builtin() ? JarFormat.BUILTIN : 0)
                    | (heading.counted() ? JarFormat.COUNTED : 0)
                    | (heading.laws().ordinal() << JarFormat.LAWS_SHIFT));
            text(heading.binders());
            number(unit.strictParameters().get(i));
        }
        number(unit.links().size());
        for (Link link : unit.links()) {
            out.write(link.kind().ordinal());
            term(link.term());
        }
        number(unit.notes().size());
        for (Map.Entry<String, String> note : new TreeMap<>(unit.notes()).entrySet()) {
            text(note.getKey());
            text(note.getValue());
        }
        number(unit.classes().size());
        for (Map.Entry<String, byte[]> entry : unit.classes().entrySet()) {
            text(entry.getKey());
            number(JarFormat.checksum(entry.getValue(), entry.getValue().length));
        }
    }

    private void term(Flat term) {
        number(term.length());
        for (int position = 0; position < term.length(); position++) {
            number(term.word(position));
        }
        number(term.heads().size());
        for (Head head : term.heads()) {
            text(head.name());
            out.write(head.builtin() ? 1 : 0);
        }
        texts(term.names());
        number(term.scalars().size());
        for (Scalar scalar : term.scalars()) {
            // No integer has no bytes, so that marks a string.
            bytes(scalar.isString() ? new byte[0] : scalar.integer().toByteArray());
            if (scalar.isString()) {
                text(scalar.string());
            }
        }
    }

    private void texts(List<String> texts) {
        number(texts.size());
        for (String text : texts) {
            text(text);
        }
    }

    private void text(String text) {
        bytes(text.getBytes(UTF_8));
    }

    private void bytes(byte[] bytes) {
        number(bytes.length);
        out.writeBytes(bytes);
    }

    private void number(int number) {
        for (int shift = Integer.SIZE - Byte.SIZE; shift >= 0; shift -= Byte.SIZE) {
            out.write(number >>> shift);
        }
    }
}
