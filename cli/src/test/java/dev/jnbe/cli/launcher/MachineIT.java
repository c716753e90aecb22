package dev.jnbe.cli.launcher;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** jnbe on a small machine, and in a container. */
@EnabledOnOs(OS.LINUX)
@Timeout(300)
class MachineIT {
    private static final String DEEP = "-e 'deep n = 1 + deep (n + 1)' -e 'deep 0'";

    private static Shell shell;

    @BeforeAll
    static void unpack(@TempDir Path directory) throws Exception {
        shell = Shell.withDistribution(directory);
        shell.run("jnbe -e 1").assertPrints("1");
        Files.writeString(directory.resolve("grow.lam"), "use strict\ngrow n t = grow (n + 1) (n, t)\ngrow 0 0\n1\n");
    }

    @Test
    void aFullHeapIsGivenUpAfterTwoFullCollections() throws Exception {
        shell.run("JNBE_OPTS='-Xmx768m -Xlog:gc:file=gc::filecount=0' jnbe grow.lam")
                .assertReports(3, "out of memory", "1");
        // Until the heap has its full size, a collection also serves to enlarge it.
        List<String> futile = Files.readAllLines(shell.directory().resolve("gc")).stream()
                .filter(line -> line.matches(".*Pause Full.*->[67]\\d\\dM\\(7\\d\\dM\\).*"))
                .toList();
        assertTrue(!futile.isEmpty() && futile.size() <= 2, futile.toString());
    }

    @Test
    void aQueryThatFillsTheHeapDoesNotTakeOthersWithIt() throws Exception {
        shell.run("""
                JNBE_OPTS=-Xmx128m jnbe grow.lam --jobs 2 --print size \\
                    -e 'upto n = if n == 0 then [] else n :: upto (n - 1)' -e 'grow 0 0' \\
                    -e 'upto 300000' -e 'upto 300000' -e 'upto 300000' -e 'upto 300000'
                """).assertReports(3, "<-e 2>:1:1: error: out of memory", "600001", "600001", "600001", "600001");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "--jobs 2 -e 'deep 1'"})
    void anEndlessRecursionStaysWithinTheMachine(String more) throws Exception {
        shell.run("""
                JNBE_OPTS=-XX:MaxRAM=256m jnbe %s %s &
                while peak=$(grep VmHWM /proc/$!/status 2> /dev/null); do last=$peak; sleep 0.02; done
                set -- $last
                [ $2 -lt 262144 ] || echo $last
                wait $!
                """.formatted(DEEP, more)).assertReports(3, "out of stack");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ulimit -v 4000000; JNBE_OPTS=-Xmx1500m", "ulimit -v 1500000;"})
    void itRunsInALimitedAddressSpace(String limit) throws Exception {
        shell.run(limit + " jnbe -e 1+2 " + DEEP).assertReports(3, "out of stack", "3");
    }

    @Test
    void asProcessOneItEndsOnSigterm() throws Exception {
        assumeTrue(shell.run("unshare -rpf --kill-child true").exitCode() == 0, "needs process namespaces");
        shell.run("""
                : > started
                unshare -rpf --kill-child jnbe -e 'spin n = if n == 0 then n else spin (n + 1)' -e 1 -e 'spin 1' > started &
                until [ -s started ]; do sleep 0.1; done
                kill $(grep -l "^PPid:.$!\\$" /proc/[0-9]*/status 2> /dev/null | cut -d / -f 3)
                wait $!
                echo $?
                """).assertPrints("143");
    }
}
