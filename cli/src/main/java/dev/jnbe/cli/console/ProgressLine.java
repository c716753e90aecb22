package dev.jnbe.cli.console;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** The line on a terminal that shows the time and memory of a slow query or check. A daemon thread redraws it. */
final class ProgressLine implements Runnable {
    private static final long DELAY_NANOS = 2_000_000_000L;
    private static final long PERIOD_NANOS = 200_000_000;
    private static final String ERASE = "\r\033[K";

    private final ErrorStream stream;
    private boolean started;
    private boolean running;
    private boolean visible;
    private String subject = "";
    private long start;

    ProgressLine(ErrorStream stream) {
        this.stream = stream;
    }

    synchronized void begin(String what, long since) {
        subject = what;
        start = since;
        running = true;
        if (!started) {
            started = true;
            Thread thread = new Thread(this, "jnbe-progress");
            thread.setDaemon(true);
            thread.start();
        }
    }

    synchronized void end() {
        running = false;
        if (visible) {
            visible = false;
            stream.write(ERASE);
        }
    }

    @Override
    public void run() {
        while (true) {
            LockSupport.parkNanos(PERIOD_NANOS);
            try {
                draw(System.nanoTime());
            } catch (OutOfMemoryError ignored) {
                // The query that filled the heap reports it.
            }
        }
    }

    synchronized void draw(long now) {
        if (running && now - start > DELAY_NANOS) {
            Runtime jvm = Runtime.getRuntime();
            long used = (jvm.totalMemory() - jvm.freeMemory()) >> 20;
            long seconds = TimeUnit.NANOSECONDS.toSeconds(now - start);
            visible = true;
            stream.write(ERASE + subject + ": " + seconds + " s, " + used + " of " + (jvm.maxMemory() >> 20) + " MB");
        }
    }
}
