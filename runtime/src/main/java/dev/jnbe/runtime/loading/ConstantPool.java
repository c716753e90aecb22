package dev.jnbe.runtime.loading;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Reads which classes a generated class refers to. */
final class ConstantPool {
    private static final int COUNT_OFFSET = 8;
    private static final int UTF8 = 1;
    private static final int LONG = 5;
    private static final int CLASS = 7;
    private static final int STRING = 8;

    private ConstantPool() {}

    /** In the order of their first use. Generated code has no doubles, and no dynamic constants or calls. */
    static List<String> classNames(byte[] classFile) {
        ByteBuffer in = ByteBuffer.wrap(classFile).position(COUNT_OFFSET);
        int[] offsets = new int[in.getChar()];
        for (int entry = 1; entry < offsets.length; entry++) {
            offsets[entry] = in.position();
            int kind = in.get();
            int size = kind == UTF8 ? in.getChar() : kind == LONG ? 8 : kind == CLASS || kind == STRING ? 2 : 4;
            in.position(in.position() + size);
            entry += kind == LONG ? 1 : 0;
        }
        List<String> names = new ArrayList<>();
        for (int offset : offsets) {
            if (classFile[offset] == CLASS) {
                int text = offsets[in.getChar(offset + 1)];
                names.add(new String(classFile, text + 3, in.getChar(text + 1), StandardCharsets.UTF_8)
                        .replace('/', '.'));
            }
        }
        return names;
    }
}
