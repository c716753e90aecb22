package dev.jnbe.runtime.control;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;

/** How much memory this process may use. Linux says so in files; the management beans are slow to load. */
final class HostMemory {
    static final long UNKNOWN = Long.MAX_VALUE;

    private final File root;

    HostMemory(File root) {
        this.root = root;
    }

    /** The least of the physical memory and the limits of the control groups that the process is in. */
    long memory() {
        long least = amountAfter("MemTotal:", read("proc/meminfo"));
        for (String line : read("proc/self/cgroup").split("\n", -1)) {
            String[] fields = line.split(":", 3);
            if (fields.length == 3 && fields[1].isEmpty()) {
                least = Math.min(least, groupLimit("sys/fs/cgroup", fields[2], "/memory.max"));
            } else if (fields.length == 3 && fields[1].contains("memory")) {
                least = Math.min(least, groupLimit("sys/fs/cgroup/memory", fields[2], "/memory.limit_in_bytes"));
            }
        }
        return least;
    }

    /** The groups above it count too, and in a container the topmost is the only one that shows. */
    private long groupLimit(String mount, String group, String file) {
        long own = amountAfter("", read(mount + group + file));
        int slash = group.lastIndexOf('/');
        return slash < 0 || group.equals("/") ? own : Math.min(own, groupLimit(mount, group.substring(0, slash), file));
    }

    /** What the JVM was told to take for the machine's memory. */
    long declaredMemory() {
        String options = System.getenv("JAVA_TOOL_OPTIONS") + " " + System.getenv("JDK_JAVA_OPTIONS") + " "
                + read("proc/self/cmdline") + " " + System.getenv("_JAVA_OPTIONS");
        return amountAfter("-XX:MaxRAM=", options);
    }

    /** What {@code ulimit -v} leaves. */
    long freeAddressSpace() {
        long limit = amountAfter("Max address space", read("proc/self/limits"));
        long used = limit == UNKNOWN ? UNKNOWN : amountAfter("VmSize:", read("proc/self/status"));
        return used == UNKNOWN ? UNKNOWN : limit - used;
    }

    /** Reads the likes of {@code 4096}, {@code 256m} and {@code 1024 kB} after the last label. */
    private static long amountAfter(String label, String text) {
        int found = label.isEmpty() ? 0 : text.lastIndexOf(label);
        String rest = found < 0 ? "" : text.substring(found + label.length()).trim();
        int end = 0;
        while (end < rest.length() && Character.isDigit(rest.charAt(end))) {
            end++;
        }
        if (end == 0 || end > 15) {
            return UNKNOWN;
        }
        char unit = rest.startsWith(" kB", end) ? 'k' : end < rest.length() ? rest.charAt(end) : ' ';
        int power = "kmgt".indexOf(Character.toLowerCase(unit)) + 1;
        return Long.parseLong(rest.substring(0, end)) << (10 * power);
    }

    /** Empty if there is no such file. */
    private String read(String path) {
        try (InputStream in = new FileInputStream(new File(root, path))) {
            return new String(in.readNBytes(1 << 16), UTF_8);
        } catch (IOException | SecurityException unreadable) {
            return "";
        }
    }
}
