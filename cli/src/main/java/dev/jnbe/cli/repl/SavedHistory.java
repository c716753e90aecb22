package dev.jnbe.cli.repl;

import dev.jnbe.cli.console.Messages;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jline.reader.impl.history.DefaultHistory;

/** The history of the prompt. If its file cannot be used it says so once, and lasts for the session. */
final class SavedHistory extends DefaultHistory {
    /** JLine logs every failure with its stack trace. A logger keeps its level only while it is held. */
    private static final Logger JLINE = Logger.getLogger("org.jline");

    private final Path file;
    private final Messages messages;
    private boolean usable = true;

    SavedHistory(Path file, Messages messages) {
        this.file = file;
        this.messages = messages;
        JLINE.setLevel(Level.OFF);
    }

    @Override
    public void load() {
        try {
            super.load();
        } catch (IOException | UncheckedIOException | IllegalArgumentException unreadable) {
            giveUp("read");
        }
    }

    @Override
    public void save() {
        try {
            if (usable) {
                super.save();
            }
        } catch (IOException | UncheckedIOException | IllegalArgumentException unwritable) {
            giveUp("write");
        }
    }

    private void giveUp(String verb) {
        if (usable) {
            usable = false;
            messages.line("jnbe: warning: cannot " + verb + " " + file + ", so this session's history is not kept");
        }
    }
}
