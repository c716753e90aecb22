package dev.jnbe.cli.launcher;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The launcher of a checkout. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(600)
class CloneIT {
    @Test
    void aCloneInAPathWithASpaceBuildsOnceAndRunsTheTour(@TempDir Path directory) throws Exception {
        Shell shell = new Shell(directory);
        // A repository of its own holds the files as they are now, committed or not.
        shell.run("""
                set -e
                git init -q --bare origin.git
                git --git-dir=origin.git --work-tree="$CHECKOUT" -c core.safecrlf=false add -A
                git --git-dir=origin.git --work-tree="$CHECKOUT" -c user.name=test -c user.email=test@example.invalid \\
                    -c commit.gpgsign=false commit -q -m Snapshot
                git clone -q "file://$PWD/origin.git" 'my clone'
                cd 'my clone'
                ./jnbe run examples/tour.lam
                """).assertPrints(Shell.tourResults());
        shell.run("""
                set -e
                mkdir elsewhere && cd elsewhere && ln -s '../my clone/jnbe' link && echo '6 * 7' > here.lam
                before=$(cat '../my clone/target/launcher/current')
                ./link here.lam
                [ "$before" = "$(cat '../my clone/target/launcher/current')" ]
                git -C '../my clone' status --short
                """).assertPrints("42");
        shell.run("""
                echo 'not XML' > 'my clone/pom.xml'
                elsewhere/link -e 1
                """).assertReports(2, "jnbe: error: the build failed");
    }
}
