package dev.jnbe;

import dev.jnbe.compiler.Pipeline;
import dev.jnbe.compiler.optimise.Optimisation;
import dev.jnbe.compiler.tier.Settings;
import dev.jnbe.runtime.control.Budget;
import dev.jnbe.runtime.control.Supervisor;
import dev.jnbe.runtime.link.Linkage;
import dev.jnbe.runtime.spi.Options;
import dev.jnbe.runtime.spi.Text;
import dev.jnbe.runtime.term.EtaReducer;
import dev.jnbe.runtime.term.Printer;
import dev.jnbe.runtime.workspace.Machine;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** A workspace that takes its terms as text. Undeclared names are variables, tagged with those names. */
public final class Desk {
    /** When code is compiled. */
    public enum Tier {
        INTERPRETED(Integer.MAX_VALUE),
        COMPILED(0),
        SWITCHED(3),
        STANDARD(Settings.standard().threshold());

        public final int threshold;

        Tier(int threshold) {
            this.threshold = threshold;
        }

        public Desk desk(String program) {
            return Desk.of(program, threshold, false);
        }
    }

    /** It only keeps a fault from hanging the tests. */
    public static final Duration PATIENCE = Duration.ofSeconds(20);

    public final Workspace<String> workspace;
    private final Map<String, Value> variables = new HashMap<>();

    public Desk(Workspace<String> workspace) {
        this.workspace = workspace;
        workspace.setTimeout(PATIENCE);
    }

    public static Desk of(String program, int threshold, boolean eta) {
        Settings settings = new Settings(EnumSet.allOf(Optimisation.class), threshold);
        return new Desk(Desk.<String>workspaces(program, settings, eta).get());
    }

    /** New workspaces over one program. */
    public static <T> Supplier<Workspace<T>> workspaces(String program, Settings settings, boolean eta) {
        Pipeline pipeline = new Pipeline(settings);
        List<Text> sources = List.of(new Text("desk.lam", null, program, false));
        Linkage linkage = Supervisor.run(
                        Budget.NONE,
                        () -> pipeline.compile(sources, List.of(), Options.DEFAULT, Linkage.prelude(false)))
                .linkage();
        return () -> new Workspace<>(new Machine(linkage, pipeline, eta, Budget.NONE, Budget.UNLIMITED));
    }

    private static List<String> words(String text) {
        return text.isBlank() ? List.of() : List.of(text.strip().split(" +"));
    }

    public Desk constructors(String names) {
        words(names).forEach(workspace::constructor);
        return this;
    }

    public Desk symbols(String names) {
        words(names).forEach(workspace::symbol);
        return this;
    }

    public Desk holes(String names) {
        words(names).forEach(workspace::hole);
        return this;
    }

    public Desk define(String name, String body) {
        workspace.define(name, core(body));
        return this;
    }

    public Desk solve(String hole, String solution) {
        workspace.solve(named(hole), core(solution));
        return this;
    }

    /** Each is {@code x y. left = right}. */
    public Desk rules(String... rules) {
        for (String rule : rules) {
            String[] parts = rule.split("\\.", 2);
            String[] sides = parts[1].split(" = ", 2);
            List<String> scope = words(parts[0]);
            workspace.addRule(scope.size(), core(Term.parse(sides[0]), scope), core(Term.parse(sides[1]), scope));
        }
        return this;
    }

    public Value named(String name) {
        return workspace.lookUp(name).orElseGet(() -> variables.computeIfAbsent(name, workspace::variable));
    }

    public Core core(String text) {
        return core(Term.parse(text), List.of());
    }

    private Core core(Term term, List<String> scope) {
        if (term.string().isPresent()) {
            return Core.of(workspace.string(term.string().get()));
        }
        List<Term> parts = term.parts();
        List<String> inner = new ArrayList<>(scope);
        inner.addAll(term.binders());
        return switch (term.kind()) {
            case NAME ->
                scope.contains(term.name())
                        ? Core.variable(scope.size() - 1 - scope.lastIndexOf(term.name()))
                        : Core.of(named(term.name()));
            case APPLICATION -> core(parts.get(0), scope).apply(core(parts.get(1), scope));
            case OPERATION -> Core.of(named(term.name())).apply(core(parts.get(0), scope), core(parts.get(1), scope));
            case LAMBDA -> Core.lambda(term.binders().get(0), core(parts.get(0), inner));
            case LET -> Core.let(term.binders().get(0), core(parts.get(0), scope), core(parts.get(1), inner));
            default -> Core.of(workspace.eval(term));
        };
    }

    public Value value(String text) {
        return workspace.eval(core(text), Env.empty());
    }

    /** By the program's evaluator, which has all of the language. */
    public Value programValue(String text) {
        return workspace.eval(Term.parse(text));
    }

    public String show(Value value) {
        return workspace.normalise(value).toString();
    }

    public String show(String text) {
        return show(value(text));
    }

    public boolean convertible(String left, String right) {
        return workspace.convertible(value(left), value(right));
    }

    /** The normal form as the oracle prints it. */
    public String withLevels(Value value, boolean eta) {
        StringBuilder text = new StringBuilder();
        Term term = workspace.normalise(value);
        try {
            Printer.print(eta ? EtaReducer.reduce(term.flat()) : term.flat(), true, text);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text.toString();
    }
}
