package dev.jnbe.bench.system;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import picocli.CommandLine;

/** The options that all commands share: which workloads to run, and at which size. */
public final class Selection {
    @CommandLine.Option(
            names = "--smoke",
            description = "Tiny sizes: shows that the harness runs, and measures nothing.")
    private boolean smoke;

    @CommandLine.Option(
            names = "--only",
            split = ",",
            paramLabel = "NAME",
            description = "Only these workloads. Each name is a regular expression.")
    private List<Pattern> only = new ArrayList<>();

    public boolean isSmoke() {
        return smoke;
    }

    public boolean isFiltered() {
        return !only.isEmpty();
    }

    /** Those of the names that were asked for. A filter that matches none is refused. */
    public List<String> of(List<String> names) {
        for (Pattern filter : only) {
            if (names.stream().noneMatch(filter.asMatchPredicate())) {
                throw new Failure("no workload matches " + filter + "; there are " + String.join(", ", names));
            }
        }
        return names.stream()
                .filter(name -> only.isEmpty()
                        || only.stream().anyMatch(filter -> filter.matcher(name).matches()))
                .toList();
    }

    /** A name for the results, such that a smoke run or a filtered one leaves those of a full run alone. */
    public String resultName(String command) {
        return command + (smoke ? "-smoke" : isFiltered() ? "-part" : "");
    }
}
