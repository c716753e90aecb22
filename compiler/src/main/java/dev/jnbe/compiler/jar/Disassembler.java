package dev.jnbe.compiler.jar;

import dev.jnbe.runtime.control.Run;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Collection;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.util.TraceClassVisitor;

/** Shows class files as text. */
public final class Disassembler {
    private Disassembler() {}

    public static void print(Collection<byte[]> classes, StringBuilder out) {
        for (byte[] bytes : classes) {
            Run.poll();
            StringWriter text = new StringWriter();
            new ClassReader(bytes).accept(new TraceClassVisitor(new PrintWriter(text)), ClassReader.SKIP_FRAMES);
            out.append(text.getBuffer()).append('\n');
        }
    }
}
