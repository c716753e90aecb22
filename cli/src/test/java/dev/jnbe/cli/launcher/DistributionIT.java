package dev.jnbe.cli.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The archives, unpacked outside the checkout, and what only a process of its own can show. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(120)
class DistributionIT {
    private static Shell shell;

    @BeforeAll
    static void unpack(@TempDir Path directory) throws Exception {
        shell = Shell.withDistribution(Files.createDirectory(directory.resolve("a b")));
    }

    @Test
    void runsTheTourWithoutLoadingTheLibrariesOfThePromptAndTheHelp() throws Exception {
        shell.run("JNBE_OPTS=-Xlog:class+load:file=loaded jnbe run $RELEASE/examples/tour.lam")
                .assertPrints(Shell.tourResults());
        String loaded = Files.readString(shell.directory().resolve("loaded"));
        assertTrue(loaded.contains("dev.jnbe.cli.Main")
                && !loaded.contains(" org.jline.")
                && !loaded.contains(" picocli."));
    }

    @Test
    void worksThroughLinksFromAnotherDirectoryWithAccentsInAnAsciiLocale() throws Exception {
        shell.run("""
                mkdir 'mes règles' links && ln -s ../$RELEASE/bin/jnbe links/first && ln -s "$PWD/links/first" second
                cd 'mes règles' && echo 'été = λà. à' > 'é 1.lam' && echo 'import "é 1.lam"' > 'é 2.lam'
                ../second 'é 2.lam' -e '(été, ñ)'
                status=$?
                cd .. && rm -r 'mes règles' second links && exit $status
                """).assertPrints("(\\à. à, ñ)");
    }

    @Test
    void aClosedPipeEndsTheRunQuietly() throws Exception {
        shell.run("""
                { jnbe -e 'upto n = if n == 0 then [] else n :: upto (n - 1)' -e 'upto 500000'; echo $? > status; } | head -c 7
                echo && cat status
                """).assertPrints("[500000", "0");
    }

    @Test
    void aClosedPipeIsKnownInAnotherLanguage() throws Exception {
        shell.run("""
                upto='upto n = if n == 0 then [] else n :: upto (n - 1)'
                { LANGUAGE=es jnbe --jobs 2 -e "$upto" -e 'upto 500000' -e 'upto 9'; echo $? > status; } | head -c 7
                echo && cat status
                """).assertPrints("[500000", "0");
    }

    @Test
    void aCollectorMayBeChosenAnywhere() throws Exception {
        shell.run("""
                echo -XX:+UseParallelGC > choice && echo -Xss2m > harmless
                collector() { env JNBE_OPTS=-Xlog:gc:stderr "$1" jnbe -e 1 2>&1 | grep -o 'Using .*'; }
                collector _JAVA_OPTIONS=-XX:+UseG1GC
                collector JDK_JAVA_OPTIONS=@choice
                collector JAVA_TOOL_OPTIONS=-XX:VMOptionsFile=choice
                collector JDK_JAVA_OPTIONS=@harmless
                """).assertPrints("Using G1", "Using Parallel", "Using Parallel", "Using Serial");
    }

    @Test
    void theUsersJvmOptionsWinAndAFullHeapStopsOnlyItsQuery() throws Exception {
        shell.run("JNBE_OPTS='-Xmx32m -XX:+UseG1GC' jnbe -e 'let from n = n :: from (n + 1) in from 0' -e 2")
                .assertReports(3, "out of memory (the heap holds 32 MB", "2");
    }

    @Test
    void aJvmThatCannotStartIsNoFailedAssertion() throws Exception {
        for (String variable : List.of("JNBE_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")) {
            shell.run(variable + "=-Xmx4gb jnbe -e 1").assertReports(2, "Invalid maximum heap size: -Xmx4gb");
        }
        for (String option : List.of("-Xmx1k", "-Xss1k", "@absent", "-javaagent:absent.jar", "512m")) {
            shell.run("JNBE_OPTS=" + option + " jnbe -e 1").assertReports(2, "jnbe: error: Java cannot start");
        }
        shell.run("echo 'assert 1 = 2' | JNBE_OPTS=-Xmx64m jnbe run -").assertReports(1, "assertion failed");
    }

    @Test
    void withoutOptionsJavaIsStartedOnce() throws Exception {
        shell.run("""
                mkdir -p counting/bin
                printf '#!/bin/sh\\necho >> starts\\nexec "%s/bin/java" "$@"\\n' "$JAVA_HOME" > counting/bin/java
                chmod +x counting/bin/java
                JAVA_HOME=$PWD/counting
                jnbe -e 1 && rm starts && jnbe -e 2 && grep -c '' starts
                """).assertPrints("1", "2", "1");
    }

    @Test
    void theHeapsShareMayBeSetAnywhere() throws Exception {
        shell.run("""
                echo -XX:MaxRAMPercentage=12.5 > share
                heap() {
                    env JNBE_OPTS="-XX:MaxRAM=1g -XX:+PrintFlagsFinal $2" "$1" jnbe -e 1 2>&1 |
                        awk '$2 == "MaxHeapSize" { print $4 / 1048576 }'
                }
                heap JAVA_TOOL_OPTIONS=-Xss2m
                heap JAVA_TOOL_OPTIONS=-XX:MaxRAMPercentage=25
                heap 'JDK_JAVA_OPTIONS=-XX:MaxRAMPercentage=25 "-XX:MaxRAMPercentage=75"'
                heap JDK_JAVA_OPTIONS=@share
                heap JAVA_TOOL_OPTIONS=-XX:VMOptionsFile=share
                heap JAVA_TOOL_OPTIONS=-XX:MaxRAMPercentage=25 -XX:MaxRAMPercentage=75
                """).assertPrints("512", "256", "768", "128", "128", "768");
    }

    @Test
    void aMissingJavaIsNamed() throws Exception {
        shell.run("JAVA_HOME=absent jnbe -e 1").assertReports(2, "cannot find absent/bin/java");
    }

    @Test
    void bashCompletesCommandsOptionsAndTheirValues() throws Exception {
        shell.run("bash " + shell.save("""
                        enable -n compopt # It works only while a line is being edited.
                        . $RELEASE/completion/jnbe.bash
                        offer() { COMP_WORDS=("$@") COMP_CWORD=$(($# - 1)) COMP_LINE="$*"; _complete_jnbe; echo ${COMPREPLY[*]}; }
                        offer jnbe rep
                        offer jnbe run --op
                        offer jnbe run --names le
                        """)).assertPrints("repl", "--opaque", "levels");
    }

    @Test
    void theZipHasTheWindowsLauncherAndTheCheckoutsJvmOptions() throws Exception {
        try (ZipFile zip = new ZipFile("target/" + Shell.RELEASE + ".zip")) {
            String launcher = read(zip, "bin/jnbe.cmd");
            assertTrue(launcher.startsWith("@echo off\r\n") && launcher.contains("jvm.options"), launcher);
            assertEquals(Files.readString(Path.of("src/main/launcher/jvm.options")), read(zip, "lib/jvm.options"));
        }
    }

    private static String read(ZipFile zip, String name) throws Exception {
        return new String(
                zip.getInputStream(zip.getEntry(Shell.RELEASE + "/" + name)).readAllBytes(), UTF_8);
    }
}
