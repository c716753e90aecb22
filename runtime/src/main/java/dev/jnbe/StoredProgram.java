package dev.jnbe;

import dev.jnbe.runtime.serial.Envelope;
import dev.jnbe.runtime.serial.ProgramBytes;
import dev.jnbe.runtime.text.Refusal;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serial;
import java.io.Serializable;

/** Stands for a {@link Program} in an object stream. Stored bytes hold this class's name, so it stays. */
final class StoredProgram implements Serializable {
    @Serial
    private static final long serialVersionUID = 1;

    private transient byte[] body;

    StoredProgram(byte[] body) {
        this.body = body;
    }

    @Serial
    private void writeObject(ObjectOutputStream out) throws IOException {
        out.defaultWriteObject();
        Envelope.write(Envelope.FIRST_VERSION, body, out);
    }

    @Serial
    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
        in.defaultReadObject();
        try {
            body = Envelope.read(in, ProgramBytes.WHAT);
        } catch (Refusal refusal) {
            throw new InputException(Diagnostic.of(refusal.problems()));
        }
    }

    @Serial
    private Object readResolve() {
        return new Work<Program>() {
            @Override
            public Program get() {
                return Program.of(ProgramBytes.read(body));
            }
        }.perform();
    }
}
