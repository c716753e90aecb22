package dev.jnbe.cli.launcher;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The class archive that a distribution keeps in the user's cache folder. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(300)
class ArchiveIT {
    /** Says where a run's classes come from, and how many archives there are. */
    private static final String PROBE = """
            probe() {
                JNBE_OPTS=-Xlog:class+load:file=loaded::filecount=0 jnbe -e 1 > /dev/null
                grep -q 'dev.jnbe.Program source: shared' loaded && from=archive || from=jars
                echo $from $(find . -name '*.jsa' | wc -l)
            }
            """;

    private Shell shell;

    @BeforeEach
    void unpack(@TempDir Path directory) throws Exception {
        shell = Shell.withDistribution(directory);
    }

    @Test
    void firstRunsAtOnceMakeOneArchiveWhichLaterRunsKeep() throws Exception {
        shell.run(PROBE + """
                for i in 1 2 3; do jnbe -e '6 * 7' & done; wait
                before=$(find cache -name '*.jsa' -exec ls -i {} +)
                probe
                [ "$before" = "$(find cache -name '*.jsa' -exec ls -i {} +)" ] && find cache -name lock
                """).assertPrints("42", "42", "42", "archive 1");
    }

    @Test
    void itWorksWithoutACache() throws Exception {
        shell.run(PROBE + """
                touch file
                (XDG_CACHE_HOME=$PWD/file; probe)
                (unset XDG_CACHE_HOME HOME; probe)
                (unset XDG_CACHE_HOME; export HOME="$PWD/new"; probe; ls -A new)
                """).assertPrints("jars 0", "jars 0", "archive 1", ".cache");
    }

    @Test
    void anotherJavaOrOtherJarsInTheSamePlaceGetANewArchive() throws Exception {
        shell.run(PROBE + """
                mkdir -p jdk/bin && printf '#!/bin/sh\\nexec "%s/bin/java" "$@"\\n' "$JAVA_HOME" > jdk/bin/java
                chmod +x jdk/bin/java && JAVA_HOME=$PWD/jdk
                spoil() { find cache -name '*.jsa' | while read -r f; do rm -f "$f"; echo junk > "$f"; touch -r jdk/bin/java "$f"; done; }
                probe
                spoil; probe
                touch -t 202001010000 jdk/bin/java; probe
                spoil; echo other > $RELEASE/lib/fingerprint; probe
                touch $RELEASE/lib/*.jar; probe
                """).assertPrints("archive 1", "jars 1", "archive 1", "archive 1", "archive 1");
    }
}
