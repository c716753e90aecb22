package dev.jnbe.cli.args;

import java.util.List;

/** The options of all commands. Both parsers, the help and the shell completion are made from this table. */
public enum Option {
    EXPRESSION("-e", "ITEM", "Run this query or assertion instead of those in the files. Can be repeated."),
    OUTPUT("-o", "OUT.jar", "The jar to write."),
    STAGE("--stage", "core|bytecode", "Which form to show; core by default."),
    INCLUDE("-I", "DIR", "Also look here for what .rec and .dk files need. Can be repeated."),
    STRATEGY("--strategy", "lazy|strict", "Use this strategy in every source, whatever its `use` says."),
    ETA("--eta", "", "Read every source as if it had `use eta`."),
    NAMES("--names", "source|levels", "Keep the names of binders (the default), or number them: x0, x1, ..."),
    PRINT(
            "--print",
            "term|shared|size|none",
            "Print each normal form (the default), with lets for its shared parts, its size, or nothing."),
    TIMEOUT("--timeout", "SECONDS", "Give up on a query, or an item of a .dk file or Lean export, after this time."),
    FUEL("--fuel", "N", "Give up on a query after N reductions; the same limit on every machine."),
    IO("--io", "bytes|bits", "Run the one query as a filter from standard input to standard output."),
    JOBS(
            "--jobs",
            "N",
            "Run up to N queries, .dk files or Lean declarations at once. The output is that of one at a time."),
    OPAQUE("--opaque", "NAME", "Do not unfold this function. Can be repeated."),
    EXPLAIN("--explain", "", "Say why the first few stuck calls of each result are stuck."),
    TRACE(
            "--trace",
            "NAME",
            "Show each clause or rule that fires; with --trace=NAME only this name's. Can be repeated."),
    PROFILE("--profile", "", "After each query, show the clauses and rules that fired most."),
    WERROR("--werror", "", "Fail if `check` has a warning."),
    INTERPRET("--interpret", "", "Compile nothing that can be interpreted: a slow second opinion."),
    TIME("--time", "", "Report the time of compiling and of each query, or the slowest items of a proof check."),
    AXIOMS("--axioms", "A,B,...", "Refuse a Lean declaration that uses any other axiom."),
    SHOW("--show", "NAME", "Print this Lean declaration's statement and axioms. Can be repeated."),
    ARENA("--arena", "", "Exit as the Lean Kernel Arena asks: 0 accepted, 1 rejected, 2 declined.");

    final String flag;
    final String label;
    final String description;

    Option(String flag, String label, String description) {
        this.flag = flag;
        this.label = label;
        this.description = description;
    }

    boolean takesValue() {
        return !label.isEmpty();
    }

    boolean isRepeatable() {
        return this == EXPRESSION || this == INCLUDE || this == OPAQUE || this == TRACE;
    }

    /** Whether its value can only follow a {@code =}, and is otherwise empty. */
    boolean hasOptionalValue() {
        return this == TRACE;
    }

    /** The values that it allows, or none if it is not a choice. */
    List<String> choices() {
        return label.indexOf('|') < 0 ? List.of() : List.of(label.split("\\|", -1));
    }
}
