package dev.jnbe.bench;

import dev.jnbe.Evaluator;
import dev.jnbe.bench.checker.CheckerCommand;
import dev.jnbe.bench.jmh.ClosedCommand;
import dev.jnbe.bench.jmh.JmhCommand;
import dev.jnbe.bench.peers.PeersCommand;
import dev.jnbe.bench.process.DeduktiCommand;
import dev.jnbe.bench.process.DefinitionsCommand;
import dev.jnbe.bench.process.JobsCommand;
import dev.jnbe.bench.process.LeanCommand;
import dev.jnbe.bench.process.MultisetsCommand;
import dev.jnbe.bench.process.ScalingCommand;
import dev.jnbe.bench.process.StartupCommand;
import dev.jnbe.bench.process.StreamsCommand;
import dev.jnbe.bench.system.Failure;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine;

/** What {@code bench/run} starts. */
@CommandLine.Command(
        name = "bench/run",
        description = "Measures jnbe. Tables go to standard output and to bench/target/results.",
        subcommands = {
            PeersCommand.class,
            ClosedCommand.class,
            CheckerCommand.class,
            DefinitionsCommand.class,
            StreamsCommand.class,
            MultisetsCommand.class,
            DeduktiCommand.class,
            LeanCommand.class,
            JobsCommand.class,
            JmhCommand.class,
            StartupCommand.class,
            ScalingCommand.class
        })
public final class Main implements Callable<Integer> {
    private static final int BAD_USAGE = 2;

    @CommandLine.Option(
            names = "--help",
            usageHelp = true,
            scope = CommandLine.ScopeType.INHERIT,
            description = "Shows this text.")
    boolean help;

    @CommandLine.Option(names = "--smoke", description = "Runs every command at tiny sizes and without peers.")
    private boolean smoke;

    private Main() {}

    public static void main(String[] arguments) {
        // Exporting recurses on the depth of a file's terms.
        System.exit(Evaluator.onLargeStack(() -> execute(arguments)));
    }

    private static int execute(String... arguments) {
        return new CommandLine(new Main())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionExceptionHandler((thrown, command, parsed) -> {
                    if (!(thrown instanceof Failure)) {
                        throw thrown;
                    }
                    System.err.println("bench/run: error: " + thrown.getMessage());
                    return BAD_USAGE;
                })
                .execute(arguments);
    }

    @Override
    public Integer call() {
        if (!smoke) {
            CommandLine.usage(this, System.err);
            return BAD_USAGE;
        }
        return Collections.max(List.of(
                execute("jmh", "--smoke"),
                execute("peers", "--smoke", "--without", "ocaml,ghc,maude,coq", "--only", "primes,unshared"),
                execute("checker", "--smoke", "--only", "definitions-100000,sorting"),
                execute("definitions", "--smoke"),
                execute("closed", "--smoke", "--only", "append,ack"),
                execute("streams", "--smoke"),
                execute("multisets", "--runs", "1"),
                execute("dedukti", "--smoke"),
                execute("lean", "--smoke"),
                execute("jobs", "--smoke", "--only", "queens"),
                execute("startup", "--smoke"),
                execute("scaling", "--smoke", "--only", "definitions,recursion")));
    }
}
