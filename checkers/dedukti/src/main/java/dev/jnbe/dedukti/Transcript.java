package dev.jnbe.dedukti;

import dev.jnbe.Diagnostic;
import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Passes events to the listener, and holds back the output and messages of a file until those before it are done. */
final class Transcript {
    /** A message, or else a text. */
    private record Event(@Nullable Diagnostic message, String text) {}

    private final Listener listener;
    private final Map<Integer, List<Event>> held = new HashMap<>();
    private final BitSet closed = new BitSet();

    /** The position of the first file that is not done. */
    private int front;

    Transcript(Listener listener) {
        this.listener = listener;
    }

    void print(ModuleFile file, String text) {
        add(file, new Event(null, text));
    }

    void report(ModuleFile file, Diagnostic message) {
        add(file, new Event(message, ""));
    }

    synchronized void started(Item item) {
        listener.started(item);
    }

    synchronized void finished(Item item, Duration time) {
        listener.finished(item, time);
    }

    synchronized void close(ModuleFile file) {
        closed.set(file.position);
        while (closed.get(front)) {
            List<Event> events = held.remove(++front);
            for (int i = 0; events != null && i < events.size(); i++) {
                deliver(events.get(i));
            }
        }
    }

    private synchronized void add(ModuleFile file, Event event) {
        if (file.position == front) {
            deliver(event);
            return;
        }
        List<Event> events = held.get(file.position);
        if (events == null) {
            events = new ArrayList<>();
            held.put(file.position, events);
        }
        events.add(event);
    }

    private void deliver(Event event) {
        if (event.message != null) {
            listener.reported(event.message);
        } else {
            listener.printed(event.text);
        }
    }
}
