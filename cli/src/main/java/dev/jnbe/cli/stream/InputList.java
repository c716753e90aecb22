package dev.jnbe.cli.stream;

import dev.jnbe.Term;
import dev.jnbe.Value;
import dev.jnbe.Workspace;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.function.Supplier;

/** Makes a lazy list of the input, a piece at a time. It holds no cell, so what has been consumed is freed. */
final class InputList implements Supplier<Value> {
    private static final int PIECE = 1 << 12;

    private final Workspace<?> workspace;
    private final InputStream in;
    private final Outlet outlet;
    private final byte[] piece = new byte[PIECE];
    private final Value cons;
    private final Value nil;

    /** For each byte. */
    private final Value[] elements = new Value[256];

    InputList(Workspace<?> workspace, Element element, InputStream in, Outlet outlet) {
        this.workspace = workspace;
        this.in = in;
        this.outlet = outlet;
        this.cons = function(Term.name("z").apply(Term.name("head"), Term.name("tail")), "head", "tail", "z");
        this.nil = function(Term.name("y"), "x", "y");
        Value[] bits = {function(Term.name("x"), "x", "y"), nil};
        if (element == Element.BYTE) {
            spellBytes(bits, nil, 0, 0);
        } else {
            for (int i = 0; i < elements.length; i++) {
                elements[i] = bits[i & 1];
            }
        }
    }

    private Value function(Term body, String... parameters) {
        Term term = body;
        for (int i = parameters.length - 1; i >= 0; i--) {
            term = Term.lambda(parameters[i], term);
        }
        return workspace.head(workspace.eval(term)).value();
    }

    /** Fills in the bytes that end in this list, which spells {@code low} in {@code count} bits. */
    private void spellBytes(Value[] bits, Value list, int low, int count) {
        if (count == Byte.SIZE) {
            elements[low] = list;
            return;
        }
        for (int bit = 0; bit < bits.length; bit++) {
            spellBytes(bits, workspace.apply(cons, bits[bit], list), low | bit << count, count + 1);
        }
    }

    /** The list of what has not been read. */
    @Override
    public Value get() {
        outlet.flush();
        int count = read();
        Value list = count < 0 ? nil : workspace.defer(this);
        for (int i = count - 1; i >= 0; i--) {
            list = workspace.apply(cons, elements[piece[i] & 0xFF], list);
        }
        return list;
    }

    private int read() {
        try {
            return in.read(piece);
        } catch (IOException unreadable) {
            throw new UncheckedIOException("cannot read standard input: " + unreadable.getMessage(), unreadable);
        }
    }
}
