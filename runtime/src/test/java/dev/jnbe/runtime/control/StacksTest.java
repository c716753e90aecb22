package dev.jnbe.runtime.control;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StacksTest {
    @TempDir
    Path root;

    private void write(String path, String text) throws IOException {
        Files.createDirectories(root.resolve(path).getParent());
        Files.writeString(root.resolve(path), text);
    }

    private long megabytes(long heapMegabytes, int threads) {
        long heap = heapMegabytes << 20;
        return Stacks.size(heap, Stacks.room(new HostMemory(root.toFile()), heap), threads) >> 20;
    }

    @Test
    void withRoomEnoughAStackIsHalfTheHeapWithinBounds() {
        assertEquals(512, megabytes(64, 1));
        assertEquals(1024, megabytes(2048, 1));
        assertEquals(3072, megabytes(30_000, 8));
    }

    @Test
    void stacksShareWhatTheHeapLeavesOfTheMachine() throws IOException {
        write("proc/meminfo", "MemTotal:        4194304 kB\nMemFree: 1 kB\n");
        assertEquals(1024, megabytes(2048, 1));
        assertEquals(372, megabytes(2048, 4));
        assertEquals(24, megabytes(4000, 1));
        assertEquals(1024, megabytes(8192, 1));
    }

    @Test
    void theTightestControlGroupCounts() throws IOException {
        write("proc/self/cgroup", "0::/a/b\n");
        write("sys/fs/cgroup/a/b/memory.max", "max\n");
        write("sys/fs/cgroup/a/memory.max", (256 << 20) + "\n");
        assertEquals(48, megabytes(128, 1));
    }

    @Test
    void aContainerWithOldControlGroupsShowsOnlyItsOwn() throws IOException {
        write("proc/self/cgroup", "5:cpu:/\n4:memory:/docker/x\n");
        write("sys/fs/cgroup/memory/memory.limit_in_bytes", "9223372036854771712\n");
        assertEquals(512, megabytes(128, 1));
        write("sys/fs/cgroup/memory/memory.limit_in_bytes", (256 << 20) + "\n");
        assertEquals(48, megabytes(128, 1));
    }

    @Test
    void aDeclaredSizeOfTheMachineCounts() throws IOException {
        write("proc/self/cmdline", "java\0-XX:MaxRAM=4g\0-XX:MaxRAM=256M\0-XX:MaxRAMPercentage=50\0Main\0");
        assertEquals(48, megabytes(128, 1));
    }

    @Test
    void aStackTakesHalfOfTheFreeAddressSpace() throws IOException {
        write("proc/self/limits", "Max address space         2147483648           unlimited            bytes\n");
        write("proc/self/status", "VmSize:\t 1572864 kB\n");
        assertEquals(224, megabytes(1024, 1));
    }

    @Test
    void aStackThatIsRefusedGivesWayToASmallerOne() throws InterruptedException {
        AtomicBoolean ran = new AtomicBoolean();
        Worker.start(() -> ran.set(true), 1L << 50).join();
        assertTrue(ran.get());
    }
}
