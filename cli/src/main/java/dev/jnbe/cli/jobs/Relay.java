package dev.jnbe.cli.jobs;

import dev.jnbe.cli.console.Console;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;

/** Writes a job's pieces to the real console. It counts them, so that a job which runs again repeats nothing. */
final class Relay {
    private final Console console;
    private long bytesOut;
    private int messagesOut;

    Relay(Console console) {
        this.console = console;
    }

    void pass(Backlog.Piece piece) throws IOException {
        console.earn(piece.exitCode());
        if (piece.isMessage()) {
            console.messages.write(piece.bytes());
            messagesOut++;
        } else {
            console.out.write(piece.bytes());
            bytesOut += piece.bytes().length;
        }
    }

    void endJob(int exitCode) {
        console.earn(exitCode);
        bytesOut = 0;
        messagesOut = 0;
    }

    /** A console for running the current job again, which drops what is out already. */
    Console rest() {
        return console.writingTo(new Rest(false), new Rest(true));
    }

    /** The second run may have stopped short of where the first one had got. */
    void endRest() throws IOException {
        if (bytesOut > 0) {
            console.out.abandonLine();
        }
        endJob(console.exitCode());
    }

    private final class Rest extends OutputStream {
        private final boolean isMessage;

        Rest(boolean isMessage) {
            this.isMessage = isMessage;
        }

        @Override
        public void write(int oneByte) throws IOException {
            write(new byte[] {(byte) oneByte});
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            if (!isMessage) {
                int repeated = (int) Math.min(bytesOut, length);
                bytesOut -= repeated;
                console.out.write(Arrays.copyOfRange(bytes, offset + repeated, offset + length));
            } else if (messagesOut > 0) {
                messagesOut--;
            } else {
                console.messages.write(Arrays.copyOfRange(bytes, offset, offset + length));
            }
        }
    }
}
