package dev.jnbe.bench.peers;

import dev.jnbe.Strategy;
import dev.jnbe.bench.system.Command;
import dev.jnbe.bench.system.Failure;
import dev.jnbe.bench.system.Project;
import dev.jnbe.bench.workload.Workload;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** How each system runs a query of {@code church.lam}. */
record ChurchSettings(Workload workload, Effort effort) {
    private static final String COMPARISON = "-equal";
    private static final Pattern COQ_TIME = Pattern.compile("Finished transaction in ([0-9.]+) secs");
    private static final Pattern COQ_SIZE = Pattern.compile("= (\\d+)%uint63");

    List<Setting> launcher(Strategy strategy) {
        Command cold = Command.of(
                        Project.launcher(),
                        "run",
                        "--print",
                        "size",
                        "--time",
                        workload.file().toString())
                .with("--strategy", strategy.name().toLowerCase(Locale.ROOT), "-e", workload.query(effort.smoke()));
        Command warm = Host.command(Project.jvmOptions(), effort.periodMillis(), question(strategy));
        return List.of(Setting.reporting("", cold, warm, Answer::ofSizes));
    }

    List<Setting> library() {
        return List.of(Host.withoutOptions(effort, question(Strategy.LAZY), Answer::ofSizes));
    }

    private List<String> question(Strategy strategy) {
        return List.of(workload.file().toString(), strategy.name(), workload.query(effort.smoke()));
    }

    List<Setting> ghc() {
        Map<String, Command> builds = Peer.haskellBuilds("church", Project.read(Project.bench("peers/Church.hs")));
        builds.replaceAll((build, program) -> program.with(workload.name(), factor()));
        return Setting.ofHaskell(builds, effort, Answer::ofSizes);
    }

    /** Where the difference is one of complexity, the search for GHC's best setting is not worth its time. */
    List<Setting> ghcWithLargeNursery() {
        return ghc().stream()
                .filter(setting -> setting.label().endsWith("-A1G"))
                .toList();
    }

    /** Both engines get a minor heap of 2 GB, since each minor collection scans their whole stack. */
    List<Setting> coq() {
        return Stream.of("vm", "native")
                .map(engine -> {
                    String source = Project.read(Project.bench("peers/Church.v")) + coqQuery(engine);
                    Path file = Project.write("peers/coq/Church_" + engine + ".v", source);
                    Command command = Command.of(Peer.COQ.program, "-native-compiler", "ondemand", file.toString())
                            .withVariable("OCAMLRUNPARAM", effort.smoke() ? "s=8M" : "s=256M,o=200")
                            .withLargestStack();
                    return new Setting(
                            engine + "_compute", command, null, ChurchSettings::coqMillis, ChurchSettings::coqAnswer);
                })
                .toList();
    }

    private String factor() {
        return effort.smoke() ? "two" : "five";
    }

    private String coqQuery(String engine) {
        String query = workload.name().endsWith(COMPARISON) ? """
                Definition b := %1$s (times %2$s two) Base.
                Goal a = b. %3$s_cast_no_check (eq_refl a). Time Qed.
                """ : """
                Goal True. Time let result := eval %3$s_compute in a in idtac. Abort.
                Eval vm_compute in %1$s_size (times two %2$s).
                """;
        String term = workload.name().replace(COMPARISON, "");
        return ("Definition a := %4$s (times two %2$s) Base.\n" + query)
                .formatted(term, factor(), engine, term.equals("regrouped") ? "numeral" : term);
    }

    private static double coqMillis(Command.Outcome outcome) {
        Matcher time = COQ_TIME.matcher(outcome.output());
        if (!time.find()) {
            throw new Failure("it reported no time");
        }
        return 1000 * Double.parseDouble(time.group(1));
    }

    private static Answer coqAnswer(Command.Outcome outcome) {
        Matcher size = COQ_SIZE.matcher(outcome.output());
        return Answer.ofSizes(size.find() ? size.group(1) : "");
    }
}
