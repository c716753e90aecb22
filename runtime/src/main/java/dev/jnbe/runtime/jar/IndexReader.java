package dev.jnbe.runtime.jar;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.link.Heading;
import dev.jnbe.runtime.link.Identity;
import dev.jnbe.runtime.link.Link;
import dev.jnbe.runtime.term.Flat;
import dev.jnbe.runtime.term.Head;
import dev.jnbe.runtime.term.Ints;
import dev.jnbe.runtime.term.Laws;
import dev.jnbe.runtime.term.Scalar;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the index of a jar, and checks it and the classes against their checksums. */
final class IndexReader {
    /** The files of a jar, by path. */
    interface Contents {
        /** Of several files with this path, one that has the checksum; failing that, any. */
        byte @Nullable [] read(String path, int checksum) throws IOException;
    }

    private static final int HEADER_AND_CHECKSUM = 4 * Integer.BYTES;
    private static final Heading.Kind[] HEADING_KINDS = Heading.Kind.values();
    private static final Laws[] LAWS = Laws.values();
    private static final Link.Kind[] LINK_KINDS = Link.Kind.values();

    private final ByteBuffer in;
    private final Contents contents;

    private IndexReader(byte[] index, Contents contents) {
        this.in = ByteBuffer.wrap(index);
        this.contents = contents;
    }

    /** The message of the exception says what is wrong with the jar. */
    static List<StoredUnit> read(byte[] index, Contents contents) throws IOException {
        IndexReader reader = new IndexReader(index, contents);
        ByteBuffer in = reader.in;
        if (index.length < HEADER_AND_CHECKSUM || in.getInt() != JarFormat.MAGIC) {
            throw JarReader.damaged("its index is not one");
        }
        int end = index.length - Integer.BYTES;
        if (in.getInt(end) != JarFormat.checksum(index, end)) {
            throw JarReader.damaged("its index fails its checksum");
        }
        int version = in.getInt();
        if (version > JarFormat.VERSION) {
            throw new IOException("it has format version " + version + ", which is newer than this jnbe's "
                    + JarFormat.VERSION + "; upgrade jnbe, or compile its source again");
        }
        List<StoredUnit> units = new ArrayList<>();
        try {
            for (int count = in.getInt(); count > 0; count--) {
                units.add(reader.unit());
            }
        } catch (BufferUnderflowException | IndexOutOfBoundsException | IllegalArgumentException malformed) {
            throw JarReader.damaged("its index is malformed");
        }
        return Spares.marked(units);
    }

    private StoredUnit unit() throws IOException {
        Identity identity = new Identity(text(), texts(), texts(), text());
        List<Heading> headings = new ArrayList<>();
        List<Integer> strictParameters = new ArrayList<>();
        for (int count = in.getInt(); count > 0; count--) {
            headings.add(heading());
            strictParameters.add(in.getInt());
        }
        List<Link> links = new ArrayList<>();
        for (int count = in.getInt(); count > 0; count--) {
            links.add(new Link(LINK_KINDS[in.get()], term()));
        }
        Map<String, String> notes = new HashMap<>();
        for (int count = in.getInt(); count > 0; count--) {
            notes.put(text(), text());
        }
        Map<String, byte[]> classes = new LinkedHashMap<>();
        for (int count = in.getInt(); count > 0; count--) {
            Run.poll();
            String name = text();
            int checksum = in.getInt();
            byte[] bytes = contents.read(JarFormat.classPath(identity.name(), name), checksum);
            if (bytes == null || JarFormat.checksum(bytes, bytes.length) != checksum) {
                throw JarReader.damaged("its class " + name + (bytes == null ? " is missing" : " has been changed"));
            }
            classes.put(name, bytes);
        }
        return new StoredUnit(identity, headings, strictParameters, links, notes, classes);
    }

    private Heading heading() {
        String name = text();
        Heading.Kind kind = HEADING_KINDS[in.get()];
        int arity = in.getInt();
        int tag = in.getInt();
        int flags = in.get();
        return new Heading(
                name,
                kind,
                arity,
                tag,
                (flags & JarFormat.BUILTIN) != 0,
                text(),
                (flags & JarFormat.COUNTED) != 0,
                LAWS[flags >> JarFormat.LAWS_SHIFT]);
    }

    private Flat term() {
        Ints code = new Ints();
        for (int count = in.getInt(); count > 0; count--) {
            code.add(in.getInt());
        }
        List<Head> heads = new ArrayList<>();
        for (int count = in.getInt(); count > 0; count--) {
            heads.add(new Head(text(), in.get() != 0));
        }
        List<String> names = texts();
        List<Scalar> scalars = new ArrayList<>();
        for (int count = in.getInt(); count > 0; count--) {
            int length = in.getInt();
            scalars.add(length == 0 ? Scalar.of(text()) : Scalar.of(new BigInteger(in.array(), skip(length), length)));
        }
        return new Flat(code, heads, names, scalars);
    }

    private List<String> texts() {
        List<String> texts = new ArrayList<>();
        for (int count = in.getInt(); count > 0; count--) {
            texts.add(text());
        }
        return texts;
    }

    private String text() {
        int length = in.getInt();
        return new String(in.array(), skip(length), length, UTF_8);
    }

    /** Returns where the skipped bytes start. */
    private int skip(int length) {
        int start = in.position();
        in.position(start + length);
        return start;
    }
}
